#include "tests/bench/rows/row_case.h"
#include "tests/support/random_instances.h"
#include "tests/support/random_orders.h"

namespace tempora::bench {
namespace {

constexpr int kMillion = 1'000'000;

using Finish = void (*)(Random&, InstanceSpec&);

RowCase row(std::string id, int size, const std::string& objective, Finish finish,
            double growth = 1) {
    const auto make = [=](Random& random, int jobs) {
        InstanceSpec spec =
            test::randomJobs(random, jobs, R"({"objective": {"kind": ")" + objective + "\"}}");
        test::addRealColumn(random, spec, "p", 1, 100);
        finish(random, spec);
        return spec;
    };
    return {std::move(id), size, growth, make};
}

void addDueDates(Random& random, InstanceSpec& spec) {
    test::addRealColumn(random, spec, "due", 0, 35.0 * spec.jobs.size());
}

void addWeights(Random& random, InstanceSpec& spec) {
    test::addRealColumn(random, spec, "weight", 1, 10);
}

void addReleasesAndArcs(Random& random, InstanceSpec& spec) {
    test::addRealColumn(random, spec, "release", 0, 50.0 * spec.jobs.size());
    test::addRandomArcs(random, spec, spec.jobs.size() / 2);
}

void makeFlowShop(Random& random, InstanceSpec& spec) {
    spec.shop = Shop::Flow;
    spec.machines.resize(2);
    test::makeUnrelated(random, spec, 1, kMillion);
}

void addSpeeds(Random& random, InstanceSpec& spec) {
    spec.machines.resize(50);
    for (MachineSpec& machine : spec.machines) {
        machine.speed = random.real(0.5, 3);
    }
}

void addCapacities(Random& random, InstanceSpec& spec) {
    addSpeeds(random, spec);
    spec.machines.resize(8);
    for (MachineSpec& machine : spec.machines) {
        machine.capacity = spec.jobs.size() / 7 + 1;
    }
}

/// Three chains, tied together so that the order is not series-parallel but stays as wide.
void addThreeChains(Random& random, InstanceSpec& spec) {
    addWeights(random, spec);
    const int jobs = spec.jobs.size();
    test::Arcs arcs{{0, jobs - 2}, {1, jobs - 1}};
    for (int job = 3; job < jobs; ++job) {
        arcs.emplace_back(job - 3, job);
    }
    test::addArcs(spec, arcs);
}

} // namespace

std::vector<RowCase> classicalRows() {
    return {
        row("1.a", kMillion, "max_lateness", addDueDates),
        row("1.b", kMillion, "late_jobs", addDueDates),
        row("1.d", kMillion, "makespan", addReleasesAndArcs),
        row("1.e", kMillion, "makespan", makeFlowShop),
        row("1.f", kMillion, "makespan",
            [](Random&, InstanceSpec& spec) { spec.machines.resize(50); }),
        row("2.a", kMillion, "total_completion", [](Random&, InstanceSpec&) {}),
        row("2.b", kMillion, "weighted_completion", addWeights),
        row("2.c", kMillion, "total_completion", addSpeeds),
        row("2.d", kMillion, "total_completion", addCapacities),
        row("3.a", 100'000, "weighted_completion",
            [](Random& random, InstanceSpec& spec) {
                addWeights(random, spec);
                test::addSeriesParallel(random, spec);
            }),
        row("3.b", 300, "weighted_completion", addThreeChains, 3),
        row(
            "4.a", 1000, "total_completion",
            [](Random& random, InstanceSpec& spec) {
                spec.machines.resize(5);
                test::makeUnrelated(random, spec, 1, kMillion);
            },
            3),
    };
}

} // namespace tempora::bench
