#include "core/io/instance_json.h"
#include "core/solver/comparison.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window.h"
#include "ui/import/import.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QTableWidget>
#include <QTest>
#include <QTimer>
#include <QUndoStack>

#include <gmock/gmock.h>

namespace tempora::test {
namespace {

using testing::HasSubstr;

class Importing : public WindowTest {
protected:
    QString file(const std::string& name, const std::string& text) {
        return QString::fromStdString(folder.write(name, text));
    }

    void drop(const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent dropped({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &dropped);
        settle();
    }

    /// Triggers an action, and types this path into its file dialog.
    void triggerWith(const QString& action, const QString& path) {
        QTimer::singleShot(0, &window, [path] {
            QWidget* dialog = QApplication::activeModalWidget();
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        trigger(action);
    }

    void click(const QString& name) {
        auto& button = child<QAbstractButton>(window, name);
        ASSERT_TRUE(button.isVisible() && button.isEnabled()) << name.toStdString();
        QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
        settle();
    }

    void choose(const QString& name, const QString& text) {
        auto& box = child<QComboBox>(window, name);
        ASSERT_GE(box.findText(text), 0) << text.toStdString();
        box.showPopup();
        box.view()->setCurrentIndex(box.model()->index(box.findText(text), 0));
        QTest::keyClick(box.view(), Qt::Key_Return);
        settle();
    }

    std::string shown(const QString& box) {
        return child<QComboBox>(window, box).currentText().toStdString();
    }
    std::string status() { return child<QLabel>(window, "importStatus").text().toStdString(); }
    bool mayImport() { return widgetNamed(window, "import").isEnabled(); }

    void expectJobs(const std::string& jobs) {
        EXPECT_TRUE(spec().jobs == readInstanceJson("{\"jobs\": " + jobs + "}").jobs)
            << writeInstanceJson(spec());
    }

    ScratchFolder folder;
};

TEST_F(Importing, ADroppedTableIsPreviewedAndItsColumnsCanBeReassigned) {
    drop(file("orders.csv", "Job;Duration;Priority;Memo\n<b>A;2,5;3;x\nB;1;1;y\n"));
    EXPECT_EQ(shown("--separator"), "Semicolon (detected)");
    EXPECT_EQ(shown("target1"), "Processing time");
    EXPECT_EQ(child<QTableWidget>(window, "preview").item(1, 0)->text(), "<b>A");
    choose("target2", "Weight");
    choose("target3", "Leave out");
    click("import");
    expectJobs(R"([{"name": "<b>A", "p": 2.5, "weight": 3}, {"name": "B", "p": 1, "weight": 1}])");
    EXPECT_EQ(comparison().best().value(), 4.5);
    // Saving must never put JSON over the table.
    EXPECT_TRUE(workspace.document.path().isEmpty());
    EXPECT_TRUE(workspace.document.isModified());
}

TEST_F(Importing, ATargetMovesFromOneColumnToAnother) {
    drop(file("bare.csv", "5,6\n12,1\n"));
    EXPECT_THAT(status(), HasSubstr("no header"));
    EXPECT_FALSE(mayImport());
    choose("target0", "Processing time");
    choose("target1", "Processing time");
    click("import");
    expectJobs(R"([{"column_1": 5, "p": 6}, {"column_1": 12, "p": 1}])");
}

TEST_F(Importing, QuestionsAreAnsweredInTurnAndAnswersCanBeChanged) {
    drop(file("dates.csv", "p,due\n2,2026-03-04\n"));
    EXPECT_THAT(status(), HasSubstr("calendar date"));
    QTest::keyClicks(&widgetNamed(window, "--date-origin"), "2026-03-02");
    settle();
    click("answer0");
    EXPECT_EQ(shown("--time-unit"), "Days");
    choose("--time-unit", "Hours");
    click("import");
    expectJobs(R"([{"p": 2, "due": 48}])");
}

TEST_F(Importing, ImportKeepsTheModelAndCanBeUndone) {
    loadJson(R"({"jobs": [{"p": 1}, {"p": 2}], "precedence": [["J1", "J2"]], "machines": 2})");
    const InstanceSpec before = spec();
    triggerWith("file.import", file("jobs.csv", "p\n4\n5\n6\n"));
    click("import");
    expectJobs(R"([{"p": 4}, {"p": 5}, {"p": 6}])");
    EXPECT_TRUE(spec().precedence.empty());
    EXPECT_EQ(comparison().best().value(), 9);
    workspace.document.history().undo();
    EXPECT_TRUE(spec() == before);
}

TEST_F(Importing, JobsThatDoNotFitTheModelStartANewInstance) {
    loadJson(R"({"jobs": [{"p": 1, "wear": 2}], "effect": {"factor": "wear"}})");
    triggerWith("file.import", file("line.csv", "M1,M2\n4,1\n2,6\n"));
    EXPECT_FALSE(child<QAbstractButton>(window, "keepModel").isChecked());
    click("keepModel");
    EXPECT_THAT(status(), HasSubstr("no column \"wear\""));
    click("keepModel");
    click("flowShop");
    click("import");
    EXPECT_EQ(comparison().best().value(), 9);
}

TEST_F(Importing, AFaultIsShownAndCancellingChangesNothing) {
    loadJson(R"({"jobs": [{"p": 1}]})");
    drop(file("bad.csv", "Job,p\nA,1\nB,soon\nC,2\n"));
    EXPECT_THAT(status(), HasSubstr("Line 3"));
    EXPECT_FALSE(mayImport());
    QTest::keyClick(&widgetNamed(window, "importDialog"), Qt::Key_Escape);
    settle();
    EXPECT_EQ(window.findChild<QDialog*>("importDialog"), nullptr);
    EXPECT_FALSE(workspace.document.isModified());
}

TEST_F(Importing, ABenchmarkSetAsksWhichInstance) {
    drop(QString::fromStdString(sourcePath("tests/core/io/samples/wt2.txt")));
    choose("--index", "Instance 2");
    click("import");
    EXPECT_EQ(comparison().best().value(), 2 * 8 + (15 - 6));
}

TEST_F(Importing, PastedTextNeedsThePreviewOnlyIfItIsAmbiguous) {
    std::vector<double> times;
    const auto take = [&](const InstanceSpec& read) {
        times.push_back(read.jobs.find("p")->number(0));
    };
    ui::importPastedJobs(workspace, &window, "Job\tp\nA\t3\n", take);
    settle();
    ui::importPastedJobs(workspace, &window, "Job\tp\nA\t1,234\n", take);
    settle();
    EXPECT_THAT(times, testing::ElementsAre(3));
    click("answer1");
    click("import");
    EXPECT_THAT(times, testing::ElementsAre(3, 1.234));
}

TEST_F(Importing, JobsAndTheScheduleInFocusAreExportedAsTables) {
    loadJson(R"({"jobs": [{"name": "=A", "p": 1}, {"name": "B", "p": 2}]})");
    triggerWith("export.jobs", QString::fromStdString(folder.path("jobs.csv")));
    EXPECT_EQ(contentsOf(folder.path("jobs.csv")), "name,p\n'=A,1\nB,2\n");
    workspace.selection.setChart(1);
    triggerWith("export.schedule", QString::fromStdString(folder.path("lpt.csv")));
    EXPECT_THAT(contentsOf(folder.path("lpt.csv")), HasSubstr("M1,job,B,0,2,2\nM1,job,'=A,2,3,1"));
}

} // namespace
} // namespace tempora::test
