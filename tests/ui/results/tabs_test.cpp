#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "tests/support/random_instances.h"
#include "tests/ui/support/window.h"
#include "ui/charts/plot.h"
#include "ui/document/background.h"
#include "ui/results/errand.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QTextBrowser>
#include <QTreeWidget>
#include <QUndoStack>
#include <gmock/gmock.h>

#include <numeric>
#include <thread>

namespace tempora::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using ui::Plot;

/// SPT runs B, C, A and ends them at 1, 3, 6. LPT runs A, C, B and ends them at 3, 5, 6.
std::string threeJobs(const std::string& objective) {
    return R"({"jobs": [{"name": "<b>A", "p": 3, "weight": 1, "due": 4},
        {"name": "=B", "p": 1, "weight": 2, "due": 2}, {"name": "C", "p": 2, "weight": 3, "due": 3}],
        "objective": {"kind": ")" +
           objective + "\"}}";
}

std::vector<double> heights(const ui::PlotSeries& series) {
    std::vector<double> all;
    all.reserve(series.points.size());
    for (const QPointF point : series.points) {
        all.push_back(point.y());
    }
    return all;
}

class Tabs : public WindowTest {
protected:
    void open(const QString& id) {
        page_ = window.showTab(id);
        ASSERT_NE(page_, nullptr) << id.toStdString();
        settle();
    }
    template <class Widget> Widget& part(const QString& name) {
        return child<Widget>(*page_, name);
    }
    const ui::PlotData& plot(const QString& name) { return part<Plot>(name).data(); }
    std::string textOf(const QString& name) {
        return part<QTextBrowser>(name).toPlainText().simplified().toStdString();
    }
    void press(QWidget& widget, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(&widget, key, modifiers);
        settle();
    }
    void click(const QString& name) {
        QWidget& button = part<QWidget>(name);
        ASSERT_TRUE(button.isVisible() && button.isEnabled()) << name.toStdString();
        QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
        settle();
    }
    void clickPlot(const QString& name, QPointF point) {
        const auto& target = part<Plot>(name);
        QTest::mouseClick(target.findChild<QAbstractScrollArea*>()->viewport(), Qt::LeftButton, {},
                          target.positionOf(point));
        settle();
    }
    void focusChart(int chart) {
        workspace.selection.setChart(chart);
        settle();
    }
    void limitTime(double seconds) { workspace.solving.setSettings({.timeLimit = seconds}); }
    std::vector<std::string> specialTabs() {
        std::vector<std::string> offered;
        for (const char* id : {"due", "critical", "scenarios", "condition", "epsilon", "search"}) {
            if (window.showTab(id) != nullptr) {
                offered.emplace_back(id);
            }
        }
        return offered;
    }

private:
    QWidget* page_ = nullptr;
};

TEST_F(Tabs, AreOfferedOnlyWhereRelevant) {
    loadJson(threeJobs("total_completion"));
    EXPECT_THAT(specialTabs(), ElementsAre());
    loadCase("window-example-1");
    EXPECT_THAT(specialTabs(), ElementsAre("due", "condition"));
    loadCase("cost-example-1");
    EXPECT_THAT(specialTabs(), ElementsAre("critical", "scenarios"));
    loadCase("row-4.c");
    EXPECT_THAT(specialTabs(), testing::Contains("epsilon"));
}

TEST_F(Tabs, FitTheirBarWithAllThatCanMeet) {
    limitTime(0.2);
    Random random(1);
    InstanceSpec many = randomJobs(random, 80, R"({"effect": {"position": {"power": 0.3}},
        "machines": 3})");
    addWholeColumn(random, many, "low", 0, 5);
    addWholeColumn(random, many, "high", 5, 50);
    many.objective = {.kind = ObjectiveKind::MaxCost,
                      .low = "low",
                      .high = "high",
                      .criterion = Criterion::Worst};
    load(many);
    const QTabBar* bar = child<QTabWidget>(window, "resultTabs").tabBar();
    EXPECT_LE(bar->sizeHint().width(), window.area(ui::MainWindow::Area::Tabs)->width());
    EXPECT_THAT(specialTabs(), ElementsAre("critical", "scenarios", "condition", "search"));
}

