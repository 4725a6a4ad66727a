// Small instances on which a plausible shortcut gives a false proof.

#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"

#include <gtest/gtest.h>

namespace tempora {
namespace {

/// `optimum` comes from an enumeration outside this program.
void expectProved(std::string_view json, double optimum) {
    const Instance instance = test::fromJson(json);
    ASSERT_NEAR(test::optimumByEnumeration(instance), optimum, 1e-8 * optimum);
    const Solver solver(instance);
    const Options options{.timeLimit = 120};
    for (const Result& result : {solver.best(options), solver.by(*findMethod("search"), options)}) {
        EXPECT_EQ(result.status, Status::Optimal);
        test::expectTrueClaims(result, optimum);
    }
}

TEST(Traps, AWindowIsBoundedByJobsBetweenTheFirstAndTheLast) {
    expectProved(R"({"format": 1, "machines": 2, "start": 1.9,
        "jobs": [{"p": 3.7}, {"p": 0.4}, {"p": 4}, {"p": 6.9}, {"p": 8.4}, {"p": 9.8}],
        "objective": {"kind": "due_assignment", "aggregate": "peak", "size": 0,
                      "earliness": 10, "tardiness": 10, "position": 1}})",
                 41.5);
    expectProved(R"({"format": 1, "machines": 4, "shop": "flow",
        "jobs": [{"p": 93}, {"p": 59}, {"p": 88}, {"p": 60}, {"p": 98}],
        "effect": {"position": {"table": [1, 0, 0.34, 0.249, 0.249]}},
        "objective": {"kind": "due_assignment", "aggregate": "max", "size": 1.1, "slack": 4,
                      "earliness": 1, "tardiness": 4, "position": 1, "width": 2}})",
                 84.28);
}

TEST(Traps, AnEndingThatImprovedOneOrderMayImproveAnother) {
    expectProved(R"({"format": 1, "start": 13.8, "effect": {"factor": 0.7},
        "jobs": [{"p": 12, "weight": 5}, {"p": 10, "weight": 5}, {"p": 11, "weight": 2}],
        "objective": {"kind": "due_assignment", "aggregate": "max", "earliness": 1,
                      "tardiness": "weight", "position": 0.5, "width": 2}})",
                 25.8);
}

// The activity that ends later leaves a younger group once the downtime is over.
TEST(Traps, FinishingLaterMayPayBeforeAnActivityAndAWait) {
    expectProved(R"({"format": 1, "machines": [{"downtime": {"periods": [[9, 13]]}}],
        "jobs": [{"p": 10, "b": 0.2, "due": 19}, {"p": 5, "b": 0.2, "due": 22},
                 {"p": 3, "b": 0.12, "due": 13}, {"p": 0, "b": 0.1, "due": 15}],
        "effect": {"added": {"rate": "b"}},
        "activities": [{"use": "required", "duration": {"constant": 1, "rate": "b"},
                        "latest_start": 12}],
        "objective": {"kind": "max_lateness"}})",
                 9.4748);
    expectProved(R"({"format": 1, "machines": [{"downtime": {"work": 16, "rest": 3}}],
        "jobs": [{"p": 0, "b": 0.02}, {"p": 5, "b": 0.17}, {"p": 5, "b": 0.18},
                 {"p": 9, "b": 0.01}, {"p": 9, "b": 0.16}],
        "effect": {"carry": ["b"], "scaled": {"rate": 0.05}},
        "activities": [{"count": 2, "duration": 2, "earliest": 11}]})",
                 48.636875);
}

} // namespace
} // namespace tempora
