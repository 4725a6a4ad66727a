#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "tests/ui/support/user.h"
#include "tests/ui/support/window.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QTableView>
#include <qtestmouse.h>

namespace tempora::test {
namespace {

class Jobs : public WindowTest {
protected:
    Jobs() {
        loadJson(
            R"({"jobs": [{"name": "A", "p": 3, "wear": 0.1}, {"name": "B", "p": 1, "wear": 0.2},
                              {"name": "C", "p": 2, "wear": 0.3}],
                     "precedence": [["A", "C"]], "effect": {"position": {"power": "wear"}},
                     "schedules": [{"name": "Mine", "machines": [["A", "B", "C"]]}]})");
    }

    /// The rows as they are shown, such as "A 3|B 1".
    [[nodiscard]] std::string shown() const {
        settle();
        QStringList rows;
        for (int row = 0; row + 1 < model.rowCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < model.columnCount(); ++column) {
                cells.append(model.index(row, column).data().toString());
            }
            rows.append(cells.join(' ').trimmed());
        }
        return rows.join('|').toStdString();
    }
    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        press("Ctrl+V");
        settle();
    }
    void inColumn(int column, const QString& entry) {
        clickCell(window, 0, column);
        click(window, "columns");
        pick(entry);
    }
    [[nodiscard]] std::string status() const {
        settle();
        return textIn(window, "status").toStdString();
    }

    QTableView& table = child<QTableView>(window, "jobTable");
    QAbstractItemModel& model = *table.model();
    QAbstractItemModelTester tester{&model, QAbstractItemModelTester::FailureReportingMode::Fatal};
};

TEST_F(Jobs, AreAddedDuplicatedAndDeleted) {
    click(window, "addJob");
    type("7\n");
    EXPECT_EQ(shown(), "A 3 0.1|B 1 0.2|C 2 0.3|J4 7 0.3");
    clickCell(window, 1, 1);
    press("Ctrl+D");
    EXPECT_EQ(shown(), "A 3 0.1|B 1 0.2|J5 1 0.2|C 2 0.3|J4 7 0.3");
    clickCell(window, 0, 0);
    press("Del");
    EXPECT_EQ(shown(), "B 1 0.2|J5 1 0.2|C 2 0.3|J4 7 0.3");
    EXPECT_TRUE(spec().precedence.empty());
    EXPECT_EQ(status(), "Optimal");
    for (int step = 0; step < 4; ++step) {
        press("Ctrl+Z");
    }
    EXPECT_EQ(shown(), "A 3 0.1|B 1 0.2|C 2 0.3");
    EXPECT_FALSE(workspace.document.isModified());
}

TEST_F(Jobs, ArcsAndSchedulesFollowANewNameAndATakenOneIsRefused) {
    clickCell(window, 0, 0);
    type("<b>&\nC\n");
    EXPECT_EQ(shown(), "<b>& 3 0.1|B 1 0.2|C 2 0.3");
    EXPECT_EQ(spec().precedence.at(0).first, "<b>&");
    EXPECT_EQ(spec().schedules.at(0).machines.at(0).at(0), "<b>&");
    EXPECT_TRUE(widgetNamed(window, "remark").accessibleName().contains("another job"));
}

TEST_F(Jobs, AClickOnATitleSortsOneWayAndThenTheOther) {
    const auto clickTitle = [this](int column) {
        const QHeaderView& titles = *table.horizontalHeader();
        QTest::mouseClick(titles.viewport(), Qt::LeftButton, {},
                          {titles.sectionViewportPosition(column) + 20, 8});
    };
    clickTitle(1);
    EXPECT_EQ(shown(), "B 1 0.2|C 2 0.3|A 3 0.1");
    clickTitle(1);
    EXPECT_EQ(shown(), "A 3 0.1|C 2 0.3|B 1 0.2");
    loadJson(R"({"jobs": [{"name": "J10", "p": 1}, {"p": 2}, {"name": "b", "p": 3}]})");
    clickTitle(0);
    EXPECT_EQ(shown(), "b 3|J2 2|J10 1");
}

TEST_F(Jobs, ColumnsAreAddedAndRenamedWithTheirUses) {
    inColumn(2, "Rename");
    type("dullness\n");
    EXPECT_EQ(spec().effect.position->value.common, Term("dullness"));
    inColumn(1, "A column of your own");
    type("p\n");
    EXPECT_NE(QApplication::activeModalWidget(), nullptr);
    type("rice\n");
    type("5\n");
    EXPECT_EQ(spec().jobs.find("price")->number(0), 5);
    EXPECT_EQ(status(), "Optimal");
}

