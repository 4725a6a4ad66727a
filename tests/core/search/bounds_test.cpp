#include "core/io/instance_json.h"
#include "core/search/bounds/lower_bound.h"
#include "tests/core/search/harness.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace tempora::test {
namespace {

double boundOf(std::initializer_list<double> times, std::string_view model) {
    std::string jobs;
    for (const double p : times) {
        jobs += fmt::format(R"({}{{"p": {}}})", jobs.empty() ? "" : ",", p);
    }
    return bounds::lowerBound(
        Analysis(Instance(readInstanceJson(fmt::format(R"({{"jobs": [{}], {}}})", jobs, model)))));
}

TEST(LowerBound, SharesTheLoadAndRoundsUp) {
    EXPECT_EQ(boundOf({3, 3, 2, 2, 1}, R"("machines": 2)"), 6);
    EXPECT_EQ(boundOf({4, 4, 4, 4, 4, 4}, R"("machines": [{"speed": 1}, {"speed": 2}])"), 8);
}

TEST(LowerBound, CountsTheJobsThatMustShareAMachine) {
    // One of three machines gets three of the seven.
    EXPECT_EQ(boundOf({10, 10, 10, 10, 10, 10, 9}, R"("machines": 3)"), 29);
}

TEST(LowerBound, PacksJobsBetweenStops) {
    // No two fit into one period: 2·(10 + 5) + 6.
    EXPECT_EQ(boundOf({6, 7, 7}, R"("machines": [{"downtime": {"work": 10, "rest": 5}}])"), 36);
    EXPECT_EQ(boundOf({6, 7, 7},
                      R"("activities": [{"use": "recurring", "duration": 5, "latest_start": 10}])"),
              30);
}

TEST(LowerBound, MatchesPositionsWithTimes) {
    // Longest first: 3·1 + 2·2 + 1·3.
    EXPECT_DOUBLE_EQ(boundOf({1, 2, 3}, R"("effect": {"position": {"power": 1}})"), 10);
}

TEST(LowerBound, AddsHeadsAndTailsInAFlowShop) {
    // The slow machine works for 12, after 1 at least and before 1 at least.
    EXPECT_EQ(boundOf({1, 2, 3}, R"("shop": "flow", "machines": [{}, {"speed": 0.5}, {}])"), 14);
}

TEST(LowerBound, NeverExceedsTheOptimumOfPackings) {
    const auto generate = [](Random& random) {
        const std::array models{
            R"({"machines": 2})",
            R"({"machines": 3})",
            R"({"machines": [{}, {"speed": 2}]})",
            R"({"machines": [{"downtime": {"work": 20, "rest": 3}}]})",
            R"({"start": 7, "machines": [{"downtime": {"work": 20, "rest": 3, "resumable": true}}]})",
            R"({"activities": [{"use": "recurring", "duration": 3, "latest_end": 24}]})"};
        InstanceSpec spec =
            randomJobs(random, 9, models[random.below(models.size())], random.between(0, 9));
        if (random.chance(0.3)) {
            addRealColumn(random, spec, "p", 1, 20);
        }
        return spec;
    };
    int met = 0;
    forSeeded(300, generate, [&](const Analysis& analysis) {
        const double optimum = provedValue(analysis);
        const double bound = bounds::lowerBound(analysis);
        EXPECT_FALSE(exceeds(bound, optimum)) << bound << " is above " << optimum;
        met += nearlyEqual(bound, optimum) ? 1 : 0;
    });
    EXPECT_GT(met, 120);
}

TEST(LowerBound, StaysCloseAtTenThousandJobs) {
    // With equal times every order is optimal, and the value is a plain sum.
    Random random(1);
    const int jobs = 10'000;
    const Analysis analysis{Instance(randomJobs(
        random, jobs,
        R"({"effect": {"position": {"power": 0.3}}, "objective": {"kind": "total_completion"}})", 5,
        5))};
    double optimum = 0;
    for (int r = 1; r <= jobs; ++r) {
        optimum += (jobs - r + 1) * 5 * std::pow(r, 0.3);
    }
    EXPECT_LE(bounds::lowerBound(analysis), optimum);
    EXPECT_GE(bounds::lowerBound(analysis), 0.98 * optimum);
}

} // namespace
} // namespace tempora::test