TEST_F(Tabs, CopeWithNoJobsAndWithNoSchedule) {
    for (const char* json :
         {R"({"jobs": []})", R"({"jobs": [{"p": 5}], "effect": {"position": {"power": 1}},
            "machines": [{"downtime": {"work": 2, "rest": 1}}], "objective": {"kind": "max_cost"}})"}) {
        loadJson(json);
        for (const char* id : {"table", "costs", "critical", "condition"}) {
            if (window.showTab(id) != nullptr) {
                open(id);
                EXPECT_TRUE(part<QLabel>("message").isVisible()) << id;
                EXPECT_TRUE(part<QLabel>("message").text().contains(
                    spec().jobs.size() == 0 ? "Add a job" : "no feasible schedule"));
            }
        }
    }
}

TEST_F(Tabs, ShowAnyCombinationThatHasASchedule) {
    limitTime(0.05);
    int shown = 0;
    for (int seed = 0; seed < 16; ++seed) {
        Random random(seed);
        load(randomMix(random, 1 + seed % 4));
        workspace.selection.setJobs({0});
        std::vector<std::string> ids = specialTabs();
        ids.insert(ids.end(), {"why", "table", "costs", "methods"});
        for (const std::string& id : ids) {
            open(QString::fromStdString(id));
            const Result& best = comparison().best();
            if (best.timetable && !best.schedule.jobs().empty()) {
                EXPECT_FALSE(part<QLabel>("message").isVisible()) << id << ", seed " << seed;
                ++shown;
            }
        }
    }
    EXPECT_GT(shown, 40);
}

TEST_F(Tabs, WhyCitesTheTheoremOnceAndRatesTheRules) {
    loadJson(threeJobs("total_completion"));
    open("why");
    EXPECT_THAT(textOf("facts"), AllOf(HasSubstr("Exact · O(n log n)"), HasSubstr("Rustogi (2017)"),
                                       HasSubstr("SPT optimal for the whole class"),
                                       HasSubstr("LPT 40.0 % above the optimum")));
    EXPECT_THAT(textOf("explanation"), AllOf(HasSubstr("is 10"), Not(HasSubstr("Source:"))));
    EXPECT_FALSE(part<QWidget>("freeActivities").isVisible());
}

TEST_F(Tabs, WhySplitsTheValueAndTheGain) {
    loadCase("date-rejection-gap");
    open("why");
    EXPECT_THAT(textOf("explanation"), HasSubstr("26 = 20 for scheduling + 6 for rejecting 1 job"));
    // Example 16.1 of the book: 66 with no repair, 61 with two.
    loadCase("16-example-1");
    EXPECT_THAT(textOf("explanation"), AllOf(HasSubstr("is 66"), HasSubstr("maintenance 5 more")));
}

TEST_F(Tabs, WhyOffersToMakeAFreeActivityCount) {
    loadJson(R"({"jobs": [{"p": 2}, {"p": 3}],
        "activities": [{"name": "<i>Oil", "use": "required", "duration": 4}]})");
    open("why");
    EXPECT_EQ(comparison().best().value(), 5);
    EXPECT_TRUE(part<QWidget>("freeActivities").findChild<QLabel*>()->text().startsWith("<i>Oil"));
    click("requireBeforeLastJob");
    EXPECT_TRUE(spec().activities[0].beforeLastJob);
    EXPECT_EQ(comparison().best().value(), 9);
    EXPECT_FALSE(part<QWidget>("freeActivities").isVisible());
    workspace.document.history().undo();
    settle();
    EXPECT_TRUE(part<QWidget>("freeActivities").isVisible());
}

TEST_F(Tabs, MethodsAddsAChartAndExplainsNearMisses) {
    loadJson(R"({"jobs": [{"p": 3, "a": -0.2}, {"p": 1, "a": -0.2}, {"p": 2, "a": -0.5}],
        "effect": {"position": {"power": "a"}}})");
    open("methods");
    auto& list = part<QTreeWidget>("methodList");
    const std::string title = list.currentItem()->text(0).toStdString();
    press(list, Qt::Key_Space);
    ASSERT_EQ(comparison().entries.size(), 4);
    EXPECT_EQ(comparison().entries[3].title, title);
    EXPECT_EQ(list.currentItem()->checkState(0), Qt::Checked);
    press(list, Qt::Key_Space);
    EXPECT_EQ(comparison().entries.size(), 3);

    const auto misses = list.findItems("J3", Qt::MatchContains, 1);
    ASSERT_FALSE(misses.isEmpty());
    list.setCurrentItem(misses.first());
    EXPECT_THAT(textOf("methodDetails"), HasSubstr("It does not apply: it needs"));
    press(list, Qt::Key_Space);
    EXPECT_EQ(comparison().entries.size(), 3);

    loadCase("01-lpt-worst-case");
    EXPECT_THAT(textOf("methodDetails"), HasSubstr("NP-hard"));
}

