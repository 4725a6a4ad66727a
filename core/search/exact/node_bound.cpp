#include "core/search/exact/node_bound.h"

#include "core/engines/sorting.h"

namespace tempora::exact {
namespace {

std::vector<JobId> mandatoryBy(const Instance& instance, const std::vector<double>& keys) {
    std::vector<JobId> order = risingOrder(keys);
    std::erase_if(order, [&](JobId job) { return instance.mayReject(job); });
    return order;
}

} // namespace

NodeBound::NodeBound(const Problem& problem) : problem_(problem), earliestEnd_(problem.jobs) {
    const Instance& instance = problem.instance;
    topological_ = instance.precedence().empty() ? instance.jobIds()
                                                 : instance.precedence().topologicalOrder();
    work_ = tabulate(problem.jobs, [&](JobId job) {
        Time least = problem.leastTime(job, problem.machines - 1);
        for (MachineId machine = 0; machine < problem.machines && !instance.isFlowShop();
             ++machine) {
            least = std::min(least, problem.leastTime(job, machine));
        }
        return least;
    });
    const double cutoff = problem.cutoff();
    byUrgency_ = mandatoryBy(instance, tabulate(problem.jobs, [&](JobId job) {
                                 if (instance.objective().kind == ObjectiveKind::DueAssignment) {
                                     return -instance.objective().due.tardiness[job];
                                 }
                                 if (instance.objective().kind == ObjectiveKind::MaxCost &&
                                     problem.costs.regular()) {
                                     return problem.costs.deadline(job, cutoff);
                                 }
                                 return instance.due()[job];
                             }));
    byRatio_ = mandatoryBy(instance, tabulate(problem.jobs, [&](JobId job) {
                               return problem.costs.smithRatio(job, work_[job]);
                           }));
}

double NodeBound::operator()(const PartialSchedule& partial) {
    if (!problem_.timed) {
        return partial.tally().sum;
    }
    if (missesRequiredWindow(partial)) {
        return kInfinity;
    }
    findEarliestEnds(partial);
    if (free_.empty()) {
        const auto open = [&](JobId job) { return partial.isOpen(job); };
        if (std::ranges::any_of(byUrgency_, open)) {
            return kInfinity;
        }
    }
    return problem_.costs.separable() ? separableBound(partial) : dueBound(partial);
}

bool NodeBound::missesRequiredWindow(const PartialSchedule& partial) const {
    const Instance& instance = problem_.instance;
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const Activity& activity = instance.activity(id);
        if (activity.use != Use::Required || partial.uses(id) == activity.count) {
            continue;
        }
        // Twice the tolerance, since a step may take a hair less than no time.
        const Time latest = std::min(activity.latestStart, activity.latestEnd);
        bool possible = false;
        for (MachineId machine = 0; machine < problem_.machines && !possible; ++machine) {
            possible = instance.activityOn(id, machine).allowed &&
                       !exceeds(partial.freeAt(machine) * (1 - kTolerance) - kTolerance, latest);
        }
        if (!possible) {
            return true;
        }
    }
    return false;
}

void NodeBound::findEarliestEnds(const PartialSchedule& partial) {
    const Instance& instance = problem_.instance;
    const bool flow = instance.isFlowShop();
    free_.clear();
    for (MachineId machine = flow ? problem_.machines - 1 : 0; machine < problem_.machines;
         ++machine) {
        if (!partial.isFull(machine)) {
            free_.push_back(partial.freeAt(machine));
        }
    }
    std::ranges::sort(free_);
    for (const JobId job : topological_) {
        if (!partial.isOpen(job)) {
            earliestEnd_[job] = partial.end(job);
            continue;
        }
        Time ready = instance.release()[job];
        for (const JobId before : instance.precedence().predecessors(job)) {
            if (!partial.isOpen(before) || !instance.mayReject(before)) {
                ready = std::max(ready, earliestEnd_[before]);
            }
        }
        Time end = flow ? ready : kInfinity;
        for (MachineId machine = 0; machine < problem_.machines; ++machine) {
            const Time here = std::max(flow ? end : ready, partial.freeAt(machine)) +
                              problem_.leastTime(job, machine);
            end = flow || (here < end && !partial.isFull(machine)) ? here : end;
        }
        earliestEnd_[job] = end;
    }
}

Time NodeBound::whenDone(Time work) const {
    Time level = kInfinity;
    for (int used = 0; used < std::ssize(free_) && free_[used] < level; ++used) {
        work += free_[used];
        level = work / (used + 1);
    }
    return level;
}

