#include "core/search/exact/flow/flow_tables.h"

#include "core/engines/sorting.h"
#include "core/search/exact/subset_times.h"

namespace tempora::exact {
namespace {

bool usesDeadlines(const Problem& problem) {
    return problem.instance.objective().kind == ObjectiveKind::MaxCost;
}

} // namespace

std::optional<FlowTables> FlowTables::build(const Problem& problem, Meter& meter) {
    const bounds::JobCosts& costs = problem.costs;
    if (!problem.pruning.bounds || !costs.regular() || !SubsetTimes::fits(problem)) {
        return std::nullopt;
    }
    const std::optional<SubsetTimes> times = SubsetTimes::build(problem, meter);
    if (!times) {
        return std::nullopt;
    }
    const std::vector<Time> dates = tabulate(problem.jobs, [&](JobId job) {
        return costs.isBottleneck()
                   ? costs.deadline(job, usesDeadlines(problem) ? problem.cutoff() : 0)
                   : 0;
    });
    const std::size_t machines = problem.machines;
    FlowTables tables(problem);
    tables.entries_.resize(problem.allJobs * machines);
    tables.entries_.resize((problem.allJobs + 1) * machines, {0, 0, -kInfinity});
    for (JobSet done = problem.allJobs; done-- > 0;) {
        const JobSet open = times->free(done, 0).least < kInfinity ? problem.allJobs & ~done : 0;
        for (const JobId job : JobsOf(open)) {
            Time tail = 0;
            for (MachineId id = problem.machines - 1;
                 id >= 0 && (problem.predecessors[job] & open) == 0; --id) {
                const Time own = times->time(done, job, id).least;
                const Time soonest = times->free(done, id).least;
                const Entry& rest = tables.entries_[(done | only(job)) * machines + id];
                Entry& entry = tables.entries_[done * machines + id];
                tail += own;
                // For now, `sum` is the cost at the soonest time.
                entry.sum =
                    std::min(entry.sum, costs.leastSummed(job, {soonest + tail, kInfinity}) +
                                            rest.sum + rest.rate * (soonest + own));
                entry.rate =
                    std::min(entry.rate, costs.slope(job, soonest + tail).least + rest.rate);
                entry.lateness =
                    std::min(entry.lateness, std::max(tail - dates[job], own + rest.lateness));
            }
        }
        for (MachineId id = 0; id < problem.machines && open != 0; ++id) {
            Entry& entry = tables.entries_[done * machines + id];
            entry.sum -= entry.rate * times->free(done, id).least;
        }
        if (done % 64 == 0 && !meter.spend(4 * problem.jobs * problem.machines)) {
            return std::nullopt;
        }
    }
    return tables;
}

double FlowTables::bound(JobSet done, const Time* free, Tally tally) const {
    double sum = 0;
    Time lateness = -kInfinity;
    for (MachineId id = 0; id < problem_->machines; ++id) {
        const Entry& entry = entries_[done * problem_->machines + id];
        sum = std::max(sum, entry.sum + entry.rate * free[id]);
        lateness = std::max(lateness, free[id] + entry.lateness);
    }
    if (usesDeadlines(*problem_)) {
        return lateness >= 0 ? kInfinity : tally.peak;
    }
    const double weight = problem_->costs.peakWeight();
    return tally.sum + sum + (weight > 0 ? weight * std::max(tally.peak, lateness) : 0);
}

} // namespace tempora::exact
