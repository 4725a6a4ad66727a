#include "core/analysis/shape.h"
#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/partition/finding.h"
#include "core/methods/partition/machine_ends.h"
#include "core/methods/partition/subjects.h"
#include "core/methods/tracing.h"

#include <fmt/core.h>

namespace tempora::partition {
namespace {

/// Each job's time as a line in its start, and the order in which any one machine does best.
struct Deterioration {
    explicit Deterioration(const Analysis& analysis) {
        const Instance& instance = analysis.instance();
        const Machine& machine = instance.machine(0);
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            times.push_back(timeByStart(*machine.effect, job, machine.baseTime(job)));
            const bool grows = times.back().constant >= 0 && times.back().slope >= 0;
            if (!grows) {
                return;
            }
        }
        order = risingOrder(tabulate(instance.jobCount(), [&](JobId job) { return key(job); }));
        problem = {.machines = instance.machineCount(), .start = instance.start()};
        for (const JobId job : order) {
            problem.jobs.push_back({times[job].constant, 1 + times[job].slope});
        }
    }

    [[nodiscard]] double key(JobId job) const {
        return times[job].slope > 0 ? times[job].constant / times[job].slope : kInfinity;
    }

    std::vector<Line> times;
    /// Empty if some time may shrink.
    std::vector<JobId> order;
    EndsProblem problem;
};

Verdict applies(const Analysis& analysis) {
    const Effect& effect = *analysis.instance().machine(0).effect;
    Verdict verdict(analysis, {Feature::ParallelMachines, Feature::Added, Feature::Scaled});
    verdict.need(analysis.has(Feature::ParallelMachines), "parallel machines")
        .need(analysis.isMakespan(), "the makespan as objective");
    if (verdict && verdict.need(isAffine(effect.added) && isAffine(effect.scaled),
                                "times that are linear in the start")) {
        verdict.need(!analysis.fact<Deterioration>().order.empty(),
                     "times that never shrink with a later start");
    }
    return verdict;
}

Effort effort(const Analysis& analysis, const Options& options) {
    return effortOf(dealingWorkload(analysis.fact<Deterioration>().problem, options.epsilon),
                    analysis, options);
}

Outcome thinnedEnds(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto& facts = analysis.fact<Deterioration>();
    const double epsilon = context.options.epsilon;
    const Dealing dealing = dealJobs(facts.problem, epsilon, allowanceOf(context));
    std::vector<std::vector<JobId>> machines(instance.machineCount());
    for (std::size_t place = 0; place < facts.order.size(); ++place) {
        machines[dealing.machineOf[place]].push_back(facts.order[place]);
    }
    Finding finding{Schedule::onMachines(machines),
                    analysis.completionCost()->makespan * dealing.bound,
                    provedRatio(dealing.bound >= dealing.makespan, dealing.finished, epsilon)};
    if (context.trace != nullptr) {
        traceSort(*context.trace, instance, finding.schedule, facts.order,
                  {{"p", [&](JobId job) { return facts.times[job].constant; }},
                   {"rate", [&](JobId job) { return facts.times[job].slope; }},
                   {"p / rate", [&](JobId job) { return facts.key(job); }}},
                  "Take the jobs by rising p / rate, and try each on every machine. A state is the "
                  "machines' ends; the steps follow the way to the best of the last states.");
    }
    return conclude(
        instance, std::move(finding),
        fmt::format("Each time is p + rate·t, so each of the {} identical machines does "
                    "best by rising p / rate, and all that matters of the earlier jobs "
                    "is when the machines are free. {}",
                    instance.machineCount(), thinningSentence(epsilon, std::nullopt)));
}

} // namespace

std::vector<Method> deterioratingMachineMethods() {
    return {{.id = "machine-ends-fptas",
             .title = "Thinned ends of the machines",
             .rows = {"11.d"},
             .notation = "Pm | pj + aj·t | Cmax",
             .conditions = "Identical machines, and times that are constant or grow linearly with "
                           "the start. L is the logarithm of the range of the machines' ends.",
             .guarantee = Guarantee::Fptas,
             .complexity = "O(m²·n^m·(L/ε)^(m−1))",
             .citation = "Strusevich and Rustogi (2017), Theorem 11.5",
             .applies = applies,
             .effort = effort,
             .solve = thinnedEnds}};
}

} // namespace tempora::partition
