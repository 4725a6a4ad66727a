#include "core/io/instance_json.h"
#include "core/methods/rules/list_rules.h"
#include "core/search/local/local_search.h"
#include "core/search/local/moves.h"
#include "core/search/local/sweep.h"
#include "core/solver/solver.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace tempora {
namespace {

/// The search ends on reaching the optimum, which it is given as a bound; the deadline only keeps a
/// broken search from running for ever.
void expectReachesOptimum(const InstanceSpec& spec) {
    SCOPED_TRACE(writeInstanceJson(spec));
    const Solver solver{Instance(spec)};
    const double optimum = test::optimumByEnumeration(Instance(spec));
    if (optimum == kInfinity) {
        return;
    }
    const Options options;
    const Context context{options, Deadline(30)};
    Incumbent incumbent(solver.instance(), context);
    incumbent.offer(*listSchedule(solver.instance(), solver.instance().jobIds()).schedule);
    incumbent.raiseBound(optimum + 1e-9);
    makeLocalSearch(solver.analysis(), incumbent, 1)->run(context.deadline);
    EXPECT_NEAR(incumbent.value(), optimum, 1e-6 * (1 + std::abs(optimum)));
}

TEST(LocalSearch, ReachesTheOptimumOfMixedInstances) {
    for (int seed = 0; seed < 150 && !HasFailure(); ++seed) {
        Random random(seed);
        expectReachesOptimum(test::randomMix(random, 4));
    }
}

TEST(LocalSearch, ReachesTheOptimumOfEachSpecialKind) {
    const std::string due =
        R"({"objective": {"kind": "due_assignment", "aggregate": "sum", "earliness": "a",
        "tardiness": "weight", "from": 31, "size": 0)";
    for (const std::string& model : std::vector<std::string>{
             R"({"start": 3, "objective": {"kind": "weighted_tardiness"}})", due + "}}",
             due + R"(, "free_start": true}})", R"({"machines": 3, "shop": "flow"})",
             R"({"machines": 3, "shop": "flow", "objective": {"kind": "total_completion"}})",
             R"({"machines": 3, "shop": "flow", "start": 2,
                 "objective": {"kind": "weighted_tardiness"}})",
             R"({"machines": 3})", R"({"machines": [{"downtime": {"work": 25, "rest": 4}}]})"}) {
        for (int seed = 0; seed < 10 && !HasFailure(); ++seed) {
            Random random(seed);
            InstanceSpec spec = test::randomJobs(random, 6, model);
            test::addWholeColumn(random, spec, "weight", 0, 9);
            test::addWholeColumn(random, spec, "a", 0, 9);
            test::addWholeColumn(random, spec, "due", 0, 50);
            if (spec.shop == Shop::Flow) {
                test::makeUnrelated(random, spec);
            }
            expectReachesOptimum(spec);
        }
    }
}

TEST(LocalSearch, PricesMovesAsTheEvaluatorDoes) {
    int compared = 0;
    for (int seed = 0; seed < 150; ++seed) {
        Random random(seed);
        const Solver solver(Instance(test::randomMix(random, 20)), {.timeLimit = 0});
        const Instance& instance = solver.instance();
        local::Lanes lanes(instance);
        local::Moves moves(instance, lanes, random);
        lanes.load(*listSchedule(instance, instance.jobIds()).schedule);
        moves.recount();
        Evaluator evaluator(instance);
        for (int i = 0; i < 100 && evaluator.value(lanes.schedule()) < kInfinity; ++i) {
            const bool drawn = moves.draw();
            const local::Score score =
                drawn ? lanes.tryOut(moves.changes(), moves.rejectionChange()) : local::Score{1};
            if (score.untimed == 0) {
                lanes.apply(moves.changes(), moves.rejectionChange());
                moves.accept();
                ASSERT_NEAR(score.value, evaluator.value(lanes.schedule()),
                            1e-7 * (1 + std::abs(score.value)))
                    << writeInstanceJson(instance.spec());
                ++compared;
            }
        }
    }
    EXPECT_GT(compared, 3000);
}

TEST(LocalSearch, SweepsSortWeightedJobsIntoSmithsOrder) {
    Random random(3);
    InstanceSpec spec =
        test::randomJobs(random, 60, R"({"objective": {"kind": "weighted_completion"}})");
    test::addWholeColumn(random, spec, "weight", 1, 9);
    const Instance instance(spec);
    Sequence steps = Schedule::inOrder(instance.jobIds()).machines[0];
    for (int pass = 0; pass < 60; ++pass) {
        local::sweep(instance, 0, steps, 1, {});
    }
    EXPECT_TRUE(std::ranges::is_sorted(steps, {}, [&](Step step) {
        return instance.machine(0).p[step.id()] / instance.weight()[step.id()];
    }));
}

} // namespace
} // namespace tempora