// Of the k most urgent open jobs, some one ends after their work is done.
double NodeBound::loadedPeak(const PartialSchedule& partial) const {
    // Due dates and a common cost put the cheapest of these jobs last at any time.
    const bool lastIsCheapest =
        problem_.instance.objective().kind != ObjectiveKind::MaxCost && problem_.costs.regular();
    double peak = -kInfinity;
    Time work = 0;
    for (std::size_t k = 0; k < byUrgency_.size(); ++k) {
        if (!partial.isOpen(byUrgency_[k])) {
            continue;
        }
        work += work_[byUrgency_[k]];
        const Range end{whenDone(work), kInfinity};
        double least = problem_.costs.leastPeaked(byUrgency_[k], end);
        for (std::size_t i = 0; i < k && !lastIsCheapest && least > peak; ++i) {
            if (partial.isOpen(byUrgency_[i])) {
                least = std::min(least, problem_.costs.leastPeaked(byUrgency_[i], end));
            }
        }
        peak = std::max(peak, least);
    }
    return peak;
}

double NodeBound::loadedSum(const PartialSchedule& partial) const {
    if (!problem_.costs.regular() || free_.empty()) {
        return 0;
    }
    bounds::SmithSum sum(problem_.costs, free_[0], static_cast<double>(free_.size()));
    for (const JobId job : byRatio_) {
        if (partial.isOpen(job)) {
            sum.add(job, work_[job], 0, earliestEnd_[job]);
        }
    }
    return sum.value();
}

double NodeBound::separableBound(const PartialSchedule& partial) const {
    const bounds::JobCosts& costs = problem_.costs;
    Tally tally = partial.tally();
    double mandatorySum = 0;
    bool runsAny = tally.peak > -kInfinity;
    double leastPeak = 0;
    for (JobId job = 0; job < problem_.jobs; ++job) {
        if (!partial.isOpen(job)) {
            continue;
        }
        const double rejection = problem_.instance.rejectionCost()[job];
        if (earliestEnd_[job] == kInfinity) {
            tally.sum += rejection;
            continue;
        }
        const Range end{earliestEnd_[job], kInfinity};
        if (rejection < kInfinity) {
            tally.sum += std::min(rejection, costs.leastSummed(job, end));
            leastPeak = std::min(leastPeak, costs.leastPeaked(job, end));
        } else {
            runsAny = true;
            mandatorySum += costs.leastSummed(job, end);
            tally.peak = std::max(tally.peak, costs.leastPeaked(job, end));
        }
    }
    if (costs.hasSum()) {
        tally.sum += std::max(mandatorySum, loadedSum(partial));
    }
    if (costs.peakWeight() == 0 || tally.sum == kInfinity) {
        return tally.sum;
    }
    return tally.sum +
           costs.peakWeight() * (runsAny ? std::max(tally.peak, loadedPeak(partial)) : leastPeak);
}

// The best window for the jobs that have run, and for the open ones as if they ended at their
// earliest and cost nothing when early.
double NodeBound::dueBound(const PartialSchedule& partial) {
    const Instance& instance = problem_.instance;
    DueAssignment due = instance.objective().due;
    points_.clear();
    for (JobId job = 0; job < problem_.jobs; ++job) {
        if (partial.end(job) != kNotRun) {
            points_.push_back(duePoint(instance, job, partial.end(job)));
        }
    }
    Time work = 0;
    Time mostAllowance = 0;
    for (const JobId job : byUrgency_) {
        if (!partial.isOpen(job)) {
            continue;
        }
        DuePoint point = duePoint(instance, job, earliestEnd_[job]);
        point.earliness = 0;
        if (due.aggregate != Aggregate::Sum) {
            // Of the jobs so far, whose tardiness costs no less, one ends after their work is done.
            work += work_[job];
            mostAllowance = std::max(mostAllowance, earliestEnd_[job] - point.time);
            point.time = std::max(point.time, whenDone(work) - mostAllowance);
        }
        points_.push_back(point);
    }
    if (points_.empty()) {
        return partial.tally().sum;
    }
    if (!due.freeStart) {
        const DueWindow window = bestWindow(due, points_);
        return partial.tally().sum + dueCost(due, points_, window).total;
    }
    // A later start is an earlier window. The lift keeps that window clear of 0.
    const DueWindow fixed{*due.from, *due.size};
    const Time lift = fixed.size + std::abs(due.slack) * instance.machine(0).p.most();
    for (DuePoint& point : points_) {
        point.time += lift;
    }
    due.from.reset();
    due.position = 0;
    due.width = 0;
    const Time opens = std::min(bestWindow(due, points_).from, fixed.from + lift);
    for (DuePoint& point : points_) {
        point.time += fixed.from - opens;
    }
    return partial.tally().sum + dueCost(instance.objective().due, points_, fixed).total;
}

} // namespace tempora::exact
