#pragma once

#include <QCoreApplication>
#include <QKeySequence>
#include <QMainWindow>

#include <cstdint>
#include <functional>
#include <memory>

namespace tempora {
struct Comparison;
struct InstanceSpec;
} // namespace tempora

namespace tempora::ui {

class Workspace;

/// `Export` lies within `File`. A menu with no entries is hidden.
enum class Menu : std::uint8_t {
    File,
    Export,
    Edit,
    View,
    Schedule,
    Study,
    Examples,
    Lessons,
    Help
};

struct MenuEntry {
    /// Stable, such as "study.sweep"; it is the action's object name.
    QString id;
    Menu menu = Menu::Schedule;
    QString text;
    QKeySequence shortcut;
    /// Entries are ordered by section, then as added; a line separates sections.
    int section = 0;
};

/// A tab below the charts.
struct ResultTab {
    /// Stable, such as "costs"; it is the page's object name.
    QString id;
    QString title;
    /// Called when the tab is first shown. Pages usually derive from ResultView.
    std::function<QWidget*(Workspace&)> create;
    /// If set, the tab is offered only where this holds. It must be quick.
    std::function<bool(const Comparison&)> isRelevant;
};

/// The frame: it holds the workspace, the menus and four areas. All else is added to it by the
/// features listed in features.cpp.
class MainWindow : public QMainWindow {
    Q_DECLARE_TR_FUNCTIONS(MainWindow)

public:
    enum class Area : std::uint8_t { Header, Editors, Charts, Tabs };

    /// It starts with an empty instance; `start` gives it its first.
    MainWindow();
    ~MainWindow() override;

    /// Opens the file if one is named, else work left by a crash, else the welcoming example.
    void start(const QString& path = {});

    [[nodiscard]] Workspace& workspace() const;

    QAction* addEntry(const MenuEntry& entry, const std::function<void()>& triggered);
    /// Adds an action made elsewhere, or a submenu's. It is found by its object name.
    void addEntry(Menu menu, QAction* action, int section = 0);
    /// Null if there is none.
    [[nodiscard]] QAction* action(const QString& id) const;

    void addTab(const ResultTab& tab);
    /// Returns the page; null if there is no such tab, or it is not on offer.
    QWidget* showTab(const QString& id);

    /// Each area has a QVBoxLayout to add widgets to, and may be hidden. Charts and Tabs are dimmed
    /// by the window while the result is stale.
    [[nodiscard]] QWidget* area(Area area) const;
    /// Docks a widget, such as a lesson, at the right of the charts and tabs. It may hide itself.
    void addSidePanel(QWidget* panel);

    /// Replaces the document by an instance that has no file, after asking about unsaved work;
    /// `opened` is called unless the user declines.
    void open(InstanceSpec spec, const std::function<void()>& opened = {});
    /// The same for an instance, a table of jobs or another tool's file, read in the background.
    void openFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace tempora::ui
