#include "core/solver/starting_points.h"

#include "core/engines/sorting.h"
#include "core/methods/rules/list_rules.h"
#include "core/model/spec.h"
#include "core/solver/candidates.h"
#include "core/solver/settle.h"

#include <algorithm>
#include <queue>

namespace tempora {
namespace {

void dropConstraints(InstanceSpec& spec) {
    spec.schedules.clear();
    spec.precedence.clear();
    spec.jobs.removeColumn("reject");
    if (spec.jobs.find("release") != nullptr) {
        // A formula may name the column, so it stays.
        spec.jobs.setNumbers("release", std::vector<double>(spec.jobs.size()));
    }
    for (MachineSpec& machine : spec.machines) {
        machine.downtime.reset();
    }
    if (spec.objective.criterion == Criterion::Regret) {
        spec.objective.criterion = Criterion::Worst;
    }
}

void dropWeights(InstanceSpec& spec) {
    if (spec.objective.kind != ObjectiveKind::Makespan) {
        spec.objective = {.kind = ObjectiveKind::TotalCompletion};
    }
}

void dropActivities(InstanceSpec& spec) {
    spec.activities.clear();
}

void dropEffects(InstanceSpec& spec) {
    spec.effect = {};
    dropActivities(spec);
    for (MachineSpec& machine : spec.machines) {
        machine.effect.reset();
    }
}

using Relaxation = void(InstanceSpec&);

/// Relaxes step by step until a theorem applies. Adds its own schedule, which keeps its machines
/// and activities, and its order of jobs under all the instance's rules.
void addNearestTheorem(const Instance& instance, const Context& context,
                       std::initializer_list<Relaxation*> relaxations,
                       std::vector<Schedule>& starts) {
    Options quiet = context.options;
    quiet.onProgress = {};
    const Context brief{quiet, context.deadline.within(context.deadline.secondsLeft() / 10)};
    InstanceSpec spec = instance.spec();
    for (Relaxation* relax : relaxations) {
        relax(spec);
        const Analysis relaxed{Instance(spec)};
        const std::vector<Candidate> candidates = candidatesFor(relaxed, quiet);
        if (brief.deadline.reached()) {
            return;
        }
        if (candidates.empty() || candidates[0].effort.seconds > brief.deadline.secondsLeft() / 2) {
            continue;
        }
        Result result = runMethod(*candidates[0].method, relaxed, brief);
        if (result.timetable) {
            const std::vector<JobId> order = risingOrder(result.timetable->completion);
            starts.push_back(std::move(result.schedule));
            starts.push_back(*listSchedule(instance, order, brief.deadline).schedule);
            return;
        }
    }
}

/// The order in which the jobs would start if each free machine took, of those released, the one
/// with the least key. The clock is rough: it knows normal times only.
std::vector<JobId> withoutWaiting(const Instance& instance, std::span<const double> keys) {
    const JobValues& release = instance.release();
    const std::vector<JobId> arrivals =
        risingOrder(tabulate(instance.jobCount(), [&](JobId job) { return release[job]; }));
    std::priority_queue<std::pair<double, JobId>> released;
    std::vector<JobId> order;
    Time now = instance.start();
    for (auto next = arrivals.begin(); order.size() < arrivals.size();) {
        now = released.empty() ? std::max(now, release[*next]) : now;
        for (; next != arrivals.end() && release[*next] <= now; ++next) {
            released.emplace(-keys[*next], *next);
        }
        now += instance.machine(0).baseTime(order.emplace_back(released.top().second)) /
               instance.sequenceCount();
        released.pop();
    }
    return order;
}

} // namespace

std::vector<Schedule> startingPoints(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const Context rules{context.options,
                        context.deadline.within(context.deadline.secondsLeft() / 4)};
    std::vector<Schedule> starts = {*sptRule().solve(analysis, rules).schedule};
    if (!context.deadline.reached()) {
        starts.push_back(*lptRule().solve(analysis, rules).schedule);
    }
    // Up to here, exact search is quicker than any preparation.
    constexpr int kTiny = 8;
    if (instance.jobCount() <= kTiny) {
        return starts;
    }
    const bool releases = analysis.has(Feature::Release);
    const auto addRule = [&](bool useful, const auto& key) {
        if (useful && !rules.deadline.reached()) {
            const std::vector<double> keys = tabulate(instance.jobCount(), key);
            const std::vector<JobId> order =
                releases ? withoutWaiting(instance, keys) : risingOrder(keys);
            starts.push_back(*listSchedule(instance, order, rules.deadline).schedule);
        }
    };
    addRule(releases || !instance.weight().isConstant(), [&](JobId job) {
        const double weight = instance.weight()[job];
        return weight > 0 ? instance.machine(0).p[job] / weight : kInfinity;
    });
    addRule(!instance.due().isConstant(), [&](JobId job) { return instance.due()[job]; });
    addRule(releases, [&](JobId job) { return instance.release()[job]; });
    if (const DueAssignment& due = instance.objective().due;
        instance.objective().kind == ObjectiveKind::DueAssignment) {
        addRule(!due.tardiness.isConstant(), [&](JobId job) { return -due.tardiness[job]; });
        // V-shaped: the jobs that mind lateness more come first, the longest of them earliest.
        addRule(due.aggregate == Aggregate::Sum, [&](JobId job) {
            const double early = due.earliness[job];
            const double late = due.tardiness[job];
            const bool leads = late > early || (late == early && job % 2 == 0);
            return instance.machine(0).p[job] / (leads ? -early - kTolerance : late + kTolerance);
        });
    }
    if (!rules.deadline.reached()) {
        addNearestTheorem(instance, context, {dropConstraints, dropWeights, dropActivities},
                          starts);
    }
    if (!rules.deadline.reached()) {
        addNearestTheorem(instance, context, {dropEffects, dropConstraints}, starts);
    }
    return starts;
}

} // namespace tempora