TEST_F(Tabs, TableIsCopiedWithNamesAsText) {
    loadJson(threeJobs("weighted_completion"));
    open("table");
    auto& view = part<QTableView>("scheduleTable");
    const QAbstractItemModelTester tester(view.model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    press(part<QComboBox>("chartChooser"), Qt::Key_Up);
    EXPECT_EQ(workspace.selection.chart(), 1);
    click("copyTable");
    const std::string header = "Position\tName\tNormal\tActual\tStart\tEnd\tDue\tCost\n";
    EXPECT_EQ(QApplication::clipboard()->text().toStdString(),
              header + "1\t<b>A\t3\t3\t0\t3\t4\t3\n2\tC\t2\t2\t3\t5\t3\t15\n"
                       "3\t'=B\t1\t1\t5\t6\t2\t12\n");

    QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                      view.visualRect(view.model()->index(1, 1)).center());
    EXPECT_THAT(workspace.selection.jobs(), ElementsAre(2));
    press(view, Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text().toStdString(),
              header + "2\tC\t2\t2\t3\t5\t3\t15\n");
}

TEST_F(Tabs, TableFindsAJobAmongAHundredThousand) {
    constexpr int kJobs = 100'000;
    InstanceSpec many{.objective = {.kind = ObjectiveKind::TotalCompletion}};
    std::vector<double> times(kJobs);
    std::iota(times.rbegin(), times.rend(), 1);
    many.jobs.setNumbers("p", times);
    load(many);
    open("table");
    auto& view = part<QTableView>("scheduleTable");
    ASSERT_EQ(view.model()->rowCount(), kJobs);
    workspace.selection.setJobs({0});
    const QModelIndex end = view.model()->index(kJobs - 1, 5);
    EXPECT_EQ(end.data().toString().toStdString(), "5000050000");
    EXPECT_TRUE(view.viewport()->rect().contains(view.visualRect(end).center()));
    EXPECT_TRUE(end.data(Qt::BackgroundRole).isValid());
    EXPECT_FALSE(end.siblingAtRow(0).data(Qt::BackgroundRole).isValid());
}

TEST_F(Tabs, CostsShowEachJobAndEveryObjective) {
    loadJson(threeJobs("weighted_completion"));
    open("costs");
    focusChart(0);
    EXPECT_EQ(plot("jobCosts").categories, QStringList({"=B", "C", "<b>A"}));
    EXPECT_THAT(heights(plot("jobCosts").series[1]), ElementsAre(9));
    clickPlot("jobCosts", {2, 3});
    EXPECT_THAT(workspace.selection.jobs(), ElementsAre(0));
    ASSERT_EQ(plot("jobCosts").marks.size(), 1);
    EXPECT_EQ(plot("jobCosts").marks[0].at, QPointF(2, 6));

    click("costsByObjective");
    EXPECT_THAT(textOf("objectiveValues"),
                AllOf(HasSubstr("Total weighted completion time 17 30 17"),
                      HasSubstr("Maximum lateness 2 4 2"), HasSubstr("Weight of late jobs 1 5 1")));
    EXPECT_THAT(heights(plot("objectiveCosts").series[1]),
                AllOf(testing::SizeIs(6), testing::Each(100)));
}

