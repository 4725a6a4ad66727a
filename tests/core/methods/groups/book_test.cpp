#include "core/methods/groups/groups_methods.h"
#include "core/methods/groups/structures/backward_pass.h"
#include "core/solver/activity_curve.h"
#include "core/timing/evaluator.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"

#include <gmock/gmock.h>

#include <set>

namespace tempora::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

double valueOf(const Instance& instance, std::vector<std::vector<std::string>> machines) {
    return Evaluator(instance).value(instance.resolve({"", std::move(machines)}));
}

std::vector<double> weightsOf(std::string_view json, const groups::Layout& layout,
                              const std::vector<int>& sizes) {
    const Analysis analysis(fromJson(json));
    groups::BackwardPass pass(analysis);
    pass.prepare(layout, sizes);
    std::vector<double> weights(pass.slotCount());
    pass.weigh(0, weights);
    return weights;
}

std::vector<double> curveOf(const std::string& name) {
    const Solver solver{Instance(caseSpec(name))};
    std::vector<double> values;
    for (const ActivityPoint& point : activityCurve(solver, solver.best())) {
        values.push_back(point.value);
    }
    return values;
}

TEST(GroupRows, EachIsProvedOnAllItsCasesByAMethodThatNamesIt) {
    std::set<std::string_view> rows;
    for (const Method& method : groupMethods()) {
        for (const std::string_view row : method.rows) {
            const std::vector<std::string> names = caseNames("row-" + std::string(row));
            EXPECT_FALSE(names.empty()) << row;
            for (const std::string& name : names) {
                SCOPED_TRACE(name);
                const Result result = solveBy(method.id, caseSpec(name));
                EXPECT_EQ(result.status, Status::Optimal);
                expectTrueClaims(result, notedOptimum(name));
            }
            rows.insert(row);
        }
    }
    EXPECT_EQ(rows.size(), 33U);
}

TEST(GroupExamples, EveryMethodThatAppliesProvesTheNotedOptimum) {
    const std::set<std::string> others = {"11-deteriorating-makespan", "17-uneven-groups",
                                          "18-example-2-free-makespan"};
    for (const char* chapter : {"11-", "12-", "15-", "16-", "17-", "18-", "20-"}) {
        for (const std::string& name : caseNames(chapter)) {
            SCOPED_TRACE(name);
            const Analysis analysis{Instance(caseSpec(name))};
            int proofs = 0;
            for (const Method& method : groupMethods()) {
                if (method.applies(analysis)) {
                    const Result result = solveBy(method.id, caseSpec(name), {.recordSteps = true});
                    expectTrueClaims(result, notedOptimum(name));
                    EXPECT_EQ(result.status == Status::Optimal, !others.contains(name))
                        << method.id;
                    proofs += result.status == Status::Optimal && result.steps.size() > 1 ? 1 : 0;
                }
            }
            EXPECT_EQ(proofs == 0, others.contains(name));
        }
    }
}

TEST(GroupExamples, AWinnerWithANegativeTimeIsOnlyABound) {
    const Result result = solveBy("group-matching", caseSpec("18-example-2-free-makespan"));
    EXPECT_EQ(result.status, Status::Unknown);
    ASSERT_TRUE(result.bound);
    EXPECT_NEAR(*result.bound, 64.35045534, 1e-6);
    EXPECT_THAT(result.explanation, testing::HasSubstr("lower bound"));
}

TEST(GroupErrata, TheGroupWithPlainWeightsRunsLast) {
    const Instance positional(caseSpec("16-example-1"));
    EXPECT_EQ(valueOf(positional, {{"J4", "A1", "J5", "A2", "J1", "J2", "J3", "J6"}}), 61);
    EXPECT_EQ(valueOf(positional, {{"J1", "J2", "J3", "J6", "A1", "J4", "A2", "J5"}}), 104);
    const Instance timed(caseSpec("17-example-3"));
    EXPECT_NEAR(valueOf(timed, {{"J6", "J4", "J2", "A1", "J5", "J3", "J1"}}), 37.318, 1e-9);
    EXPECT_NEAR(valueOf(timed, {{"J5", "J3", "J1", "A1", "J6", "J4", "J2"}}), 37.45575, 1e-9);
}

TEST(GroupErrata, ValuesByTheNumberOfGroups) {
    EXPECT_THAT(curveOf("16-bisection"), testing::ElementsAre(21, 16, 17, 20, 23, 26));
    std::vector<double> table = curveOf("17-example-3");
    table.resize(4);
    EXPECT_THAT(table, Pointwise(DoubleNear(1e-9), {38.76632, 37.318, 40.5175, 44.5075}));
}

TEST(GroupErrata, WeightsOfTheBackwardPass) {
    EXPECT_THAT(weightsOf(R"({"jobs": [{"p": 1}, {"p": 1}, {"p": 1}],
                    "effect": {"added": {"rate": 0.25}, "position": {"power": 1}}})",
                          {{0}}, {3}),
                Pointwise(DoubleNear(1e-12), {2.625, 3.5, 3.0}));
    EXPECT_THAT(weightsOf(R"({"jobs": [{"p": 1}, {"p": 1}, {"p": 1}],
                    "activities": [{}, {"duration": {"formula": "F1"}}]})",
                          {{0}, {0, 0}, {0, 1}}, {1, 1, 1}),
                testing::ElementsAre(2, 1, 1));
    EXPECT_THAT(weightsOf(R"({"jobs": [{"p": 1}, {"p": 1}], "effect": {"added": {"rate": 0.5}},
                    "objective": {"kind": "total_completion"}})",
                          {{0}}, {2}),
                testing::ElementsAre(2.5, 1));
}

TEST(GroupErrata, LearningLeavesAMachineIdle) {
    const Instance instance = fromJson(R"({"jobs": [{"p": 1}, {"p": 2}, {"p": 40}], "machines": 2,
        "effect": {"position": {"power": -0.5}}, "objective": {"kind": "total_completion"}})");
    const Result result = solveBy("group-matching", instance.spec());
    EXPECT_NEAR(result.value(), 28.92, 0.005);
    EXPECT_TRUE(result.schedule.machines[1].empty());
    EXPECT_NEAR(valueOf(instance, {{"J1", "J3"}, {"J2"}}), 32.28, 0.005);
}

} // namespace
} // namespace tempora::test
