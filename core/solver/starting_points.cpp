#include "core/solver/starting_points.h"

#include "core/engines/sorting.h"
#include "core/methods/rules/list_rules.h"
#include "core/model/spec.h"
#include "core/solver/candidates.h"
#include "core/solver/settle.h"

#include <algorithm>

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

/// Adds the theorem's own schedule, which keeps its machines and activities, and its order of jobs
/// under all the instance's rules.
void addNearestTheorem(const Instance& instance, const Context& context,
                       std::vector<Schedule>& starts) {
    Options quiet = context.options;
    quiet.onProgress = {};
    const Context brief{quiet, context.deadline.within(context.deadline.secondsLeft() / 10)};
    InstanceSpec spec = instance.spec();
    for (const auto relax : {dropConstraints, dropWeights, dropActivities}) {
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
    const auto addRule = [&](bool useful, const auto& key) {
        if (useful && !rules.deadline.reached()) {
            const std::vector<JobId> order = risingOrder(tabulate(instance.jobCount(), key));
            starts.push_back(*listSchedule(instance, order, rules.deadline).schedule);
        }
    };
    addRule(!instance.weight().isConstant(), [&](JobId job) {
        const double weight = instance.weight()[job];
        return weight > 0 ? instance.machine(0).p[job] / weight : kInfinity;
    });
    addRule(!instance.due().isConstant(), [&](JobId job) { return instance.due()[job]; });
    addRule(analysis.has(Feature::Release), [&](JobId job) { return instance.release()[job]; });
    if (!rules.deadline.reached()) {
        addNearestTheorem(instance, context, starts);
    }
    return starts;
}

} // namespace tempora
