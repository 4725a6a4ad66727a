#include "core/search/exact/boxes/box_scope.h"

#include "core/search/exact/boxes/box_graph.h"

namespace tempora::exact {
namespace {

constexpr int kMostJobs = 24;

bool activityFits(const Problem& problem, ActivityId id) {
    const Instance& instance = problem.instance;
    const auto& [allowed, duration, effect, multiplier] = instance.activityOn(id, 0);
    // Only then does a recurring activity gain nothing unless a job follows it at once.
    if (instance.activity(id).use == Use::Recurring &&
        !(allowed && instance.activityCount() == 1 && !mayWait(instance) && multiplier.is(1) &&
          duration.formula == nullptr && instance.activity(id).perMachine >= problem.jobs)) {
        return false;
    }
    if (allowed && duration.formula != nullptr) {
        return duration.formula->historyDepth() == 0 &&
               !duration.formula->uses(Formula::Op::GroupJobs) &&
               problem.reach.duration(id, 0).least >= 0;
    }
    return !allowed ||
           (duration.carry.empty() && duration.constant >= 0 && duration.rate.least() >= 0);
}

bool jobFits(const Problem& problem, JobId job) {
    for (const Effect* effect : problem.reach.effectsOn(0)) {
        for (int position = 1; position <= problem.jobs; ++position) {
            if (effect->historyDepth() > 0 || !std::isfinite(effect->position.at(job, position))) {
                return false;
            }
        }
    }
    return problem.reach.time(job, 0).least >= 0;
}

} // namespace

bool boxesApply(const Problem& problem) {
    const Instance& instance = problem.instance;
    bool applies = problem.pruning.bounds && problem.costs.regular() && problem.costs.separable() &&
                   !problem.analysis.has(Feature::Rejection) && problem.machines == 1 &&
                   problem.jobs <= std::min(kMostJobs, instance.machine(0).capacity) &&
                   instance.start() >= 0 && std::ssize(wornActivities(instance)) <= kMostWears &&
                   !phasesOf(instance, 0).empty();
    for (ActivityId id = 0; applies && id < instance.activityCount(); ++id) {
        applies = activityFits(problem, id);
    }
    for (JobId job = 0; applies && job < problem.jobs; ++job) {
        applies = jobFits(problem, job);
    }
    return applies;
}

double workForBoxes(const Problem& problem) {
    const Instance& instance = problem.instance;
    const double phases =
        hasRecurringActivity(instance) ? 3 : static_cast<double>(phasesOf(instance, 0).size());
    const double arcs = std::ldexp(problem.jobs * (2 * phases - 1), problem.jobs - 1) *
                        (instance.machine(0).downtime ? 2 : 1);
    return 2 * kWorkForArc * arcs;
}

std::vector<ActivityId> wornActivities(const Instance& instance) {
    std::vector<ActivityId> worn;
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        if (instance.activityOn(id, 0).allowed && !instance.activityOn(id, 0).duration.rate.is(0)) {
            worn.push_back(id);
        }
    }
    return worn;
}

bool mayWait(const Instance& instance) {
    return instance.machine(0).downtime || instance.release().most() > 0 ||
           std::ranges::any_of(instance.activities(),
                               [](const Activity& rules) { return rules.earliest > 0; });
}

bool hasRecurringActivity(const Instance& instance) {
    return std::ranges::count(instance.activities(), Use::Recurring, &Activity::use) > 0;
}

} // namespace tempora::exact
