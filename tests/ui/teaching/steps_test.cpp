#include "core/solver/comparison.h"
#include "core/solver/method_list.h"
#include "tests/support/cases.h"
#include "tests/ui/support/window.h"
#include "ui/gantt/gantt_view.h"
#include "ui/theme/plain_text.h"

#include <QComboBox>
#include <QSlider>
#include <QTableWidget>
#include <QTest>
#include <QTextEdit>
#include <QToolButton>

#include <numeric>

namespace tempora::test {
namespace {

constexpr auto kQueue = R"({"jobs": [{"name": "<b>A</b>", "p": 7}, {"name": "B", "p": 2},
    {"name": "C", "p": 4}], "objective": {"kind": "total_completion"}})";

class Steps : public WindowTest {
protected:
    Steps() { window.showTab("steps"); }

    QComboBox& methods() { return child<QComboBox>(window, "stepMethod"); }
    QSlider& slider() { return child<QSlider>(window, "stepSlider"); }
    QString sentence() { return child<QTextEdit>(window, "stepSentence").toPlainText(); }
    const ui::GanttChart& chart() {
        return child<ui::GanttView>(window, "stepChart").scene()->chart(0);
    }
    void press(const char* button) {
        QTest::mouseClick(&child<QToolButton>(window, button), Qt::LeftButton);
    }

    void choose(std::string_view id) {
        const int wanted = methods().findData(ui::qt(id));
        ASSERT_GE(wanted, 0) << id;
        if (wanted != methods().currentIndex()) {
            methods().showPopup();
            methods().view()->setCurrentIndex(methods().model()->index(wanted, 0));
            QTest::keyClick(methods().view(), Qt::Key_Return);
            settle();
        }
        ASSERT_EQ(methods().currentIndex(), wanted);
    }

    /// "name from-to" for each bar on the first machine.
    std::string bars() {
        QStringList texts;
        if (chart().timetable) {
            for (const TimedStep& timed : chart().timetable->machines[0]) {
                texts << QString("%1 %2-%3")
                             .arg(ui::qt(comparison().instance().stepName(timed.step)))
                             .arg(timed.start)
                             .arg(timed.end);
            }
        }
        return texts.join(", ").toStdString();
    }
};

TEST_F(Steps, TheChartGrowsAndShrinksWithTheSentences) {
    loadJson(kQueue);
    EXPECT_EQ(methods().currentData(), "shortest-first");
    EXPECT_EQ(methods().findData("edd"), -1);
    EXPECT_EQ(bars(), "");
    EXPECT_FALSE(child<QToolButton>(window, "stepBack").isEnabled());
    press("stepNext");
    EXPECT_EQ(bars(), "B 0-2");
    press("stepNext");
    press("stepNext");
    EXPECT_EQ(bars(), "B 0-2, C 2-6, <b>A</b> 6-13");
    EXPECT_TRUE(sentence().startsWith("<b>A</b> "));
    press("stepBack");
    EXPECT_EQ(bars(), "B 0-2, C 2-6");
    const auto& table = child<QTableWidget>(window, "stepTable");
    EXPECT_FALSE(table.item(0, 0)->font().bold());
    EXPECT_TRUE(table.item(2, 0)->font().bold());
    QTest::keyClick(&slider(), Qt::Key_End);
    EXPECT_TRUE(sentence().contains("21, which is optimal"));
}

TEST_F(Steps, AJobPlacedLastIsDrawnWhereItWillRun) {
    loadJson(R"({"jobs": [{"p": 8}, {"p": 2}, {"p": 4}],
                 "effect": {"position": {"exponential": 0.5}}})");
    choose("position-weights");
    while (bars().empty()) {
        press("stepNext");
    }
    EXPECT_EQ(bars(), "J1 4-6");
}

TEST_F(Steps, PlayRunsToTheEndAndStops) {
    loadJson(R"({"jobs": [{"p": 1}], "objective": {"kind": "total_completion"}})");
    press("stepPlay");
    EXPECT_EQ(child<QToolButton>(window, "stepPlay").text(), "Pause");
    ASSERT_TRUE(waitUntil([&] { return slider().value() == slider().maximum(); }));
    EXPECT_EQ(child<QToolButton>(window, "stepPlay").text(), "Play");
}

