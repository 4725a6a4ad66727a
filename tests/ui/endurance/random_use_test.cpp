#include "core/base/random.h"
#include "core/io/instance_json.h"
#include "tests/support/cases.h"
#include "tests/support/paths.h"
#include "tests/ui/support/user.h"
#include "tests/ui/support/window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QTabBar>
#include <QTableView>
#include <QUndoStack>
#include <qtestkeyboard.h>
#include <qtestmouse.h>

namespace tempora::test {
namespace {

int fromEnvironment(const char* name, int usual) {
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
}

/// Uses the editors blindly, with good and bad input, and seldom waits for the solver.
/// TEMPORA_SEED and TEMPORA_STEPS give other and longer runs.
class RandomUse : public WindowTest {
protected:
    int below(qsizetype count) { return random_.below(static_cast<int>(count)); }
    template <class T> T anyOf(const QList<T>& items) { return items[below(items.size())]; }

    QString anyText() {
        static const QStringList odd = {"",   "-1",  "0",     "x",       "p",     "weight",
                                        "r*", "t+1", "1 2 3", "1 - 2",   "1e308", "M1: 1; M2: 2",
                                        "M2", "J1",  "<b>&",  "exp(99)", "1/3",   "0.5"};
        return below(5) == 0 ? anyOf(odd) : QString::number(1 + below(4));
    }

    template <class Widget> QList<Widget*> usable(const QWidget& parent) {
        QList<Widget*> found = parent.findChildren<Widget*>();
        found.removeIf([](const QWidget* widget) {
            return !widget->isVisible() || !widget->isEnabled() ||
                   (widget->focusPolicy() & Qt::TabFocus) == 0;
        });
        return found;
    }

    void useTable(QTableView& table) {
        const QAbstractItemModel& model = *table.model();
        const int column = below(model.columnCount());
        clickCell(window, below(model.rowCount()), column,
                  below(4) == 0 ? Qt::ShiftModifier : Qt::NoModifier);
        const bool crowded = spec().jobs.size() > 8;
        if (const int way = below(8); way == 0) {
            QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {},
                              {table.columnViewportPosition(column) + 20, 8});
        } else if (way < 3 || crowded) {
            press(crowded ? "Del" : anyOf<QString>({"Ctrl+C", "Ctrl+X", "Ctrl+V", "Ctrl+D"}));
        } else {
            type(anyText() + '\n');
        }
    }

    void use(QWidget& control) {
        control.setFocus();
        if (auto* table = qobject_cast<QTableView*>(&control)) {
            useTable(*table);
        } else if (qobject_cast<QAbstractButton*>(&control) != nullptr) {
            press("Space");
        } else if (qobject_cast<QLineEdit*>(&control) != nullptr) {
            press("Ctrl+A");
            press("Backspace");
            type(anyText() + anyOf<QString>({"\n", "\t", ""}));
        } else {
            press(anyOf<QString>({"Up", "Down", "Down", "Del"}));
        }
    }

    void answerWhatOpened() {
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            menu->setActiveAction(anyOf(menu->actions()));
            QTest::keyClick(menu, Qt::Key_Return);
        }
        if (QApplication::activeModalWidget() != nullptr) {
            type(anyOf<QString>({"wear\n", "x\n", "due\n", "1\n"}));
        }
        for (QWidget* open :
             {QApplication::activePopupWidget(), QApplication::activeModalWidget()}) {
            if (open != nullptr) {
                open->close();
            }
        }
    }

    void step() {
        const QWidget& editors = *window.area(ui::MainWindow::Area::Editors);
        const int way = below(100);
        if (way < 10) {
            press(QString("Ctrl+%1").arg(1 + below(7)));
        } else if (way < 20) {
            // Long ways back keep the instance solvable often enough.
            for (int count = workspace.solving.error() != nullptr ? 6 : 1; count > 0; --count) {
                window.action("edit.undo")->trigger();
            }
        } else if (way < 23) {
            window
                .action(anyOf<QString>(
                    {"edit.redo", "edit.showError", "schedule.stop", "schedule.keepSearching"}))
                ->trigger();
        } else if (way < 25) {
            auto* tabs = widgetNamed(window, "resultTabs").findChild<QTabBar*>();
            const QPoint at = tabs->tabRect(below(tabs->count())).center();
            QTest::mouseClick(tabs, Qt::LeftButton, {}, at);
        } else {
            auto* table = editors.findChild<QTableView*>("jobTable");
            use(table->isVisible() && way < 75 ? *table : *anyOf(usable<QWidget>(editors)));
        }
        answerWhatOpened();
    }

private:
    Random random_{static_cast<std::uint64_t>(fromEnvironment("TEMPORA_SEED", 1))};
};

TEST_F(RandomUse, UndoingEverythingRestoresTheFirstFile) {
    constexpr int kRounds = 6;
    const int steps = fromEnvironment("TEMPORA_STEPS", 3000);
    const ScratchFolder folder;
    const QUndoStack& history = workspace.document.history();
    const std::vector<std::string> cases = caseNames();
    int changes = 0;
    int results = 0;
    const QObject listener;
    QObject::connect(&workspace.document, &ui::Document::changed, &listener, [&] { ++changes; });
    QObject::connect(&workspace.solving, &ui::Solving::comparisonChanged, &listener,
                     [&] { ++results; });
    workspace.solving.setSettings({.timeLimit = 0.01});
    for (int round = 0; round < kRounds; ++round) {
        const std::string& name = cases[below(std::ssize(cases))];
        SCOPED_TRACE(name);
        const std::string first = writeInstanceJson(caseSpec(name));
        const std::string path = folder.write(std::to_string(round) + ".json", first);
        window.openFile(QString::fromStdString(path));
        settle();
        for (int count = 0; count < steps / kRounds; ++count) {
            // Painting is most of the cost, so only some steps are seen.
            window.setUpdatesEnabled(count % 20 == 0);
            step();
            if (count % 20 == 0) {
                settle();
                answerWhatOpened();
                // Work that is saved or recovered half done must open again, valid or not.
                const std::string saved = writeInstanceJson(spec());
                EXPECT_NO_THROW(EXPECT_EQ(writeInstanceJson(readInstanceJson(saved)), saved))
                    << saved;
            }
        }
        press("Ctrl+1");
        while (history.canUndo()) {
            window.action("edit.undo")->trigger();
        }
        EXPECT_FALSE(window.isWindowModified());
        trigger("file.save");
        EXPECT_EQ(contentsOf(path), first);
        EXPECT_EQ(workspace.solving.error(), nullptr);
    }
    EXPECT_GT(changes, steps / 2);
    EXPECT_GT(results, steps / 30);
}

} // namespace
} // namespace tempora::test