TEST_F(Tabs, DueDateMarksTheMinimumOfItsParts) {
    // The jobs that run end at 5 to 10, so 12 (d − 5), 6 (10 − d) and 3 d all meet at 20.
    loadCase("date-rejection-gap");
    open("due");
    ASSERT_EQ(plot("dueCosts").marks.size(), 1);
    EXPECT_NEAR(plot("dueCosts").marks[0].at.x(), 20.0 / 3, 1e-9);
    EXPECT_NEAR(plot("dueCosts").marks[0].at.y(), 20, 1e-9);
    EXPECT_EQ(plot("dueCosts").series.size(), 4);
    EXPECT_THAT(textOf("dueParts"), AllOf(HasSubstr("tardiness 20"), HasSubstr("rejection 26")));
    EXPECT_FALSE(part<QComboBox>("dueVariable").isVisible());

    loadCase("window-example-1");
    EXPECT_EQ(plot("dueCosts").marks.back().at.x(), 16);
    press(part<QComboBox>("dueVariable"), Qt::Key_Down);
    EXPECT_EQ(plot("dueCosts").marks.back().at.x(), 8);
    EXPECT_NEAR(plot("dueCosts").marks.back().at.y(), 109.343, 1e-3);
}

TEST_F(Tabs, CriticalJobLeadsMoveByMoveToAProof) {
    loadJson(threeJobs("max_lateness"));
    open("critical");
    EXPECT_THAT(textOf("certificate"), HasSubstr("optimal, and <b>A proves it"));
    EXPECT_FALSE(part<QPushButton>("makeMove").isEnabled());
    focusChart(1);
    EXPECT_THAT(textOf("certificate"), HasSubstr("not optimal: =B sets the maximum, 4, at time 6"));
    EXPECT_EQ(plot("costCurves").marks[0].at, QPointF(6, 4));
    for (int move = 0; move < 3 && part<QPushButton>("makeMove").isEnabled(); ++move) {
        click("makeMove");
        ASSERT_EQ(workspace.selection.chart(), 3);
    }
    EXPECT_EQ(comparison().entries[3].result->value(), 2);
    EXPECT_THAT(textOf("certificate"), HasSubstr("proves it"));
    clickPlot("costCurves", {6, 2});
    EXPECT_THAT(workspace.selection.jobs(), ElementsAre(0));
}

TEST_F(Tabs, ScenariosGiveEachOrderAllThreeMeasures) {
    loadCase("cost-regret-differs");
    open("scenarios");
    // With one job high the optima are 17, 26 and 16.
    EXPECT_THAT(textOf("scenarioOrders"), AllOf(HasSubstr("Worst case J2 J1 J3 26 15 3 J1"),
                                                HasSubstr("Best case J2 J1 J3 26 15 3 J1"),
                                                HasSubstr("Least regret J1 J2 J3 27 16 1 J2")));
    EXPECT_THAT(textOf("scenarioSummary"), AllOf(HasSubstr("No schedule is optimal in every"),
                                                 HasSubstr("costs 27 where 26 is possible")));
    auto& orders = part<QTextBrowser>("scenarioOrders");
    orders.setFocus();
    // Past the three jobs and the one that is high, to the first order's link.
    for (int link = 0; link < 5; ++link) {
        press(orders, Qt::Key_Tab);
    }
    press(orders, Qt::Key_Return);
    EXPECT_THAT(textOf("scenarioOrders"), HasSubstr("Yours J2 J1 J3 26 15 3 J1"));

    loadCase("cost-example-2");
    EXPECT_THAT(textOf("scenarioSummary"), HasSubstr("schedule is optimal in every scenario"));
    EXPECT_THAT(textOf("scenarioSummary"), Not(HasSubstr("No schedule")));
}

TEST_F(Tabs, ConditionShowsWearAndWhatRepairsAreWorth) {
    loadCase("16-example-1");
    open("condition");
    focusChart(0);
    EXPECT_THAT(heights(plot("conditionPlot").series[0]),
                ElementsAre(1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4));
    EXPECT_EQ(plot("activityPlot").series[0].points.front(), QPointF(0, 66));
    EXPECT_EQ(plot("activityPlot").marks.at(0).at.y(), 61);
    focusChart(2);
    EXPECT_EQ(plot("conditionPlot").shades.size(),
              comparison().best().schedule.machines[0].size() - 6);

    loadCase("row-7.a");
    EXPECT_FALSE(part<Plot>("activityPlot").isVisible());
}

