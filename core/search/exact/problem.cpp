#include "core/search/exact/problem.h"

#include "core/model/spec.h"

namespace tempora::exact {
namespace {

bool hasArcs(const Instance& instance, JobId job) {
    const Precedence& precedence = instance.precedence();
    return !precedence.predecessors(job).empty() || !precedence.successors(job).empty();
}

bool areTwinJobs(const Instance& instance, JobId a, JobId b) {
    const JobValues& offset = instance.objective().maxCost.offset;
    if (instance.machine(0).p[a] != instance.machine(0).p[b] || offset[a] != offset[b] ||
        hasArcs(instance, a) || hasArcs(instance, b)) {
        return false;
    }
    const JobTable& table = instance.spec().jobs;
    for (int index = 0; index < table.columnCount(); ++index) {
        const Column& column = table.column(index);
        const bool text = column.kind(a) == CellKind::Text && column.kind(b) == CellKind::Text;
        if (!text && column.cell(a) != column.cell(b)) {
            return false;
        }
    }
    return true;
}

bool areTwinMachines(const Instance& instance, MachineId a, MachineId b) {
    const Machine& one = instance.machine(a);
    const Machine& other = instance.machine(b);
    if (one.speed != other.speed || one.capacity != other.capacity || one.p != other.p ||
        one.downtime != other.downtime || *one.effect != *other.effect) {
        return false;
    }
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const ActivityOnMachine& here = instance.activityOn(id, a);
        const ActivityOnMachine& there = instance.activityOn(id, b);
        if (here.allowed != there.allowed ||
            (here.allowed && (here.duration != there.duration || *here.effect != *there.effect ||
                              here.multiplier != there.multiplier))) {
            return false;
        }
    }
    return true;
}

/// For each item, the nearest earlier one that is its twin.
template <class AreTwins> std::vector<int> twins(int count, const AreTwins& areTwins) {
    constexpr int kFarthest = 256;
    std::vector<int> twin(count, kNone);
    for (int item = 0; item < count; ++item) {
        for (int earlier = item - 1; earlier >= std::max(0, item - kFarthest); --earlier) {
            if (areTwins(earlier, item)) {
                twin[item] = earlier;
                break;
            }
        }
    }
    return twin;
}

} // namespace

Problem::Problem(const Analysis& analysed, Incumbent& best, Pruning allowed)
    : analysis(analysed), instance(analysed.instance()), reach(analysed.fact<bounds::Reach>()),
      costs(analysed.fact<bounds::JobCosts>()), granularity(analysed.fact<bounds::Granularity>()),
      incumbent(best), pruning(allowed), jobs(instance.jobCount()),
      machines(instance.machineCount()) {
    using enum Feature;
    timed = !analysis.has(FreeStart) ||
            analysis.features().within({FreeStart, ParallelMachines, FlowShop, Speeds,
                                        UnrelatedTimes, MachineEffects, Capacity, Precedence,
                                        Rejection, Position, Cumulative, Factor});
    twinJob = twins(
        jobs, [&](JobId a, JobId b) { return pruning.symmetry && areTwinJobs(instance, a, b); });
    twinMachine = twins(machines, [&](MachineId a, MachineId b) {
        return pruning.symmetry && !instance.isFlowShop() && areTwinMachines(instance, a, b);
    });
    for (MachineId machine = 0; machine < machines; ++machine) {
        timers.emplace_back(instance, machine);
    }
    for (JobId job = 0; job < jobs; ++job) {
        jobClass.push_back(twinJob[job] == kNone ? job : jobClass[twinJob[job]]);
        for (MachineId machine = 0; machine < machines; ++machine) {
            const MachineId twin = twinMachine[machine];
            leastTimes.push_back(twin == kNone ? std::max(0.0, reach.time(job, machine).least)
                                               : leastTime(job, twin));
        }
    }
    for (JobId job = 0; job < jobs && jobs <= kMostJobsInSet; ++job) {
        allJobs |= only(job);
        mandatory |= instance.mayReject(job) ? 0 : only(job);
        predecessors.push_back(0);
        for (const JobId before : instance.precedence().predecessors(job)) {
            predecessors.back() |= only(before);
        }
    }
}

double Problem::rejectionOf(JobSet set) const {
    double cost = 0;
    for (const JobId job : JobsOf(set)) {
        cost += instance.rejectionCost()[job];
    }
    return cost;
}

void Problem::raiseBound(double bound) const {
    // Bounds that were found by pruning hold only for schedules better than the best one.
    incumbent.raiseBound(bound >= cutoff() ? kInfinity : granularity.roundValue(bound));
}

} // namespace tempora::exact
