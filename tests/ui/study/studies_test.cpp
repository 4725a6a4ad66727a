#include "core/study/generator.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window.h"
#include "ui/charts/plot.h"
#include "ui/study/model_text.h"
#include "ui/study/parameter_words.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QTableWidget>
#include <QTextDocumentFragment>
#include <QTimer>
#include <QUndoStack>
#include <gmock/gmock.h>
#include <qtest_widgets.h>

namespace tempora::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;
using ui::Plot;

class Studies : public WindowTest {
protected:
    QWidget& open(const QString& study) {
        trigger("study." + study);
        return widgetNamed(window, study == "sweep" ? study : study + "Dialog");
    }

    /// Replaces a field's text, and leaves the field.
    void type(const QWidget& parent, const QString& name, const QString& text) {
        QWidget& field = widgetNamed(parent, name);
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, text);
        const bool inDialog = qobject_cast<QDialog*>(field.window()) != nullptr;
        QTest::keyClick(&field, inDialog ? Qt::Key_Tab : Qt::Key_Return);
        settle();
    }

    void choose(const QWidget& parent, const QString& name, const QString& text) {
        auto& choice = child<QComboBox>(parent, name);
        ASSERT_GE(choice.findText(text), 0) << text.toStdString();
        choice.showPopup();
        choice.view()->setCurrentIndex(choice.model()->index(choice.findText(text), 0));
        QTest::keyClick(choice.view(), Qt::Key_Return);
        settle();
    }

    void press(const QWidget& parent, const QString& name) {
        QWidget& button = widgetNamed(parent, name);
        ASSERT_TRUE(button.isVisible() && button.isEnabled()) << name.toStdString();
        QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
        settle();
    }

    void clickAt(const Plot& plot, QPointF point) {
        QTest::mouseClick(plot.childAt(plot.positionOf(point)), Qt::LeftButton, {},
                          plot.positionOf(point));
        settle();
    }

    /// Answers the file dialog that `act` opens, and returns what was saved.
    std::string saved(const std::string& name, const std::function<void()>& act) {
        QTimer answer;
        QObject::connect(&answer, &QTimer::timeout, [&] {
            if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                child<QLineEdit>(*dialog, "fileNameEdit")
                    .setText(QString::fromStdString(folder.path(name)));
                static_cast<QDialog*>(dialog)->accept();
            }
        });
        answer.start(10);
        act();
        return contentsOf(folder.path(name));
    }

    static std::string textOf(const QWidget& parent, const QString& name) {
        const auto& label = child<QLabel>(parent, name);
        return label.isVisible() ? label.text().toStdString() : "";
    }

    [[nodiscard]] double power() const {
        return std::get<double>(spec().effect.position->value.common);
    }

    ScratchFolder folder;
};

TEST_F(Studies, SweepShadesTheThresholdsAndAClickLoadsAValue) {
    loadCase("07-v-shape");
    QWidget& tab = open("sweep");
    type(widgetNamed(tab, "x"), "to", "5");
    press(tab, "run");
    auto& plot = child<Plot>(tab, "plot");
    // The thresholds for seven jobs are 0.222 and 4.497, and the values lie 0.05 apart.
    ASSERT_EQ(plot.data().shades.size(), 2);
    EXPECT_EQ(plot.data().shades[0].name, "SPT optimal");
    EXPECT_NEAR(plot.data().shades[0].to, 0.225, 1e-9);
    EXPECT_EQ(plot.data().shades[1].name, "LPT optimal");
    EXPECT_NEAR(plot.data().shades[1].from, 4.475, 1e-9);
    EXPECT_EQ(plot.data().series.back().points.front().x(), 0.25);
    EXPECT_EQ(plot.data().series.back().points.back().x(), 4.5);

    clickAt(plot, {3.01, 5000});
    EXPECT_EQ(power(), 3);
    EXPECT_EQ(plot.data().rules[0].x, 3);
    QTest::keyClick(&plot, Qt::Key_Left);
    settle();
    EXPECT_EQ(power(), 2.95);
    workspace.document.history().undo();
    EXPECT_EQ(power(), 1);
    plot.save(QString::fromStdString(folder.path("sweep.svg")));
    EXPECT_THAT(contentsOf(folder.path("sweep.svg")), HasSubstr("Power of the position"));
}

