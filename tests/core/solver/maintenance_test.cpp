#include "core/solver/activity_curve.h"
#include "core/solver/gain_split.h"
#include "core/solver/optional_activities.h"
#include "core/timing/evaluator.h"
#include "core/timing/free_activities.h"
#include "tests/support/cases.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace tempora::test {
namespace {

using testing::HasSubstr;

/// The least value for each number of optional activities, where a job follows every one of them.
std::vector<double> curveByEnumeration(const Instance& instance) {
    std::vector<double> least(optionalActivityCount(instance) + 1, kInfinity);
    Evaluator evaluator(instance);
    forEachSchedule(instance, [&](const Schedule& schedule) {
        int count = 0;
        for (const Sequence& sequence : schedule.machines) {
            int waiting = 0;
            for (const Step step : sequence) {
                if (step.isJob()) {
                    count += std::exchange(waiting, 0);
                } else if (instance.activity(step.id()).use != Use::Required) {
                    ++waiting;
                }
            }
            if (waiting > 0) {
                return;
            }
        }
        least[count] = std::min(least[count], evaluator.value(schedule));
    });
    return least;
}

TEST(ActivityCurve, MatchesEnumeration) {
    const std::vector<std::string> models = {
        R"({"effect": {"position": {"power": 1}}, "activities": [{"duration": 3, "use": "recurring"}]})",
        R"({"effect": {"added": {"rate": 0.4}}, "activities": [{"duration": 1, "multiplier": 3},
            {"duration": {"rate": 0.2}, "count": 2, "effect": {"factor": 2}}]})",
        R"({"machines": 2, "objective": {"kind": "total_completion"},
            "activities": [{"duration": 2, "multiplier": 0.5}, {"duration": 1, "use": "required"}]})",
        R"({"objective": {"kind": "combined", "power": 2}, "precedence": [["J1", "J2"]],
            "activities": [{"duration": 2, "multiplier": 0.7, "count": 2, "jobs_before": [3, 3]},
                           {"duration": 1, "earliest": 9}]})"};
    for (int seed = 0; seed < 16; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Solver solver{Instance(randomJobs(random, 4, models[seed % models.size()]))};
        const std::vector<double> expected = curveByEnumeration(solver.instance());
        const std::vector<ActivityPoint> curve =
            activityCurve(solver, solver.best({.timeLimit = 600}), {.timeLimit = 6000});
        ASSERT_EQ(curve.size(), expected.size());
        for (const ActivityPoint& point : curve) {
            const double value = expected[point.count];
            EXPECT_EQ(point.status, value < kInfinity ? Status::Optimal : Status::Infeasible);
            EXPECT_TRUE(nearlyEqual(point.value, value)) << point.value << " for " << value;
        }
    }
}

TEST(ActivityCurve, ProvesNothingNewOnceStopped) {
    const Solver solver{Instance(caseSpec("16-bisection"))};
    const std::atomic<bool> stop = true;
    for (const ActivityPoint& point : activityCurve(solver, solver.best(), {.stop = &stop})) {
        EXPECT_EQ(point.status, point.count == 1 ? Status::Optimal : Status::Unknown);
    }
}

TEST(ActivityCurve, SamplesALongRangeAroundTheBest) {
    Random random(1);
    const Solver solver{Instance(randomJobs(random, 1000, R"({"effect": {"position": {"power": 1}},
        "activities": [{"duration": 50, "use": "recurring"}]})"))};
    const Result best = solver.best({.timeLimit = 600});
    const std::vector<ActivityPoint> curve = activityCurve(solver, best, {.timeLimit = 6000});
    EXPECT_LE(curve.size(), 26U);
    EXPECT_EQ(std::ranges::min(curve, {}, &ActivityPoint::value).value, best.value());
    EXPECT_GT(curve.back().value, best.value());
}

TEST(ActivityCurve, IsEmptyWithoutOptionalActivities) {
    const Solver solver{Instance(caseSpec("17-example-2"))};
    EXPECT_TRUE(activityCurve(solver, solver.best()).empty());
}

// Example 16.1: without maintenance LPT is best, at 66; SPT takes 99, and the optimum is 61.
TEST(GainSplit, PartsOrderFromMaintenance) {
    const Comparison comparison = compare(Instance(caseSpec("16-example-1")));
    const std::optional<GainSplit> split = splitGain(comparison);
    ASSERT_TRUE(split);
    EXPECT_TRUE(split->proved);
    EXPECT_EQ(split->withoutMaintenance, 66);
    EXPECT_EQ(split->maintenance, 5);
    EXPECT_EQ(split->orderOverSpt, 33.0);
    EXPECT_EQ(split->orderOverLpt, 0.0);
    EXPECT_THAT(comparison.summary,
                HasSubstr("order gains 33 over SPT and nothing over LPT, and maintenance 5 more"));
}

TEST(GainSplit, SaysWhenMaintenanceGainsNothing) {
    const Comparison comparison = compare(fromJson(R"({"jobs": [{"p": 1}, {"p": 2}],
        "effect": {"position": {"power": 1}}, "activities": [{"duration": 9}]})"));
    EXPECT_EQ(splitGain(comparison)->maintenance, 0);
    EXPECT_THAT(comparison.summary, HasSubstr("none from maintenance"));
    EXPECT_FALSE(splitGain(compare(fromJson(R"({"jobs": [{"p": 1}]})"))));
}

TEST(FreeActivities, AreTheRequiredOnesThatNoJobFollows) {
    const Comparison comparison = compare(Instance(caseSpec("18-example-2-free-total")));
    EXPECT_THAT(freeActivities(comparison.instance(), comparison.best().schedule),
                testing::ElementsAre(1));
    EXPECT_THAT(comparison.summary, HasSubstr("New operator is required, but no job follows it"));

    InstanceSpec spec = caseSpec("18-example-2-free-total");
    spec.activities[1].beforeLastJob = true;
    const Instance mended(spec);
    EXPECT_TRUE(freeActivities(mended, solve(mended).schedule).empty());
}

} // namespace
} // namespace tempora::test
