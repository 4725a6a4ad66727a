#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "tests/support/cases.h"
#include "ui/gantt/chart_facts.h"
#include "ui/gantt/details.h"
#include "ui/gantt/painting.h"
#include "ui/gantt/scene.h"
#include "ui/theme/theme.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace tempora::ui::gantt {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsSupersetOf;
using testing::Not;

/// Remembers what is drawn on it.
struct Recorder final : Canvas {
    std::vector<std::string> texts;
    std::vector<QRectF> textBoxes;
    std::vector<std::pair<QRectF, QColor>> fills;
    int shapes = 0;

    explicit Recorder(const GanttScene& scene, QSizeF size = {840, 400}) {
        paintFigure(*this, scene, size, lightTheme());
    }

    void fill(const QRectF& box, const QColor& colour, double /*radius*/) override {
        fills.emplace_back(box, colour);
        ++shapes;
    }
    void outline(const QRectF& /*box*/, const Stroke& /*stroke*/, double /*radius*/) override {
        ++shapes;
    }
    void polyline(std::span<const QPointF> /*points*/, const Stroke& /*stroke*/) override {
        ++shapes;
    }
    void polygon(std::span<const QPointF> /*points*/, const QColor& /*colour*/) override {
        ++shapes;
    }
    void text(QPointF at, Anchor anchor, const QString& text, Type type,
              const QColor& /*colour*/) override {
        if (text.isEmpty()) {
            return;
        }
        QSizeF size(textWidth(text, type), 0.9 * type.size);
        size = anchor == Anchor::Upright ? size.transposed() : size;
        const double share = anchor == Anchor::Left ? 0 : anchor == Anchor::Right ? 1 : 0.5;
        texts.push_back(text.toStdString());
        textBoxes.emplace_back(at - QPointF(share * size.width(), size.height() / 2), size);
    }

    [[nodiscard]] std::vector<QRectF> filledWith(const QColor& colour) const {
        std::vector<QRectF> boxes;
        for (const auto& [box, used] : fills) {
            if (used == colour) {
                boxes.push_back(box);
            }
        }
        return boxes;
    }
};

/// One chart of these steps on the first machine, without a legend.
GanttScene sceneOf(std::string_view json, const std::vector<std::string>& steps) {
    const Instance instance = test::fromJson(json);
    GanttScene scene(instance, {chartOf(instance, instance.resolve({"", {steps}}), "Chart")});
    scene.setLegendShown(false);
    return scene;
}

std::vector<std::string> details(const GanttScene& scene, const Spot& spot) {
    std::vector<std::string> lines;
    for (const QString& line : detailsOf(scene, spot)) {
        lines.push_back(line.toStdString());
    }
    return lines;
}

std::string manyJobs(int count, const std::string& namePrefix, const std::string& rest) {
    std::string json = R"({"jobs": [)";
    for (int job = 0; job < count; ++job) {
        json += (job > 0 ? "," : "") + (R"({"name": ")" + namePrefix) + std::to_string(job) +
                R"(", "p": )" + std::to_string(1 + job * 37 % 23) + "}";
    }
    return json + "]" + rest + "}";
}

void expectLegible(const GanttScene& scene) {
    for (const double width : {420.0, 840.0}) {
        for (const double height : {leastHeight(scene, width), scene.heightFor(width)}) {
            const Recorder drawn(scene, {width, height});
            for (std::size_t i = 0; i < drawn.texts.size(); ++i) {
                EXPECT_TRUE(QRectF(0, 0, width, height).contains(drawn.textBoxes[i]))
                    << drawn.texts[i] << " is cut at " << width << "×" << height;
                for (std::size_t k = 0; k < i; ++k) {
                    EXPECT_FALSE(drawn.textBoxes[i].intersects(drawn.textBoxes[k]))
                        << drawn.texts[i] << " meets " << drawn.texts[k] << " at " << width << "×"
                        << height;
                }
            }
        }
    }
}

TEST(Drawing, NoTextIsCutOrOverlapsInTheSourcesExamples) {
    int checked = 0;
    for (const std::string& name : test::caseNames()) {
        if (!name.starts_with("row-")) {
            SCOPED_TRACE(name);
            expectLegible(GanttScene(compare(Instance(test::caseSpec(name)))));
            ++checked;
        }
    }
    EXPECT_GT(checked, 50);
}

TEST(Drawing, NoTextIsCutOrOverlapsWithLongNames) {
    for (const int jobs : {3, 12, 200}) {
        for (const std::string machines :
             {"1", R"([{"name": "The old lathe by the east door"}, {}, {}])", "40"}) {
            SCOPED_TRACE(std::to_string(jobs) + " jobs on " + machines);
            expectLegible(GanttScene(compare(test::fromJson(manyJobs(
                jobs, "Grind the bearings of crankshaft ",
                R"(, "objective": {"kind": "total_completion"}, "machines": )" + machines)))));
        }
    }
}