TEST_F(Studies, SweepNeverShowsTheCurvesOfAnEarlierInstance) {
    loadCase("07-v-shape");
    QWidget& tab = open("sweep");
    press(tab, "run");
    auto& plot = child<Plot>(tab, "plot");
    EXPECT_EQ(plot.data().series[0].points[0], QPointF(0, 84));
    workspace.document.edit("", [](InstanceSpec& spec) { spec.jobs.edit("p").setNumber(6, 17); });
    settle();
    // On a busy machine it may wait for its button.
    if (plot.data().series.empty()) {
        press(tab, "run");
    }
    EXPECT_EQ(plot.data().series[0].points[0], QPointF(0, 94));
    type(widgetNamed(tab, "x"), "from", "x");
    EXPECT_THAT(textOf(tab, "error"), HasSubstr("First value"));
    EXPECT_TRUE(waitUntil([&] { return plot.data().series.empty(); }));
}

TEST_F(Studies, TwoParametersMakeAMap) {
    loadCase("07-v-shape");
    QWidget& tab = open("sweep");
    type(widgetNamed(tab, "x"), "steps", "11");
    choose(widgetNamed(tab, "y"), "parameter", "J7: normal time");
    type(widgetNamed(tab, "y"), "steps", "8");
    press(tab, "run");
    auto& plot = child<Plot>(tab, "plot");
    QSet<QString> names;
    for (const ui::PlotShade& cell : plot.data().shades) {
        names << cell.name;
    }
    EXPECT_TRUE(names.contains({"SPT optimal", "SPT beats LPT", "LPT beats SPT"}));
    clickAt(plot, {1.62, 11.7});
    EXPECT_EQ(power(), 1.6);
    EXPECT_EQ(spec().jobs.find("p")->number(6), 12);
}

TEST_F(Studies, GenerateReplacesTheJobsUndoably) {
    loadCase("07-v-shape");
    QWidget& dialog = open("generate");
    type(dialog, "jobs", "12");
    type(dialog, "seed", "5");
    type(dialog, "p.least", "30");
    EXPECT_THAT(textOf(dialog, "error"), HasSubstr("least to its greatest"));
    EXPECT_FALSE(widgetNamed(dialog, "use").isEnabled());
    type(dialog, "p.most", "40");
    EXPECT_EQ(child<Plot>(dialog, "plot").data().series.size(), 1);
    press(dialog, "use");
    EXPECT_FALSE(dialog.isVisible());
    EXPECT_EQ(spec(),
              generate(caseSpec("07-v-shape"), {.jobs = 12, .seed = 5, .ranges = {{"p", 30, 40}}}));
    workspace.document.history().undo();
    EXPECT_EQ(spec(), caseSpec("07-v-shape"));
}

TEST_F(Studies, ExperimentShowsItsTableAndOpensTheWorstInstance) {
    loadCase("07-v-shape");
    QWidget& dialog = open("experiment");
    type(dialog, "sizes", "6, 4");
    type(dialog, "runs", "5");
    press(dialog, "run");
    auto& table = child<QTableWidget>(dialog, "table");
    ASSERT_EQ(table.rowCount(), 6);
    EXPECT_EQ(table.item(4, 1)->text(), "LPT");
    const QList<QAction*> exports = child<QMenu>(dialog, "exportMenu").actions();
    EXPECT_THAT(saved("table.csv", [&] { exports[0]->trigger(); }), StartsWith("jobs,method,"));
    exports[1]->trigger();
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("6 & LPT"));

    auto& gaps = child<Plot>(dialog, "gaps");
    const ui::PlotSeries::Box box = gaps.data().series[1].boxes[1];
    clickAt(gaps, {1, box.median});
    ASSERT_EQ(spec().jobs.size(), 6);
    EXPECT_NEAR(solveBy("lpt", spec()).value() / optimumByEnumeration(Instance(spec())),
                1 + box.most / 100, 1e-9);
    open("experiment");
    EXPECT_EQ(table.rowCount(), 6);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualItemRect(table.item(0, table.columnCount() - 1)).center());
    settle();
    EXPECT_EQ(spec().jobs.size(), 4);
}