TEST_F(Jobs, DeletingAColumnInUseIsExplainedAndUndone) {
    inColumn(2, "Delete");
    EXPECT_EQ(status(), "Error");
    EXPECT_TRUE(textIn(window, "headline").contains("no column \"wear\""));
    press("Ctrl+Z");
    EXPECT_EQ(status(), "Optimal");
}

TEST_F(Jobs, HaveATimeForEachMachineUntilTheMachineIsRemoved) {
    press("Ctrl+2");
    fill(window, "machines.count", "3");
    click(window, "machines.unrelated");
    press("Ctrl+1");
    clickCell(window, 1, 2);
    type("9\n");
    EXPECT_EQ(shown(), "A 3 3 3 0.1|B 1 9 1 0.2|C 2 2 2 0.3");
    press("Ctrl+2");
    click(window, "removeMachine");
    EXPECT_EQ(shown(), "A 3 3 0.1|B 9 1 0.2|C 2 2 0.3");
    EXPECT_EQ(model.headerData(1, Qt::Horizontal).toString().toStdString(), "p on M2");
    EXPECT_EQ(status(), "Optimal");
}

TEST_F(Jobs, ABadCellIsNamedAndFoundAgain) {
    clickCell(window, 1, 1);
    type("-4\n");
    EXPECT_EQ(status(), "Error");
    EXPECT_TRUE(textIn(window, "error").contains("job B"));
    press("F8");
    EXPECT_EQ(table.currentIndex(), model.index(1, 1));
}

TEST_F(Jobs, CanAllBeDeleted) {
    press("Ctrl+1");
    press("Ctrl+A");
    press("Del");
    EXPECT_EQ(shown(), "");
    EXPECT_EQ(workspace.solving.error(), nullptr);
    EXPECT_TRUE(textIn(window, "problem").startsWith("0 jobs"));
    type("Z\t4\t0\n");
    EXPECT_EQ(status(), "Optimal");
    EXPECT_EQ(comparison().best().value(), 4);
}

TEST_F(Jobs, CellsGoToASpreadsheetAndComeFromOne) {
    clickCell(window, 0, 0);
    type("=1+1\n");
    clickCell(window, 0, 0);
    clickCell(window, 1, 1, Qt::ShiftModifier);
    press("Ctrl+C");
    settle();
    EXPECT_EQ(QApplication::clipboard()->text().toStdString(), "'=1+1\t3\nB\t1\n");
    clickCell(window, 2, 0);
    paste("X\t4,5\r\nY\t6\r\n");
    EXPECT_EQ(shown(), "=1+1 3 0.1|B 1 0.2|X 4.5 0.3|Y 6 0.3");
    clickCell(window, 0, 2);
    clickCell(window, 3, 2, Qt::ShiftModifier);
    paste("0.5");
    EXPECT_EQ(shown(), "=1+1 3 0.5|B 1 0.5|X 4.5 0.5|Y 6 0.5");
}

TEST_F(Jobs, APastedTableIsMatchedByItsHeadings) {
    const QString text = "Wear\tJob\tDuration\n0.4\tD\t8\n0.5\tE\t9\n";
    press("Ctrl+1");
    paste(text);
    EXPECT_EQ(shown(), "A 3 0.1|B 1 0.2|C 2 0.3|D 8 0.4|E 9 0.5");
    press("Ctrl+A");
    press("Ctrl+C");
    settle();
    const QString copied = QApplication::clipboard()->text();
    paste(text);
    EXPECT_EQ(shown(), "D 8 0.4|E 9 0.5");
    trigger("file.new");
    answer(window, "Discard");
    paste(copied);
    EXPECT_EQ(shown(), "A 3 0.1|B 1 0.2|C 2 0.3|D 8 0.4|E 9 0.5");
}

TEST_F(Jobs, TheSelectionIsSharedWithTheOtherViews) {
    clickCell(window, 2, 1);
    EXPECT_EQ(workspace.selection.jobs(), std::vector<JobId>{2});
    workspace.selection.setJobs({0, 1});
    EXPECT_EQ(table.selectionModel()->selectedRows().size(), 2);
}

TEST_F(WindowTest, AHugeTableIsScrolledAndChangedOffTheWindowsThread) {
    constexpr int kJobs = 60'000;
    InstanceSpec many;
    many.jobs.setNumbers("p", std::vector<double>(kJobs, 2));
    load(many);
    press("Ctrl+1");
    press("Ctrl+End");
    type("5\n");
    ASSERT_TRUE(waitUntil([this] { return spec().jobs.size() > kJobs; }));
    settle();
    EXPECT_EQ(comparison().best().value(), 2 * kJobs + 5);
    press("Ctrl+A");
    window.action("jobs.erase")->trigger();
    EXPECT_EQ(spec().jobs.size(), kJobs + 1);
    settle();
    EXPECT_EQ(spec().jobs.size(), 0);
}

} // namespace
} // namespace tempora::test