TEST(Drawing, BarsAreAsLongAsTheirJobsAndShowTheEffect) {
    const Recorder drawn(sceneOf(
        R"({"jobs": [{"p": 2}, {"p": 3}], "effect": {"position": {"power": 1}}})", {"J1", "J2"}));
    const QRectF first = drawn.filledWith(jobColour(0)).at(0);
    const QRectF second = drawn.filledWith(jobColour(1)).at(0);
    EXPECT_NEAR((second.width() + 1) / (first.width() + 1), 3, 1e-6);
    EXPECT_THAT(drawn.texts, IsSupersetOf({"J1", "J2", "3 → 6", "8", "M1"}));
}

TEST(Drawing, JobsTooShortForALabelAreStillNamed) {
    const Recorder drawn(sceneOf(R"({"jobs": [{"p": 500}, {"p": 0}, {"p": 1}, {"p": 500}]})",
                                 {"J1", "J2", "J3", "J4"}));
    EXPECT_THAT(drawn.texts, IsSupersetOf({"J1", "J2", "J3", "J4"}));
}

TEST(Drawing, TheWorkIsBoundedByTheWidth) {
    const Instance instance = test::fromJson(manyJobs(20'000, "J", ""));
    const Recorder drawn(
        GanttScene(instance, {chartOf(instance, Schedule::inOrder(instance.jobIds()), "")}));
    EXPECT_LT(drawn.shapes, 840);
}

TEST(Drawing, OnlyAProvedValueIsCalledOptimal) {
    Comparison comparison = compare(test::fromJson(
        R"({"jobs": [{"p": 1}, {"p": 3}], "objective": {"kind": "total_completion"}})"));
    EXPECT_THAT(Recorder(GanttScene(comparison)).texts,
                IsSupersetOf({"SPT", "5", "optimal", "LPT", "7", "+40.0 %", "Optimal", "proved"}));
    Result unproved = comparison.best();
    unproved.status = Status::Feasible;
    unproved.bound = 4;
    comparison.entries[2].result = std::make_shared<const Result>(unproved);
    const Recorder drawn{GanttScene(comparison)};
    EXPECT_THAT(drawn.texts, IsSupersetOf({"equals the best found", "25.0 % above the bound 4"}));
    EXPECT_THAT(drawn.texts, Not(Contains(testing::AnyOf("optimal", "proved"))));
}

TEST(Drawing, AnInfeasibleScheduleSaysWhy) {
    const GanttScene scene =
        sceneOf(R"({"jobs": [{"p": 1}, {"p": 1}], "precedence": [["J1", "J2"]]})", {"J2", "J1"});
    EXPECT_THAT(Recorder(scene).texts,
                Contains(testing::AllOf(testing::HasSubstr("J1"), testing::HasSubstr("J2"))));
}

TEST(Drawing, ArrowsCanBeSwitchedOff) {
    GanttScene scene =
        sceneOf(R"({"jobs": [{"p": 1}, {"p": 1}], "precedence": [["J1", "J2"]]})", {"J1", "J2"});
    const int withArrow = Recorder(scene).shapes;
    scene.setArrowsShown(false);
    // A curve and its head.
    EXPECT_EQ(Recorder(scene).shapes, withArrow - 2);
}

TEST(Facts, ADueDateBalancesTheJobsThatSetTheMaximum) {
    // The jobs end at 2, 5 and 10, and d − 2 = 3·(10 − d) at 8.
    const GanttScene scene =
        sceneOf(R"({"jobs": [{"p": 2}, {"p": 3}, {"p": 5}, {"p": 9, "reject": 4}],
        "objective": {"kind": "due_assignment", "aggregate": "max", "earliness": 1,
                      "tardiness": 3, "size": 0}})",
                {"J1", "J2", "J3"});
    EXPECT_THAT(scene.facts(0).setters, ElementsAre(0, 2));
    EXPECT_EQ(scene.facts(0).dueLines.size(), 3U);
    EXPECT_THAT(details(scene, {0, 0, 1}), Contains("Early by 3 (due date 8)"));
    EXPECT_THAT(details(scene, {0, 0, 2}),
                IsSupersetOf({"Late by 2 (due date 8)", "Sets the maximum"}));
    EXPECT_THAT(Recorder(scene).texts,
                IsSupersetOf({"scheduling 6 + rejection 4 · due date 8", "J4 · 4"}));
}

