#include "ui/comparing/charts.h"

#include "core/solver/comparison.h"
#include "ui/comparing/export_entries.h"
#include "ui/comparing/own_schedules.h"
#include "ui/comparing/presentation.h"
#include "ui/comparing/schedule_editor.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace tempora::ui {
namespace {

/// The commands of the charts, each in a menu and some on a button too.
class ChartCommands : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ChartCommands)

public:
    ChartCommands(MainWindow& window, ScheduleEditor& view)
        : QObject(&view), window_(window), view_(view), activities_(new QMenu(&view)) {
        addScheduleEntries();
        addMoveEntries();
        addViewEntries();
        view.setContextMenuPolicy(Qt::CustomContextMenu);
        connect(&view, &QWidget::customContextMenuRequested, this, &ChartCommands::showMenu);
        connect(&view, &ComparisonView::shownChanged, this, &ChartCommands::refresh);
        connect(&view, &ScheduleEditor::hintChanged, this, &ChartCommands::refresh);
        refresh();
    }

private:
    static QWidget* newTools() {
        auto* tools = new QWidget;
        tools->setCursor(Qt::ArrowCursor);
        auto* layout = new QHBoxLayout(tools);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(2);
        return tools;
    }

    static QToolButton* addButton(QWidget* tools, QAction* action, const QString& text,
                                  const QString& tip) {
        action->setIconText(text);
        action->setToolTip(tip);
        auto* button = new QToolButton;
        button->setObjectName(action->objectName() + ".button");
        button->setAccessibleName(tip);
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        button->setFixedHeight(21);
        tools->layout()->addWidget(button);
        return button;
    }

    void addScheduleEntries() {
        hint_ = window_.addEntry(
            {"schedule.hint", Menu::Schedule, tr("&Hint"), Qt::CTRL | Qt::Key_H, 3}, [this] {
                view_.setFocus();
                view_.hasHint() ? view_.applyHint() : view_.findHint();
            });
        keep_ = window_.addEntry(
            {"schedule.keep", Menu::Schedule, tr("&Keep as…"), Qt::CTRL | Qt::Key_K, 3}, [this] {
                const int own = view_.ownChart();
                const auto& entry =
                    view_.comparison()->entries[own != kNone ? own : view_.chartInFocus()];
                askToKeep(&window_, window_.workspace(), view_.comparison()->instance(),
                          entry.result->schedule, own != kNone ? entry.title : std::string());
            });
        discard_ = window_.addEntry(
            {"schedule.discard", Menu::Schedule, tr("&Discard your schedule"), {}, 3}, [this] {
                discardSchedule(window_.workspace(),
                                view_.comparison()->entries[view_.ownChart()].title);
            });
        addButton(general_, hint_, tr("Hint"), tr("Show the best single move, and then make it"));
        addButton(own_, keep_, tr("Keep as…"), tr("Keep this schedule under a name"));
        addButton(own_, discard_, tr("Discard"), tr("Remove this schedule"));
    }

    /// Their keys work only in the charts, since tables and fields use the same ones.
    QAction* addMove(const QString& id, const QString& text, const QKeySequence& key,
                     const std::function<void()>& run) {
        auto* action = new QAction(text, &view_);
        action->setObjectName(id);
        action->setShortcut(key);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, run);
        view_.addAction(action);
        window_.addEntry(Menu::Schedule, action, 4);
        return action;
    }

    void addMoveEntries() {
        addMove("schedule.earlier", tr("Move the bar &earlier"), Qt::CTRL | Qt::Key_Left,
                [this] { view_.shift(-1, 0); });
        addMove("schedule.later", tr("Move the bar &later"), Qt::CTRL | Qt::Key_Right,
                [this] { view_.shift(1, 0); });
        across_ = {addMove("schedule.up", tr("Move it to the machine a&bove"),
                           Qt::CTRL | Qt::Key_Up, [this] { view_.shift(0, -1); }),
                   addMove("schedule.down", tr("Move it to the machine belo&w"),
                           Qt::CTRL | Qt::Key_Down, [this] { view_.shift(0, 1); })};
        addMove("schedule.takeOut", tr("&Reject, accept or remove it"), Qt::Key_Delete,
                [this] { view_.takeOutOrAccept(); });
        add_ = addMove("schedule.addActivity", tr("&Add an activity…"), Qt::Key_Insert, [this] {
            view_.setFocus();
            if (view_.comparison()->instance().activityCount() == 1) {
                return view_.addActivity(0);
            }
            const QRect bar = view_.rectOf(view_.focusSpot());
            listActivities();
            activities_->popup(bar.isNull() ? QCursor::pos()
                                            : view_.viewport()->mapToGlobal(bar.bottomRight()));
        });
        activities_->setObjectName(QStringLiteral("activitiesToAdd"));
        addButton_ = addButton(general_, add_, tr("Add activity"),
                               tr("Add an activity after the selected bar, or else where it costs "
                                  "least"));
    }

    void listActivities() {
        activities_->clear();
        const Instance& instance = view_.comparison()->instance();
        for (ActivityId activity = 0; activity < instance.activityCount(); ++activity) {
            activities_->addAction(withoutMnemonic(qt(instance.activityName(activity)).left(80)),
                                   this, [this, activity] { view_.addActivity(activity); });
        }
    }

    QAction* addSwitch(const MenuEntry& entry, bool on, const std::function<void(bool)>& set) {
        QAction* action = window_.addEntry(entry, {});
        action->setCheckable(true);
        action->setChecked(on);
        connect(action, &QAction::toggled, this, set);
        return action;
    }

    void addViewEntries() {
        QAction* in =
            window_.addEntry({"view.zoomIn", Menu::View, tr("Zoom &in"), QKeySequence::ZoomIn, 1},
                             [this] { view_.zoom(1.5); });
        QAction* out = window_.addEntry(
            {"view.zoomOut", Menu::View, tr("Zoom &out"), QKeySequence::ZoomOut, 1},
            [this] { view_.zoom(1 / 1.5); });
        fit_ = window_.addEntry(
            {"view.fit", Menu::View, tr("&Fit the charts"), Qt::CTRL | Qt::Key_0, 1},
            [this] { view_.fit(); });
        addButton(general_, out, QStringLiteral("−"), tr("Zoom out"));
        addButton(general_, in, QStringLiteral("+"), tr("Zoom in"));
        addButton(general_, fit_, tr("Fit"), tr("Show the whole time axis"));
        arrows_ = addSwitch({"view.arrows", Menu::View, tr("Precedence &arrows"), {}, 2}, true,
                            [this](bool on) { view_.setArrowsShown(on); });
        fullRows_ =
            addSwitch({"view.fullRows", Menu::View, tr("Every &machine at full height"), {}, 2},
                      false, [this](bool on) { view_.setFullRows(on); });
    }

    void refresh() {
        const Comparison* comparison = view_.comparison();
        const Instance* instance = comparison != nullptr ? &comparison->instance() : nullptr;
        const bool jobs = instance != nullptr && instance->jobCount() > 0;
        const bool activities = jobs && instance->activityCount() > 0;
        const int own = view_.ownChart();
        const bool kept = own != kNone && comparison->entries[own].title != kYours;
        for (QAction* move : view_.actions()) {
            move->setEnabled(jobs);
        }
        for (QAction* move : std::as_const(across_)) {
            move->setEnabled(jobs && instance->sequenceCount() > 1);
        }
        add_->setEnabled(activities);
        addButton_->setVisible(activities);
        hint_->setEnabled(jobs);
        hint_->setText(view_.hasHint() ? tr("Make the &hinted move") : tr("&Hint"));
        hint_->setIconText(view_.hasHint() ? tr("Make the move") : tr("Hint"));
        keep_->setEnabled(own != kNone ||
                          (jobs && view_.scene()->chart(view_.chartInFocus()).timetable));
        keep_->setText(kept ? tr("Re&name your schedule…") : tr("&Keep as…"));
        keep_->setIconText(kept ? tr("Rename…") : tr("Keep as…"));
        discard_->setEnabled(own != kNone);
        arrows_->setEnabled(jobs && !instance->precedence().empty());
        fullRows_->setEnabled(jobs && instance->machineCount() > 1);
        general_->layout()->invalidate();
        own_->layout()->invalidate();
        view_.setTools(general_, own_);
    }

    void showMenu(QPoint at) {
        auto* menu = new QMenu(&view_);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        const auto addSection = [menu](const QList<QAction*>& actions) {
            for (QAction* action : actions) {
                if (action->isEnabled()) {
                    menu->addAction(action);
                }
            }
            menu->addSeparator();
        };
        addSection(view_.focusSpot().isStep() ? view_.actions() : QList<QAction*>{add_});
        addSection({hint_, keep_, discard_});
        addSection({fit_, arrows_, fullRows_});
        addSection({window_.action("export.clipboard"), window_.action("export.charts")});
        menu->popup(view_.viewport()->mapToGlobal(at));
    }

    MainWindow& window_;
    ScheduleEditor& view_;
    QMenu* activities_;
    QWidget* general_ = newTools();
    QWidget* own_ = newTools();
    QToolButton* addButton_ = nullptr;
    QAction* hint_ = nullptr;
    QAction* keep_ = nullptr;
    QAction* discard_ = nullptr;
    QAction* add_ = nullptr;
    QAction* fit_ = nullptr;
    QAction* arrows_ = nullptr;
    QAction* fullRows_ = nullptr;
    QList<QAction*> across_;
};

} // namespace

void installCharts(MainWindow& window) {
    auto* view = new ScheduleEditor(window.workspace());
    view->setObjectName(QStringLiteral("gantt"));
    view->setMinimumSize(360, 150);
    window.area(MainWindow::Area::Charts)->layout()->addWidget(view);
    new ChartCommands(window, *view);
    installChartExport(window, *view);
    installPresentation(window, *view);
}

} // namespace tempora::ui
