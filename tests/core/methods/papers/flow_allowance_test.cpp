#include "tests/core/methods/papers/instances.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

namespace tempora::test {
namespace {

InstanceSpec allowanceJobs(Random& random, int count, Aggregate aggregate) {
    InstanceSpec spec = shiftedJobs(random, count, R"({"machines": 5, "shop": "flow"})", 30);
    spec.machines.resize(random.between(1, 5));
    setDueObjective(random, spec, aggregate);
    const bool summed = aggregate == Aggregate::Sum;
    spec.objective.slack = (summed ? 1.0 : std::ssize(spec.machines)) / spec.machines[0].speed;
    if (random.chance(0.5)) {
        spec.objective.size = summed ? 0 : random.below(40);
    }
    if (!summed && random.chance(0.3)) {
        spec.objective.from = random.below(60);
    }
    return spec;
}

std::vector<JobId> shortestFirst(const Instance& instance) {
    std::vector<JobId> order = instance.jobIds();
    std::ranges::stable_sort(order, {}, [&](JobId job) { return instance.machine(0).p[job]; });
    return order;
}

/// The paper's Algorithms 1 and 2: each candidate from this rank up is built and timed in full.
double bestCandidate(const Instance& instance, int leastRank) {
    const int n = instance.jobCount();
    const DueAssignment& due = instance.objective().due;
    const auto weight = [&](int i) {
        return std::min({due.earliness[0] * i + n * due.position,
                         due.size ? kInfinity : n * due.width, due.tardiness[0] * (n - i)});
    };
    const std::vector<JobId> sorted = shortestFirst(instance);
    double best = kInfinity;
    for (int rank = leastRank; rank <= n; ++rank) {
        std::vector<int> positions(rank - 1);
        std::iota(positions.begin(), positions.end(), 2);
        std::ranges::sort(positions, std::greater{}, weight);
        std::vector<JobId> order = sorted;
        order[0] = sorted[rank - 1];
        for (int i = 0; i < rank - 1; ++i) {
            order[positions[i] - 1] = sorted[i];
        }
        best = std::min(best, valueInOrder(instance, order));
    }
    return best;
}

TEST(SummedAllowance, MatchesEnumeration) {
    expectMatchesEnumeration(
        "allowance-sum",
        [](Random& random) { return allowanceJobs(random, random.between(1, 6), Aggregate::Sum); },
        300);
}

TEST(SummedAllowance, MatchesThePapersQuadraticAlgorithm) {
    Random random(1);
    for (int round = 0; round < 100; ++round) {
        SCOPED_TRACE(round);
        const InstanceSpec spec = allowanceJobs(random, 40, Aggregate::Sum);
        expectProves("allowance-sum", spec, bestCandidate(Instance(spec), 1));
    }
}

TEST(SummedAllowance, StartsOneCandidateSoonerThanThePaperSays) {
    EXPECT_DOUBLE_EQ(bestCandidate(Instance(caseSpec("allowance-example")), 2), 12317);
    expectProves("allowance-sum", caseSpec("allowance-example"), 12070);
    EXPECT_DOUBLE_EQ(bestCandidate(Instance(caseSpec("allowance-v-shape")), 3), 360);
    EXPECT_EQ(solveBy("allowance-sum", caseSpec("allowance-v-shape")).schedule.jobs(),
              (std::vector<JobId>{1, 0, 2, 3}));
}

TEST(LargestAllowance, MatchesEnumerationAndThePapersSpt) {
    expectMatchesEnumeration(
        "allowance-max",
        [](Random& random) { return allowanceJobs(random, random.between(1, 6), Aggregate::Max); },
        150);
    Random random(2);
    for (int round = 0; round < 40; ++round) {
        const Instance instance(allowanceJobs(random, 30, Aggregate::Max));
        expectProves("allowance-max", instance.spec(),
                     valueInOrder(instance, shortestFirst(instance)));
    }
}

TEST(FlowAllowance, RefusesJustOutsideItsConditions) {
    InstanceSpec summed = caseSpec("row-allowance.a");
    summed.objective.size = 4;
    expectRefuses("allowance-sum", summed, "size");
    summed.objective.size = 0;
    summed.objective.slack = 2;
    expectRefuses("allowance-sum", summed, "slack");
    InstanceSpec largest = caseSpec("row-allowance.c");
    largest.objective.slack = 1;
    expectRefuses("allowance-max", largest, "slack");
}

} // namespace
} // namespace tempora::test
