#include "ui/window/main_window.h"

#include "core/model/spec.h"
#include "ui/document/workspace.h"
#include "ui/window/examples.h"
#include "ui/window/features.h"
#include "ui/window/files/file_keeper.h"
#include "ui/window/menus.h"
#include "ui/window/notice_bar.h"
#include "ui/window/overlays.h"
#include "ui/window/result_tabs.h"

#include <QCloseEvent>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QVBoxLayout>

#include <array>

namespace tempora::ui {
namespace {

QWidget* newArea(const QString& name) {
    auto* area = new QWidget;
    area->setObjectName(name);
    area->setBackgroundRole(QPalette::Base);
    area->setAutoFillBackground(true);
    auto* layout = new QVBoxLayout(area);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    return area;
}

/// Room that the window gains goes to the part `growing`.
QSplitter* newSplitter(Qt::Orientation orientation, const QWidgetList& parts, int growing) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    for (QWidget* part : parts) {
        splitter->addWidget(part);
    }
    splitter->setStretchFactor(growing, 1);
    return splitter;
}

QString droppedFile(const QMimeData& data) {
    return data.urls().isEmpty() ? QString() : data.urls().constFirst().toLocalFile();
}

} // namespace

struct MainWindow::Parts {
    explicit Parts(QMenuBar& bar) : menus(bar) {}

    Workspace workspace;
    Menus menus;
    std::array<QWidget*, 4> areas = {newArea("headerArea"), newArea("editorsArea"),
                                     newArea("chartsArea"), newArea("tabsArea")};
    QSplitter* rows = newSplitter(Qt::Vertical, {areas[2], areas[3]}, 0);
    QSplitter* columns = newSplitter(Qt::Horizontal, {areas[1], rows}, 1);
    NoticeBar* notices = new NoticeBar;
    ResultTabs* tabs = new ResultTabs(workspace);
    std::unique_ptr<FileKeeper> files;
    bool mayClose = false;

    void resetLayout(QSize window) const {
        // Wide enough for the editors' tabs in any font.
        const auto* titles = areas[1]->findChild<QTabBar*>();
        const int editors = std::max(440, titles != nullptr ? titles->sizeHint().width() : 0);
        columns->setSizes({editors, window.width() - editors});
        const int below = std::max(212, window.height() * 3 / 10);
        rows->setSizes({std::max(window.height() - 76 - below, 200), below});
    }
};

MainWindow::MainWindow() : parts_(std::make_unique<Parts>(*menuBar())) {
    setAcceptDrops(true);
    setCentralWidget(newArea("frame"));
    auto* layout = static_cast<QVBoxLayout*>(centralWidget()->layout());
    layout->addWidget(area(Area::Header));
    layout->addWidget(parts_->notices);
    layout->addWidget(parts_->columns, 1);
    area(Area::Charts)->setMinimumSize(410, 260);
    area(Area::Tabs)->layout()->addWidget(parts_->tabs);
    parts_->files = std::make_unique<FileKeeper>(*this, *parts_->notices);

    const auto showTitle = [this] {
        const Document& document = workspace().document;
        setWindowTitle(tr("%1[*] – Tempora").arg(document.displayName().replace("[*]", "[*][*]")));
        setWindowModified(document.isModified());
    };
    connect(&workspace().document, &Document::fileStateChanged, this, showTitle);
    connect(&workspace().document, &Document::changed, this, showTitle);
    showTitle();

    installFeatures(*this);
    addEntry({"view.resetLayout", Menu::View, tr("&Reset the layout"), {}, 9},
             [this] { parts_->resetLayout(size()); });
    dimWhenStale(*area(Area::Charts), workspace());
    dimWhenStale(*area(Area::Tabs), workspace());
    showRemarks(*centralWidget(), workspace());

    const QSettings settings;
    if (!restoreGeometry(settings.value("layout/window").toByteArray())) {
        // It leaves room for the title bar, whose height is not known yet.
        const QSize room = screen()->availableSize() - QSize(4, 32);
        resize(QSize(1280, 720).expandedTo(room * 0.8).boundedTo(room));
    }
    parts_->resetLayout(size());
    parts_->columns->restoreState(settings.value("layout/columns").toByteArray());
    parts_->rows->restoreState(settings.value("layout/rows").toByteArray());
}

// Views refer to the workspace, so they go before it does.
MainWindow::~MainWindow() {
    parts_->files.reset();
    delete takeCentralWidget();
    while (auto* dialog = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete dialog;
    }
}

void MainWindow::start(const QString& path) {
    if (!path.isEmpty()) {
        // This is what stays if the file is refused.
        workspace().document.replace({});
        openFile(path);
    } else if (!parts_->files->recover(false)) {
        open(welcomingExample());
    }
}

Workspace& MainWindow::workspace() const {
    return parts_->workspace;
}

QAction* MainWindow::addEntry(const MenuEntry& entry, const std::function<void()>& triggered) {
    auto* made = new QAction(entry.text, this);
    made->setObjectName(entry.id);
    made->setShortcut(entry.shortcut);
    if (triggered) {
        connect(made, &QAction::triggered, this, triggered);
    }
    addEntry(entry.menu, made, entry.section);
    return made;
}

void MainWindow::addEntry(Menu menu, QAction* action, int section) {
    parts_->menus.add(menu, action, section);
    // This keeps its shortcut alive while the menu bar is hidden.
    if (action->shortcutContext() == Qt::WindowShortcut && !action->shortcut().isEmpty()) {
        addAction(action);
    }
}

QAction* MainWindow::action(const QString& id) const {
    return findChild<QAction*>(id);
}

void MainWindow::addTab(const ResultTab& tab) {
    parts_->tabs->add(tab);
}

QWidget* MainWindow::showTab(const QString& id) {
    return parts_->tabs->bringUp(id);
}

QWidget* MainWindow::area(Area area) const {
    return parts_->areas[static_cast<std::size_t>(area)];
}

void MainWindow::addSidePanel(QWidget* panel) {
    parts_->columns->addWidget(panel);
}

void MainWindow::open(InstanceSpec spec, const std::function<void()>& opened) {
    parts_->files->releaseDocument([this, spec = std::move(spec), opened] {
        workspace().document.replace(spec);
        if (opened) {
            opened();
        }
    });
}

void MainWindow::openFile(const QString& path) {
    parts_->files->openFile(path);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    parts_->files->applyTyping();
    if (workspace().document.isModified() && !std::exchange(parts_->mayClose, false)) {
        event->ignore();
        parts_->files->releaseDocument([this] {
            parts_->mayClose = true;
            close();
        });
        return;
    }
    workspace().solving.stop();
    // A layout with hidden areas is a passing one, such as a presentation's.
    if (std::ranges::none_of(parts_->areas, &QWidget::isHidden)) {
        QSettings settings;
        settings.setValue("layout/window", saveGeometry());
        settings.setValue("layout/columns", parts_->columns->saveState());
        settings.setValue("layout/rows", parts_->rows->saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    openFile(droppedFile(*event->mimeData()));
}

} // namespace tempora::ui