TEST_F(Studies, StopKeepsTheFinishedPartOfAnExperiment) {
    loadJson(R"({"jobs": [{"p": 1, "weight": 9}, {"p": 90, "weight": 1}], "machines": 3,
                 "effect": {"position": {"power": 0.3}},
                 "objective": {"kind": "weighted_completion"}})");
    QWidget& dialog = open("experiment");
    type(dialog, "sizes", "2, 300");
    type(dialog, "timeLimit", "1000");
    auto& run = child<QAbstractButton>(dialog, "run");
    QTest::mouseClick(&run, Qt::LeftButton);
    ASSERT_TRUE(waitUntil(
        [&] { return widgetNamed(dialog, "progress").property("value").toInt() >= 500; }));
    EXPECT_EQ(run.text(), "Stop");
    press(dialog, "run");
    EXPECT_EQ(child<QTableWidget>(dialog, "table").rowCount(), 3);
    EXPECT_THAT(textOf(dialog, "caption"), HasSubstr("stopped"));
}

TEST_F(Studies, TheButtonBesideARuleFindsWhereItFails) {
    loadJson(R"({"jobs": [{"p": 1}, {"p": 9}], "effect": {"position": {"power": 0.3}}})");
    press(window, "study.fails.spt");
    QWidget& dialog = widgetNamed(window, "counterexampleDialog");
    EXPECT_THAT(textOf(dialog, "headline"), HasSubstr("SPT gives"));
    EXPECT_TRUE(widgetNamed(dialog, "charts").isVisible());
    press(dialog, "open");
    EXPECT_EQ(spec().title, "Where SPT fails");
    EXPECT_GT(solveBy("spt", spec()).value(), optimumByEnumeration(Instance(spec())));

    press(window, "study.fails.lpt");
    EXPECT_THAT(textOf(dialog, "headline"), HasSubstr("counterexample"));
    EXPECT_FALSE(widgetNamed(dialog, "open").isEnabled());
}

TEST_F(Studies, ExercisesAreSavedAsTwoDocuments) {
    loadCase("07-v-shape");
    QWidget& dialog = open("exercises");
    type(dialog, "count", "2");
    press(dialog, "run");
    EXPECT_THAT(textOf(dialog, "headline"), StartsWith("2 exercises."));
    EXPECT_THAT(saved("sheet.pdf", [&] { press(dialog, "saveSheet"); }), HasSubstr("/Count 1"));
    EXPECT_THAT(saved("solutions.pdf", [&] { press(dialog, "saveSolutions"); }),
                HasSubstr("/Count 2"));
}

/// Nothing that a student needs may be missing from the sheet.
TEST(StudyWords, StateEveryNumberOfTheModel) {
    for (const std::string& name : caseNames()) {
        const InstanceSpec spec = caseSpec(name);
        const QString text = QTextDocumentFragment::fromHtml(ui::modelHtml(spec).join(""))
                                 .toPlainText()
                                 .replace(u'−', '-');
        for (const NumberSlot& slot : numbersOf(spec, 0)) {
            const double size = std::abs(slot.value);
            EXPECT_TRUE(!slot.written || size == 0 || size == 1 ||
                        text.contains(QString::number(size)) ||
                        text.contains(QString::number(size, 'g', 15)))
                << name << ' ' << slot.path << '\n'
                << text.toStdString();
            EXPECT_FALSE(ui::parameterName(spec, slot.path).contains('_')) << slot.path;
        }
    }
}

} // namespace
} // namespace tempora::test