TEST(Facts, AnAllowanceGivesEachJobItsOwnWindow) {
    const GanttScene scene = sceneOf(R"({"jobs": [{"p": 2}, {"p": 3}],
        "objective": {"kind": "due_assignment", "aggregate": "sum", "earliness": 1,
                      "tardiness": 1, "slack": 1, "from": 1, "size": 0.5}})",
                                     {"J1", "J2"});
    EXPECT_FALSE(scene.facts(0).commonDue);
    EXPECT_THAT(details(scene, {0, 0, 0}), Contains("Early by 1 (due window 3 to 3.5)"));
    EXPECT_THAT(details(scene, {0, 0, 1}), Contains("Late by 0.5 (due window 4 to 4.5)"));
}

TEST(Facts, TheCriticalPathTurnsAtTheLongestJob) {
    const GanttScene scene =
        sceneOf(R"({"jobs": [{"p": 1}, {"p": 5}, {"p": 2}], "machines": 2, "shop": "flow"})",
                {"J1", "J2", "J3"});
    EXPECT_THAT(scene.facts(0).criticalPath,
                ElementsAre(testing::FieldsAre(0, 0, 6), testing::FieldsAre(1, 6, 13)));
    EXPECT_TRUE(scene.facts(0).hasIdleTime);
}

TEST(Facts, AnActivityShowsItsWearItsWindowAndTheGroups) {
    const GanttScene scene = sceneOf(R"({"jobs": [{"p": 4}, {"p": 4}], "activities":
        [{"duration": {"constant": 1, "rate": 0.75}, "earliest": 6, "latest_end": 12}]})",
                                     {"J1", "A1", "J2"});
    EXPECT_THAT(
        details(scene, {0, 0, 1}),
        IsSupersetOf({"Takes 4, of which 3 (75.0 %) is due to wear", "Must lie between 6 and 12"}));
    EXPECT_THAT(Recorder(scene).texts,
                IsSupersetOf({"group 1", "group 2", "1 + 3", "2 lost before breaks"}));
}

TEST(Facts, WaitingBeforeBreaksIsTotalled) {
    // Down during [5, 6] and [11, 12]; the jobs run from 0, 6 and 12.
    const GanttScene scene = sceneOf(R"({"jobs": [{"p": 3}, {"p": 4}, {"p": 2}],
        "machines": [{"downtime": {"work": 5, "rest": 1}}]})",
                                     {"J1", "J2", "J3"});
    EXPECT_THAT(scene.facts(0).lost[0], ElementsAre(Period{3, 5}, Period{10, 11}));
    EXPECT_EQ(scene.facts(0).lostTime, 3);
    EXPECT_FALSE(scene.facts(0).hasIdleTime);
}

TEST(Facts, APausedJobIsDrawnInPieces) {
    const GanttScene scene = sceneOf(R"({"jobs": [{"p": 6}],
        "machines": [{"downtime": {"periods": [[2, 5]], "resumable": true}}]})",
                                     {"J1"});
    const std::vector<QRectF> pieces = Recorder(scene).filledWith(jobColour(0));
    ASSERT_EQ(pieces.size(), 2U);
    EXPECT_NEAR((pieces[1].width() + 1) / (pieces[0].width() + 1), 2, 1e-6);
    EXPECT_THAT(details(scene, {0, 0, 0}), Contains("Paused for 3"));
}

TEST(TimeScale, MapsBothWaysAndZoomsAroundItsAnchor) {
    const TimeScale scale{{10, 30}, 100, 400};
    EXPECT_EQ(scale.x(15), 200);
    EXPECT_EQ(scale.time(400), 25);
    EXPECT_EQ(scale.range.zoomed(2, 14), (TimeRange{12, 22}));
    EXPECT_EQ((TimeRange{25, 35}.within(scale.range)), (TimeRange{20, 30}));
    EXPECT_GT(scale.range.zoomed(1e300, 14).length(), 0);
    QStringList labels;
    for (const Tick& tick : scale.ticks(90)) {
        labels << tick.label;
    }
    EXPECT_EQ(labels.join(u' ').toStdString(), "10 15 20 25 30");
}

TEST(Theme, TextIsReadableOnEveryColour) {
    for (int job = 0; job < 10; ++job) {
        EXPECT_GE(contrast(jobColour(job), labelColourOn(jobColour(job))), 4.5) << job;
    }
    for (const Theme& look : {lightTheme(), darkTheme()}) {
        for (const QColor& ink : {look.text, look.mutedText, look.accent, look.good, look.bad,
                                  look.warning, look.spt, look.lpt, look.best, look.own}) {
            EXPECT_GE(contrast(ink, look.surface), 4.5) << ink.name().toStdString();
        }
    }
}

} // namespace
} // namespace tempora::ui::gantt
