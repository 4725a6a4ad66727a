#include "core/timing/evaluator.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

namespace tempora {
namespace {

using Names = std::vector<std::vector<std::string>>;

Names orderOf(std::string_view rule, std::string_view json) {
    const Instance instance = test::fromJson(json);
    return instance.named(test::solveBy(rule, instance.spec()).schedule, "").machines;
}

TEST(ListRules, GiveTheValuesOfTheLessons) {
    const std::vector<std::tuple<std::string, double, double>> lessons = {
        {"16-example-1", 99, 66},
        {"07-v-shape", 336, 336},
        {"08-pyramid", 431, 431},
        {"10-sanding", 42.6, 35.4},
        {"11-deteriorating-makespan", 36, 36}};
    for (const auto& [name, spt, lpt] : lessons) {
        EXPECT_NEAR(test::solveBy("spt", test::caseSpec(name)).value(), spt, 1e-9) << name;
        EXPECT_NEAR(test::solveBy("lpt", test::caseSpec(name)).value(), lpt, 1e-9) << name;
    }
    EXPECT_EQ(test::solveBy("lpt", test::caseSpec("01-lpt-worst-case")).value(), 7);
}

TEST(ListRules, KeepPrecedenceTiesAndCapacity) {
    EXPECT_EQ(
        orderOf(
            "spt",
            R"({"jobs": [{"p": 1}, {"p": 3}, {"p": 2, "release": 50}, {"p": 2}], "precedence": [["J2", "J1"]]})"),
        (Names{{"J3", "J4", "J2", "J1"}}));
    EXPECT_EQ(
        orderOf(
            "lpt",
            R"({"jobs": [{"p": 4}, {"p": 4}, {"p": 4}], "machines": [{}, {"speed": 9, "capacity": 1}, {}]})"),
        (Names{{"J2"}, {"J1"}, {"J3"}}));
}

TEST(ListRules, InsertARecurringActivityOnlyWhenNeeded) {
    EXPECT_EQ(
        orderOf(
            "spt",
            R"({"jobs": [{"p": 2}, {"p": 3}, {"p": 4}], "activities": [{"use": "recurring", "duration": 1, "latest_end": 6}, {}]})"),
        (Names{{"J1", "J2", "A1", "J3"}}));
}

TEST(ListRules, PlaceRequiredActivitiesWhereTheyCostLeast) {
    for (int seed = 0; seed < 20; ++seed) {
        Random random(seed);
        const InstanceSpec spec =
            test::randomJobs(random, 5, R"({"effect": {"position": {"power": 0.7}},
            "activities": [{"use": "required", "duration": 3, "latest_start": 30}, {"use": "required", "duration": {"rate": 0.2}}],
            "objective": {"kind": "total_completion"}})");
        const Result rule = test::solveBy("lpt", spec);
        Evaluator evaluator{Instance(spec)};
        double least = kInfinity;
        test::forEachSchedule(Instance(spec), [&](const Schedule& schedule) {
            if (schedule.jobs() == rule.schedule.jobs()) {
                least = std::min(least, evaluator.value(schedule));
            }
        });
        EXPECT_DOUBLE_EQ(rule.value(), least);
    }
}

TEST(ListRules, MeetWindowsWhereThePlacementsAreTooManyToTry) {
    Random random(1);
    const InstanceSpec spec = test::randomJobs(random, 400, R"({"activities": [
        {"use": "required", "duration": 5, "latest_end": 900, "count": 2},
        {"use": "required", "duration": 5, "earliest": 100, "latest_start": 140},
        {"use": "required", "duration": 5, "before_last_job": true}]})");
    EXPECT_EQ(test::solveBy("spt", spec).status, Status::Feasible);
}

TEST(ListRules, SayWhyTheyHaveNoSchedule) {
    const Result result = test::solveBy(
        "lpt",
        test::fromJson(R"({"jobs": [{"p": 10}, {"p": 1}], "effect": {"added": {"rate": -0.5}}})")
            .spec());
    EXPECT_EQ(result.status, Status::Unknown);
    EXPECT_NE(result.explanation.find("J2 would take a negative time"), std::string::npos);
}

} // namespace
} // namespace tempora
