#include "core/timing/due_window.h"
#include "core/timing/evaluator.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace tempora {
namespace {

/// The least of a convex function, by ternary search.
double leastOn(double low, double high, const std::function<double(double)>& function) {
    for (int i = 0; i < 55; ++i) {
        const double a = (2 * low + high) / 3;
        const double b = (low + 2 * high) / 3;
        (function(a) <= function(b) ? high = b : low = a);
    }
    return function(low);
}

TEST(DueWindow, IsAsCheapAsTernarySearchFinds) {
    for (int seed = 0; seed < 400; ++seed) {
        Random random(seed);
        const std::vector<double> distinct = {0, 1};
        DueAssignment due{.aggregate = static_cast<Aggregate>(seed % 3),
                          .earliness = JobValues(distinct),
                          .position = 0.5 * random.below(7),
                          .width = 0.5 * random.below(7)};
        due.from = random.chance(0.3) ? std::optional<Time>(random.below(30)) : std::nullopt;
        due.size = random.chance(0.4) ? std::optional<Time>(random.below(3) * 4) : std::nullopt;
        std::vector<DuePoint> points(random.between(1, 6));
        for (DuePoint& point : points) {
            point = {random.real(-5, 40), 1.0 * random.below(6), 1.0 * random.below(6)};
        }
        const DueWindow best = bestWindow(due, points);
        const double expected =
            leastOn(due.from.value_or(0), due.from.value_or(50), [&](Time from) {
                return leastOn(due.size.value_or(0), due.size.value_or(50),
                               [&](Time size) { return dueCost(due, points, {from, size}).total; });
            });
        EXPECT_GE(std::min(best.from, best.size), 0);
        EXPECT_EQ(best.from, due.from.value_or(best.from));
        EXPECT_EQ(best.size, due.size.value_or(best.size));
        ASSERT_NEAR(dueCost(due, points, best).total, expected, 1e-5) << "seed " << seed;
    }
}

TEST(FreeStart, IsAsCheapAsTernarySearchFinds) {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        InstanceSpec spec = test::randomJobs(random, 5, R"({"effect": {"scaled": {"rate": "b"}},
            "objective": {"kind": "due_assignment", "aggregate": "sum", "earliness": "a", "tardiness": 3,
                          "from": 70, "size": 4, "free_start": true}})");
        test::addWholeColumn(random, spec, "a", 0, 6);
        test::addRealColumn(random, spec, "b", -0.012, 0.012);
        spec.objective.aggregate = static_cast<Aggregate>(seed % 3);
        const Instance free(spec);
        const Schedule order = Schedule::inOrder(free.jobIds());
        spec.objective.freeStart = false;
        const double expected = leastOn(0, 74, [&](Time start) {
            spec.start = start;
            return Evaluator(Instance(spec)).value(order);
        });
        if (expected < kInfinity) {
            EXPECT_NEAR(Evaluator(free).value(order), expected, 1e-5) << "seed " << seed;
        }
    }
}

} // namespace
} // namespace tempora