TEST_F(Tabs, FurtherSolvingCanBeStopped) {
    Random random(2);
    InstanceSpec hard = randomJobs(random, 150, R"({"effect": {"position": {"power": 0.4}},
        "activities": [{"duration": 5, "count": 6}], "objective": {"kind": "weighted_completion"}})");
    addWholeColumn(random, hard, "weight", 1, 9);
    addWholeColumn(random, hard, "release", 0, 900);
    limitTime(3600);
    workspace.document.replace(hard);
    ASSERT_TRUE(waitUntil([&] { return window.showTab("condition") != nullptr; }));
    workspace.solving.stop();
    auto& button = child<QPushButton>(*window.showTab("condition"), "followUp");
    ASSERT_TRUE(waitUntil([&] { return button.isVisible(); }));
    QTest::mouseClick(&button, Qt::LeftButton);
    open("condition");
    EXPECT_EQ(plot("activityPlot").series.back().name, "Not proved");
    EXPECT_EQ(button.text(), "Start again");

    // Leaving the tab calls the work off too; otherwise the window would not settle for an hour.
    QTest::mouseClick(&button, Qt::LeftButton);
    EXPECT_TRUE(ui::isBackgroundBusy());
    open("why");
}

TEST_F(Tabs, EpsilonIsSetHereAndErrorsKeepToIt) {
    loadCase("row-4.c");
    open("epsilon");
    const ui::PlotData& errors = plot("epsilonErrors");
    ASSERT_EQ(errors.series[1].points.size(), 10);
    for (const QPointF point : errors.series[1].points) {
        EXPECT_LE(point.y(), 100 * point.x());
    }
    EXPECT_EQ(plot("epsilonTimes").series[0].points.size(), 10);

    press(part<QDoubleSpinBox>("epsilonBox"), Qt::Key_Down);
    EXPECT_DOUBLE_EQ(workspace.solving.settings().epsilon, 0.05);
    clickPlot("epsilonErrors", {0.0021, errors.y.most.value() / 2});
    EXPECT_DOUBLE_EQ(workspace.solving.settings().epsilon, 0.002);
    EXPECT_DOUBLE_EQ(plot("epsilonErrors").rules.at(0).x, 0.002);
    click("chartScheme");
    ASSERT_EQ(comparison().entries.size(), 4);
    EXPECT_LE(comparison().entries[3].result->value(), 1.002 * 32756);
}

TEST_F(Tabs, SearchShowsValueAndBoundAndGoesOn) {
    Random random(3);
    InstanceSpec hard = randomJobs(random, 200, R"({"effect": {"position": {"power": 0.2}},
        "objective": {"kind": "weighted_completion"}})");
    addWholeColumn(random, hard, "weight", 1, 9);
    addWholeColumn(random, hard, "release", 0, 2000);
    limitTime(0.2);
    load(hard);
    open("search");
    const ui::PlotSeries before = plot("searchPlot").series[0];
    EXPECT_EQ(before.points.back().y(), comparison().best().value());
    EXPECT_TRUE(std::ranges::is_sorted(heights(before), std::greater()));

    click("searchButton");
    EXPECT_GT(plot("searchPlot").series[0].points.back().x(), before.points.back().x());
    EXPECT_LE(comparison().best().value(), before.points.back().y());

    auto& limit = part<QDoubleSpinBox>("searchTimeLimit");
    limit.selectAll();
    QTest::keyClicks(&limit, "3600\r");
    EXPECT_EQ(workspace.solving.settings().timeLimit, 3600);
    ASSERT_TRUE(waitUntil([&] { return part<QPushButton>("searchButton").text() == "Stop"; }));
    click("searchButton");
    EXPECT_EQ(part<QPushButton>("searchButton").text(), "Keep searching");
}

TEST_F(Tabs, AnErrandDeliversOnlyItsNewestWork) {
    std::vector<std::string> delivered;
    ui::Errand errand([&](const QString& message) { delivered.push_back(message.toStdString()); });
    for (const std::string name : {"endless", "skipped", "newest"}) {
        errand.start([&delivered, name](const ui::Errand::Link& link) -> ui::Sequel {
            while (name == "endless" && !*link.stop) {
                std::this_thread::yield();
            }
            return [&delivered, name] { delivered.push_back(name); };
        });
    }
    settle();
    errand.start([](const ui::Errand::Link&) -> ui::Sequel { throw std::runtime_error("failed"); });
    settle();
    EXPECT_THAT(delivered, ElementsAre("newest", "failed"));
}

} // namespace
} // namespace tempora::test
