#include "ui/study/studies.h"

#include "ui/comparing/schedule_editor.h"
#include "ui/study/counterexample_dialog.h"
#include "ui/study/sweep_tab.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QSplitter>
#include <QToolButton>

namespace tempora::ui {
namespace {

class Studies {
    Q_DECLARE_TR_FUNCTIONS(Studies)
};

/// Each dialog is made when it is first wanted, and then kept with its results.
template <class Make> auto& dialogNamed(MainWindow& window, const QString& name, const Make& make) {
    auto* dialog = static_cast<decltype(make(window))>(window.findChild<QDialog*>(name));
    if (dialog == nullptr) {
        dialog = make(window);
        dialog->setObjectName(name);
    }
    return *dialog;
}

void askWhenItFails(MainWindow& window, const QString& rule) {
    dialogNamed(window, "counterexampleDialog", [](MainWindow& parent) {
        return new CounterexampleDialog(parent);
    }).searchFor(rule);
}

/// The plot is the point of this tab, so it gets at least half of the height.
void showSweep(MainWindow& window) {
    window.showTab("sweep")->setFocus();
    auto* rows = qobject_cast<QSplitter*>(window.area(MainWindow::Area::Tabs)->parentWidget());
    if (rows != nullptr && rows->sizes().constLast() < rows->height() / 2) {
        rows->setSizes({rows->height() / 2, rows->height() / 2});
    }
}

QWidget* ruleButton(MainWindow& window, const QString& rule) {
    auto* button = new QToolButton;
    button->setObjectName("study.fails." + rule);
    button->setText(Studies::tr("When does this fail?"));
    button->setAccessibleName(Studies::tr("When does %1 fail?").arg(rule.toUpper()));
    button->setToolTip(
        Studies::tr("Find a small instance on which %1 is not optimal").arg(rule.toUpper()));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setFixedHeight(21);
    QObject::connect(button, &QToolButton::clicked, &window,
                     [&window, rule] { askWhenItFails(window, rule); });
    return button;
}

} // namespace

void installStudies(MainWindow& window) {
    const auto addDialog = [&](const QString& id, const QString& text, const QKeySequence& key,
                               int section, StudyDialog* (*make)(MainWindow&)) {
        window.addEntry({"study." + id, Menu::Study, text, key, section}, [&window, id, make] {
            dialogNamed(window, id + "Dialog", make).present();
        });
    };
    addDialog("generate", Studies::tr("&Generate random jobs…"), Qt::CTRL | Qt::Key_G, 0,
              newGenerateDialog);
    window.addEntry({"study.sweep", Menu::Study, Studies::tr("&Sweep a parameter"), {}, 1},
                    [&window] { showSweep(window); });
    addDialog("experiment", Studies::tr("Run an &experiment…"), {}, 1, newExperimentDialog);
    window.addEntry(
        {"study.counterexample", Menu::Study, Studies::tr("Find a &counterexample…"), {}, 1},
        [&window] { askWhenItFails(window, {}); });
    addDialog("exercises", Studies::tr("Make e&xercises…"), {}, 2, newExercisesDialog);
    window.addTab({.id = "sweep", .title = Studies::tr("Sweep"), .create = newSweepTab});
    window.findChild<ScheduleEditor*>()->setRuleTools(ruleButton(window, "spt"),
                                                      ruleButton(window, "lpt"));
}

} // namespace tempora::ui
