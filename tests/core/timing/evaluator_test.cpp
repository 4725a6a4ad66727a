// Every expected time here is worked out from the definitions in docs/model.md.

#include "core/timing/evaluator.h"
#include "tests/support/cases.h"

#include <gtest/gtest.h>

namespace tempora {
namespace {

using Names = std::vector<std::vector<std::string>>;

Evaluation timed(const std::string& keys, const Names& steps) {
    const Instance instance = test::fromJson(
        R"({"jobs": [{"p": 4, "w": 0.5, "due": 5}, {"p": 2, "w": 2, "due": 5, "reject": 9}], )" +
        keys + "}");
    return evaluate(instance, instance.resolve({"", steps}));
}

double valueOf(const std::string& keys, const Names& steps = {{"J1", "J2"}}) {
    const Evaluation result = timed(keys, steps);
    EXPECT_EQ(result.violation, "");
    return result ? result.timetable->value : kUndefined;
}

std::string downtime(const std::string& keys) {
    return R"("machines": [{"downtime": {)" + keys + "}}]";
}

TEST(Timing, AppliesEachPartOfAnEffect) {
    EXPECT_DOUBLE_EQ(valueOf(R"("effect": {"position": {"power": "w"}})"), 4 + 2 * 4);
    EXPECT_DOUBLE_EQ(valueOf(R"("effect": {"position": {"exponential": 3}})"), 4 + 2 * 3);
    EXPECT_DOUBLE_EQ(valueOf(R"("effect": {"added": {"rate": 3, "power": 0.5}})"), 4 + 2 + 3 * 2);
    EXPECT_DOUBLE_EQ(valueOf(R"("start": 1, "effect": {"scaled": {"rate": 0.5}})"),
                     1 + 6 + 2 * 4.5);
    EXPECT_DOUBLE_EQ(
        valueOf(R"("machines": [{"speed": 2}], "effect": {"cumulative": {"rate": 1}})"), 2 + 5);
    EXPECT_DOUBLE_EQ(
        valueOf(R"("effect": {"cumulative": {"formula": "1 + Q", "of": "w"}, "factor": 2})"),
        8 + 6);
}

TEST(Timing, StartsANewGroupAfterAnActivity) {
    const Names steps = {{"J1", "A1", "J2"}};
    EXPECT_DOUBLE_EQ(
        valueOf(
            R"("effect": {"added": {"rate": 1}}, "activities": [{"duration": {"constant": 1, "rate": "w"}}])",
            steps),
        4 + 3 + 2);
    EXPECT_DOUBLE_EQ(
        valueOf(R"("activities": [{"duration": {"formula": "t + n + F1"}, "multiplier": "w"}])",
                steps),
        4 + 9 + 4);
    EXPECT_DOUBLE_EQ(
        valueOf(
            R"("activities": [{"earliest": 7, "effect": {"carry": [0.5], "position": {"formula": "n1 + r"}}}])",
            steps),
        7 + (2 + 2) * 2);
}

TEST(Timing, WaitsOrPausesForDowntime) {
    EXPECT_DOUBLE_EQ(valueOf(downtime(R"("periods": [[5, 8]])")), 10);
    EXPECT_DOUBLE_EQ(valueOf(downtime(R"("periods": [[5, 8]], "resumable": true)")), 9);
    EXPECT_DOUBLE_EQ(valueOf(downtime(R"("periods": [[6, 8]])")), 6);
    EXPECT_DOUBLE_EQ(valueOf(downtime(R"("work": 5, "rest": 2)")), 9);
    // Six units of work in 6144 stretches, with a pause between each two.
    EXPECT_DOUBLE_EQ(valueOf(downtime(R"("work": 0.0009765625, "rest": 1, "resumable": true)")),
                     6 + 6143);
}

TEST(Timing, WaitsUntilAShrinkingJobFits) {
    // J1 takes 4 from time 0, 3.2 from time 4, and first fits from time 8.
    const std::string shifts = downtime(R"("work": 3, "rest": 1)");
    const auto endOf = [&](const std::string& effect) {
        return valueOf(shifts + R"(, "effect": )" + effect, {{"J1"}}) - 9;
    };
    EXPECT_NEAR(endOf(R"({"added": {"rate": -0.2}})"), 8 + 2.4, 1e-12);
    // Here every curve rises, but a negative factor turns it round: (4·(−1) + 0.2·t)·(−1).
    const std::string turned =
        R"({"added": {"rate": 0.2}, "cumulative": {"formula": "Q - 1"}, "factor": -1})";
    EXPECT_NEAR(endOf(turned), 8 + 2.4, 1e-12);
}

TEST(Timing, CouplesMachinesByFlowAndPrecedence) {
    EXPECT_DOUBLE_EQ(valueOf(R"("machines": 3, "shop": "flow")"), 14);
    EXPECT_DOUBLE_EQ(valueOf(R"("machines": 3, "shop": "flow", "precedence": [["J1", "J2"]])"), 18);
    EXPECT_DOUBLE_EQ(valueOf(R"("machines": 2, "precedence": [["J2", "J1"]])", {{"J1"}, {"J2"}}),
                     6);
    EXPECT_DOUBLE_EQ(valueOf(R"("precedence": [["J2", "J1"]])", {{"J1"}}), 4 + 9);
}

TEST(Timing, PricesEachObjective) {
    const auto under = [](const std::string& keys) {
        return valueOf(R"("objective": {"kind": )" + keys + "}");
    };
    EXPECT_DOUBLE_EQ(under(R"("total_completion")"), 10);
    EXPECT_DOUBLE_EQ(under(R"("combined", "makespan": 2, "total": 3, "power": 2)"), 12 + 3 * 52);
    EXPECT_DOUBLE_EQ(under(R"("max_lateness")"), 1);
    EXPECT_DOUBLE_EQ(under(R"("late_jobs")"), 1);
    EXPECT_DOUBLE_EQ(
        under(R"("max_cost", "cost": "w*C", "low": "w", "high": "due", "criterion": "worst")"), 17);
    EXPECT_DOUBLE_EQ(
        under(R"("due_assignment", "aggregate": "max", "earliness": 1, "tardiness": 3, "size": 0)"),
        1.5);
    EXPECT_DOUBLE_EQ(
        under(
            R"("due_assignment", "aggregate": "sum", "earliness": 1, "tardiness": 3, "from": 20, "size": 0, "free_start": true)"),
        2);
}

TEST(Timing, SaysWhyAScheduleIsInfeasible) {
    const std::vector<std::tuple<std::string, Names, std::string>> faults = {
        {R"("start": 0)", {{"J2"}}, "J1 is left out"},
        {R"("start": 0)", {{"J1", "J1"}}, "twice"},
        {R"("precedence": [["J2", "J1"]])", {{"J1", "J2"}}, "J1 cannot start before J2"},
        {R"("effect": {"added": {"rate": -1}})",
         {{"J1", "J2"}},
         "J2 would take a negative time, -2"},
        {R"("effect": {"position": {"table": [1]}})",
         {{"J1", "J2"}},
         "J2 is undefined at position 2"},
        {R"("effect": {"position": {"power": 5000}})", {{"J1", "J2"}}, "overflows"},
        {downtime(R"("work": 3, "rest": 1)"), {{"J1"}}, "J1 takes 4 and never fits"},
        {R"("machines": [{"capacity": 1}])", {{"J1", "J2"}}, "at most 1 job"},
        {R"("activities": [{"use": "required"}])", {{"J1"}}, "A1 is required"},
        {R"("activities": [{"latest_start": 3}])", {{"J1", "A1"}}, "misses its window"},
        {R"("activities": [{"jobs_before": [2, 2]}])", {{"J1", "A1"}}, "at least 2"},
        {R"("activities": [{"before_last_job": true}])", {{"J1", "A1"}}, "Some job must follow"},
        {R"("activities": [{}, {}], "activity_order": "listed")",
         {{"A2", "A1", "J1"}},
         "must come before"},
        {R"("activities": [{"use": "recurring", "latest_start": 5}])",
         {{"J1", "J2"}},
         "recurring A1"}};
    for (const auto& [keys, steps, words] : faults) {
        const Evaluation result = timed(keys, steps);
        EXPECT_FALSE(result) << keys;
        EXPECT_NE(result.violation.find(words), std::string::npos) << result.violation;
    }
}

} // namespace
} // namespace tempora
