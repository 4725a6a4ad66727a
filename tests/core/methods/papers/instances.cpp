#include "tests/core/methods/papers/instances.h"

#include "core/timing/evaluator.h"
#include "tests/support/claims.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace tempora::test {

InstanceSpec shiftedJobs(Random& random, int count, std::string_view model, int most) {
    InstanceSpec spec = randomJobs(random, count, model, 0, most);
    spec.start = random.chance(0.5) ? random.below(15) : 0;
    const double speed = random.chance(0.3) ? 2 : 1;
    for (MachineSpec& machine : spec.machines) {
        machine.speed = speed;
    }
    return spec;
}

void setDueObjective(Random& random, InstanceSpec& spec, Aggregate aggregate) {
    const auto unitCost = [&](int most) { return static_cast<double>(random.between(0, most)); };
    spec.objective = {.kind = ObjectiveKind::DueAssignment,
                      .aggregate = aggregate,
                      .earliness = Value{unitCost(12)},
                      .tardiness = Value{unitCost(12)},
                      .position = unitCost(5),
                      .width = unitCost(8)};
    if (aggregate == Aggregate::Peak) {
        spec.objective.size = 0;
    }
}

double valueInOrder(const Instance& instance, std::span<const JobId> order) {
    return Evaluator(instance).value(Schedule::inOrder(order));
}

double bestWithAJobFirst(const Instance& instance, const std::vector<JobId>& order) {
    double best = kInfinity;
    for (const JobId first : order) {
        std::vector<JobId> moved = order;
        std::erase(moved, first);
        moved.insert(moved.begin(), first);
        best = std::min(best, valueInOrder(instance, moved));
    }
    return best;
}

void expectProves(std::string_view method, const InstanceSpec& spec, double optimum) {
    const Result result = solveBy(method, spec);
    EXPECT_EQ(result.status, Status::Optimal) << result.explanation;
    EXPECT_NEAR(result.value(), optimum, 1e-8 * std::max(1.0, std::abs(optimum)));
}

} // namespace tempora::test
