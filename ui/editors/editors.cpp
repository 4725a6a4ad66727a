#include "ui/editors/editors.h"

#include "core/model/input_error.h"
#include "core/model/spec.h"
#include "ui/document/workspace.h"
#include "ui/editors/editor.h"
#include "ui/editors/effect/effect_curve.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"

#include <QMenu>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace tempora::ui {
namespace {

struct Page {
    const char* id;
    const char* title;
    const char* tip;
    /// The keys of the instance that it edits, separated by spaces.
    const char* keys;
    Editor* (*create)(Workspace&);
};

constexpr Page kPages[] = {
    {"jobs", QT_TRANSLATE_NOOP("EditorTabs", "Jobs"),
     QT_TRANSLATE_NOOP("EditorTabs", "Their times, weights and dates"), "jobs", newJobsEditor},
    {"machines", QT_TRANSLATE_NOOP("EditorTabs", "Machines"),
     QT_TRANSLATE_NOOP("EditorTabs", "How many, how fast, and when they are down"),
     "machines shop start", newMachinesEditor},
    {"effect", QT_TRANSLATE_NOOP("EditorTabs", "Effect"),
     QT_TRANSLATE_NOOP("EditorTabs", "Learning, ageing and wear"), "effect", newEffectEditor},
    {"activities", QT_TRANSLATE_NOOP("EditorTabs", "Activities"),
     QT_TRANSLATE_NOOP("EditorTabs", "Repairs, upgrades and maintenance"),
     "activities activity_order", newActivitiesEditor},
    {"precedence", QT_TRANSLATE_NOOP("EditorTabs", "Order"),
     QT_TRANSLATE_NOOP("EditorTabs", "Precedence: which jobs wait for which"), "precedence",
     newPrecedenceEditor},
    {"objective", QT_TRANSLATE_NOOP("EditorTabs", "Objective"),
     QT_TRANSLATE_NOOP("EditorTabs", "What is minimised"), "objective", newObjectiveEditor},
    {"notes", QT_TRANSLATE_NOOP("EditorTabs", "Notes"),
     QT_TRANSLATE_NOOP("EditorTabs", "The title, and your remarks"), "title notes", newNotesEditor},
};
constexpr int kJobsPage = 0;
constexpr int kEffectPage = 2;

class EditorTabs : public QTabWidget {
    Q_DECLARE_TR_FUNCTIONS(EditorTabs)

public:
    explicit EditorTabs(Workspace& workspace) : workspace_(workspace) {
        setObjectName("editorTabs");
        setDocumentMode(true);
        tabBar()->setAccessibleName(tr("Editors"));
        for (const Page& page : kPages) {
            auto* holder = new QWidget;
            holder->setAutoFillBackground(true);
            holder->setBackgroundRole(count() == kJobsPage ? QPalette::Base : QPalette::Window);
            (new QVBoxLayout(holder))->setContentsMargins(0, 0, 0, 0);
            setTabToolTip(addTab(holder, tr(page.title)), tr(page.tip));
        }
        connect(this, &QTabWidget::currentChanged, this, [this](int index) { editor(index); });
        connect(&workspace.solving, &Solving::stateChanged, this, &EditorTabs::markError);
    }

    /// A page is made when it is first asked for, which keeps the start quick.
    Editor& editor(int index) {
        QLayout* holder = widget(index)->layout();
        if (holder->count() == 0) {
            Editor* made = kPages[index].create(workspace_);
            holder->addWidget(made);
            made->show();
            orderTabStops(*made);
        }
        return *static_cast<Editor*>(holder->itemAt(0)->widget());
    }

    void enter(int index) {
        bringUp(index);
        if (index == kJobsPage) {
            editor(index).setFocus();
        } else {
            tabBar()->setFocus();
            focusNextChild();
        }
    }

    /// kNone if there is no error, or no editor holds it.
    [[nodiscard]] int pageAtFault() const {
        for (int index = 0; index < count(); ++index) {
            if (QString(kPages[index].keys).split(' ').contains(errorPath().constFirst())) {
                return index;
            }
        }
        return kNone;
    }

    void revealError() {
        if (const int index = pageAtFault(); index != kNone) {
            bringUp(index);
            editor(index).reveal(errorPath());
        }
    }

private:
    /// A lesson may have hidden the editors.
    void bringUp(int index) {
        window()->findChild<QWidget*>("editorsArea")->show();
        setCurrentIndex(index);
    }

    [[nodiscard]] QStringList errorPath() const {
        const InputError* error = workspace_.solving.error();
        return (error != nullptr ? qt(error->place()) : QString()).split('.');
    }

    void markError() {
        const int atFault = pageAtFault();
        for (int index = 0; index < count() && atFault != marked_; ++index) {
            tabBar()->setTabTextColor(index, index == atFault ? theme().bad : QColor());
        }
        marked_ = atFault;
    }

    /// Left alone, a late page's fields would come last in the window, in the order of making.
    void orderTabStops(QWidget& page) const {
        QWidget* last = tabBar();
        const std::function<void(QWidget&)> visit = [&](QWidget& part) {
            if ((part.focusPolicy() & Qt::TabFocus) != 0) {
                return setTabOrder(std::exchange(last, &part), &part);
            }
            for (QWidget* inner : part.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                visit(*inner);
            }
        };
        visit(page);
    }

    Workspace& workspace_;
    int marked_ = kNone;
};

QSplitter* withCurve(EditorTabs& tabs, Workspace& workspace) {
    auto* curve = new EffectCurve(workspace);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(&tabs);
    splitter->addWidget(curve);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({2000, 1000});
    const auto offerCurve = [&tabs, &workspace, curve] {
        const bool hasEffect = workspace.document.spec().effect != EffectSpec();
        curve->setVisible(tabs.currentIndex() == kEffectPage ||
                          (tabs.currentIndex() == kJobsPage && hasEffect));
    };
    QObject::connect(&tabs, &QTabWidget::currentChanged, curve, offerCurve);
    QObject::connect(&workspace.document, &Document::changed, curve, offerCurve);
    offerCurve();
    return splitter;
}

} // namespace

void installEditors(MainWindow& window) {
    Workspace& workspace = window.workspace();
    auto* tabs = new EditorTabs(workspace);
    window.area(MainWindow::Area::Editors)->layout()->addWidget(withCurve(*tabs, workspace));

    for (QAction* action : tabs->editor(kJobsPage).actions()) {
        window.addEntry(Menu::Edit, action, 1);
        QObject::connect(action, &QAction::triggered, tabs, [tabs] { tabs->enter(kJobsPage); });
    }
    for (int index = 0; index < tabs->count(); ++index) {
        window.addEntry({QString("editor.") + kPages[index].id, Menu::Edit, tabs->tabText(index),
                         EditorTabs::tr("Ctrl+%1").arg(index + 1), 2},
                        [tabs, index] { tabs->enter(index); });
    }
    QAction* showError = window.addEntry(
        {"edit.showError", Menu::Edit, EditorTabs::tr("Go to the &error"), EditorTabs::tr("F8"), 3},
        [tabs] { tabs->revealError(); });
    showError->setEnabled(false);
    QObject::connect(&workspace.solving, &Solving::stateChanged, tabs,
                     [tabs, showError] { showError->setEnabled(tabs->pageAtFault() != kNone); });
    QObject::connect(&workspace.document, &Document::replaced, tabs, [tabs, &workspace] {
        if (workspace.document.spec().jobs.size() == 0) {
            tabs->enter(kJobsPage);
        }
    });
}

} // namespace tempora::ui
