#include "core/solver/optional_activities.h"

#include "core/model/spec.h"

#include <algorithm>

namespace tempora {

bool isOptional(const Activity& activity) {
    return activity.use == Use::Optional ||
           (activity.use == Use::Recurring && activity.latestStart == kInfinity &&
            activity.latestEnd == kInfinity && activity.earliest == 0);
}

int optionalActivityCount(const Instance& instance) {
    long long count = 0;
    for (const Activity& activity : instance.activities()) {
        count += isOptional(activity) ? activity.count : 0;
    }
    return static_cast<int>(std::min<long long>(count, kUnlimited));
}

int optionalActivitiesUsed(const Instance& instance, const Schedule& schedule) {
    int used = 0;
    for (const Sequence& sequence : schedule.machines) {
        const auto lastJob = std::find_if(sequence.rbegin(), sequence.rend(),
                                          [](Step step) { return step.isJob(); });
        used += static_cast<int>(std::count_if(lastJob, sequence.rend(), [&](Step step) {
            return step.isActivity() && isOptional(instance.activity(step.id()));
        }));
    }
    return used;
}

Result bestWithUses(const Solver& solver, std::span<const int> uses, Options options) {
    const Instance& instance = solver.instance();
    InstanceSpec spec = instance.spec();
    spec.schedules.clear();
    spec.activities.clear();
    std::vector<ActivityId> original;
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const bool optional = isOptional(instance.activity(id));
        if (optional && uses[id] == 0) {
            continue;
        }
        original.push_back(id);
        ActivitySpec& activity = spec.activities.emplace_back(instance.spec().activities[id]);
        activity.name = instance.activityName(id);
        if (optional) {
            activity.use = Use::Required;
            activity.count = uses[id];
            activity.beforeLastJob = true;
        }
    }
    options.recordSteps = false;
    options.onProgress = nullptr;
    Result fixed = solve(Instance(std::move(spec)), options);
    if (!fixed.timetable) {
        return fixed;
    }
    for (Sequence& sequence : fixed.schedule.machines) {
        for (Step& step : sequence) {
            step = step.isJob() ? step : Step::activity(original[step.id()]);
        }
    }
    Result result = solver.judge(std::move(fixed.schedule));
    // Regret is measured against optima that the change of activities has moved.
    if (result.timetable && fixed.status == Status::Optimal &&
        instance.objective().maxCost.criterion != Criterion::Regret) {
        result.status = Status::Optimal;
    }
    return result;
}

} // namespace tempora