TEST_F(Steps, FollowsTheChartInFocusAndKeepsItsPlaceThroughAnEdit) {
    loadJson(kQueue);
    workspace.selection.setChart(1);
    settle();
    EXPECT_EQ(methods().currentData(), "lpt");
    press("stepNext");
    workspace.document.edit("edit", [](InstanceSpec& spec) {
        spec.jobs.setNumbers("p", std::vector<double>{7, 2, 9});
    });
    settle();
    EXPECT_EQ(bars(), "C 0-9");
}

TEST_F(Steps, SaysWhyThereIsNothingToShow) {
    loadJson(R"({"jobs": []})");
    EXPECT_TRUE(sentence().contains("Add a job"));
    loadJson(R"({"jobs": [{"p": 1}, {"p": 1}], "machines": [{"capacity": 1}]})");
    QTest::keyClick(&slider(), Qt::Key_End);
    EXPECT_EQ(chart().timetable, nullptr);
    EXPECT_EQ(sentence(),
              ui::qt(comparison()
                         .solver.by(*findMethod(methods().currentData().toString().toStdString()))
                         .explanation));
}

TEST_F(Steps, EnlargingLastsOnlyWhileTheTabIsShown) {
    loadJson(kQueue);
    const QWidget& charts = *window.area(ui::MainWindow::Area::Charts);
    press("stepEnlarge");
    EXPECT_FALSE(charts.isVisible());
    window.showTab("why");
    EXPECT_TRUE(charts.isVisible());
}

/// The first catalogue case, of the method's own rows if it has any, to which it applies.
std::string caseFor(const Method& method) {
    std::vector<std::string> names;
    for (const std::string_view row : method.rows) {
        std::ranges::copy(caseNames("row-" + std::string(row)), std::back_inserter(names));
    }
    names.emplace_back("row-2.b");
    const auto found = std::ranges::find_if(names, [&](const std::string& name) {
        return bool(applicability(method, Solver(Instance(caseSpec(name))).analysis()));
    });
    return found == names.end() ? std::string() : *found;
}

TEST_F(Steps, EveryMethodReachesItsFinalSchedule) {
    for (const Method& method : allMethods()) {
        const std::string name = caseFor(method);
        SCOPED_TRACE(std::string(method.id) + " on " + name);
        ASSERT_FALSE(name.empty());
        loadCase(name);
        choose(method.id);
        ASSERT_EQ(slider().value(), 0);
        EXPECT_GE(slider().maximum(), 1) << "it records no step of its own";
        for (int step = 0; step < slider().maximum(); ++step) {
            EXPECT_TRUE(sentence().endsWith('.')) << sentence().toStdString();
            EXPECT_EQ(chart().message.toStdString(), "") << "step " << step;
            press("stepNext");
        }
        EXPECT_FALSE(child<QToolButton>(window, "stepNext").isEnabled());
        ASSERT_NE(chart().timetable, nullptr);
        EXPECT_FALSE(chart().partial);
        const double value = chart().timetable->value;
        const double optimum = notedOptimum(name);
        const double slip = 1e-5 * std::max(1.0, std::abs(optimum));
        EXPECT_GE(value, optimum - slip);
        if (method.guarantee == Guarantee::Exact ||
            method.guarantee == Guarantee::PseudoPolynomial) {
            EXPECT_LE(value, optimum + slip);
        }
        EXPECT_TRUE(sentence().contains(ui::numberText(value)));
    }
}

TEST_F(Steps, ALargeInstanceGetsASummary) {
    InstanceSpec spec = fromJson(R"({"jobs": [], "effect": {"position": {"power": 1}}})").spec();
    std::vector<double> times(2000);
    std::iota(times.begin(), times.end(), 1);
    spec.jobs.setNumbers("p", times);
    load(spec);
    EXPECT_LE(slider().maximum(), 15);
    QTest::keyClick(&slider(), Qt::Key_End);
    // Longest first: the sum of r·(n + 1 − r).
    EXPECT_DOUBLE_EQ(chart().timetable->value, 2000.0 * 2001 * 2002 / 6);
}

} // namespace
} // namespace tempora::test
