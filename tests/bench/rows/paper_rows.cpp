#include "tests/bench/rows/row_case.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>

namespace tempora::bench {
namespace {

using Maker = std::function<InstanceSpec(Random&, int jobs)>;
using Change = std::function<void(Random&, InstanceSpec&)>;

/// `keys` are further keys of the instance, each with its comma.
Maker dueJobs(std::string_view objective, std::string_view keys = "", const Change& change = {}) {
    const std::string model =
        fmt::format(R"({{{} "objective": {{"kind": "due_assignment", {}}}}})", keys, objective);
    return [=](Random& random, int jobs) {
        InstanceSpec spec = test::randomJobs(random, jobs, model, 1, 100);
        if (change) {
            change(random, spec);
        }
        return spec;
    };
}

Maker costJobs(const char* cost, Criterion criterion, int arcsPerJob = 2) {
    return [=](Random& random, int jobs) {
        InstanceSpec spec = test::randomJobs(random, jobs, "{}", 1, 100);
        test::addRealColumn(random, spec, "weight", 0.5, 2);
        Numbers low(jobs);
        Numbers high(jobs);
        for (int job = 0; job < jobs; ++job) {
            low[job] = random.real(0, 50.0 * jobs);
            high[job] = low[job] + random.real(0, 25.0 * jobs);
        }
        spec.jobs.setNumbers("low", low);
        spec.jobs.setNumbers("high", high);
        test::addRandomArcs(random, spec, arcsPerJob * jobs);
        spec.objective = {.kind = ObjectiveKind::MaxCost,
                          .cost = cost,
                          .low = "low",
                          .high = "high",
                          .criterion = criterion};
        return spec;
    };
}

void addLearning(Random& random, InstanceSpec& spec) {
    test::addRealColumn(random, spec, "a", -0.5, 0);
}

void addRejection(Random& random, InstanceSpec& spec) {
    test::addRealColumn(random, spec, "reject", 0, 300);
}

void addLearningAndRejection(Random& random, InstanceSpec& spec) {
    addLearning(random, spec);
    addRejection(random, spec);
}

void addWear(Random& random, InstanceSpec& spec) {
    test::addRealColumn(random, spec, "b", 0, 1e-5);
}

void makeEqualOnUniformMachines(Random& random, InstanceSpec& spec) {
    test::addWholeColumn(random, spec, "p", 7, 7);
    for (MachineSpec& machine : spec.machines) {
        machine.speed = random.real(1, 3);
    }
    // A date that costs nothing leaves no machine that need not be tried.
    spec.objective.position = 0;
}

void makeUnrelated(Random& random, InstanceSpec& spec) {
    test::makeUnrelated(random, spec, 1, 100);
}

} // namespace

std::vector<RowCase> paperRows() {
    constexpr int kMillion = 1'000'000;
    const std::string peak = R"("aggregate": "peak", "size": 0, "tardiness": 6, "position": 3, )";
    const std::string dear = peak + R"("earliness": 12)";
    const std::string cheap = peak + R"("earliness": 2)";
    const std::string costs = R"("earliness": 3, "tardiness": 5, "position": 1, "width": 2, )";
    const std::string largest = costs + R"("aggregate": "max")";
    const std::string summed = costs + R"("aggregate": "sum", "slack": 1)";
    const std::string_view ownLearning = R"("effect": {"position": {"power": "a"}},)";
    const std::string_view shortening = R"("effect": {"scaled": {"rate": -1e-8}},)";
    const std::string_view flow = R"("machines": 5, "shop": "flow",)";
    return {
        {"date.a", 1000, 3, dueJobs(dear, ownLearning, addLearning)},
        {"date.b", kMillion, 1, dueJobs(dear, R"("effect": {"position": {"power": -0.2}},)")},
        {"date.c", 1000, 3, dueJobs(cheap, ownLearning, addLearningAndRejection)},
        {"date.d", 1000, 3, dueJobs(dear, ownLearning, addLearningAndRejection)},
        {"date.e", 3000, 2, dueJobs(dear, "", addRejection)},
        {"date.f", kMillion, 1, dueJobs(dear, R"("effect": {"added": {"rate": "b"}},)", addWear)},
        {"date.g", kMillion, 1,
         dueJobs(dear, R"("machines": 30, "effect": {"position": {"power": -0.2}},)",
                 makeEqualOnUniformMachines)},
        {"date.h", kMillion, 1, dueJobs(dear, R"("machines": 2, "shop": "flow",)", makeUnrelated)},
        {"date.i", kMillion, 1, dueJobs(dear, flow)},
        {"window.a", kMillion, 1,
         dueJobs(largest + R"(, "from": 4e7, "size": 1e6, "free_start": true)", shortening)},
        {"window.b", kMillion, 1, dueJobs(largest + R"(, "size": 1e6)", shortening)},
        {"window.c", kMillion, 1, dueJobs(largest + R"(, "from": 1e6)", shortening)},
        {"window.d", kMillion, 1, dueJobs(largest, shortening)},
        {"cost.a", 5000, 2, costJobs("weight*C", Criterion::Worst, 0)},
        {"cost.b", 5000, 2, costJobs("weight*sqrt(C)", Criterion::Best)},
        {"cost.c", 500'000, 1, costJobs("sqrt(C)", Criterion::Worst)},
        {"cost.d", 5000, 2, costJobs("2*C", Criterion::Regret)},
        {"cost.e", 5000, 2, costJobs("C", Criterion::Regret)},
        {"cost.f", 400, 3, costJobs("weight*C", Criterion::Regret)},
        {"allowance.a", kMillion, 1, dueJobs(summed + R"(, "size": 0)", flow)},
        {"allowance.b", kMillion, 1, dueJobs(summed, flow)},
        {"allowance.c", kMillion, 1, dueJobs(largest + R"(, "slack": 5, "size": 0)", flow)},
        {"allowance.d", kMillion, 1, dueJobs(largest + R"(, "slack": 5)", flow)},
    };
}

} // namespace tempora::bench
