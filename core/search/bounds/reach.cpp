#include "core/search/bounds/reach.h"

#include <cmath>

namespace tempora::bounds {
namespace {

/// Up to this many operations or steps, each is looked at by itself.
constexpr int kFewSteps = 1000;

} // namespace

Reach::Reach(const Analysis& analysis)
    : instance_(analysis.instance()), machines_(instance_.machineCount()) {
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        auto& [effects, multiplier] = machines_[machine];
        effects.push_back(instance_.machine(machine).effect);
        for (ActivityId id = 0; id < instance_.activityCount(); ++id) {
            const ActivityOnMachine& on = instance_.activityOn(id, machine);
            if (!on.allowed) {
                continue;
            }
            if (on.effect != effects.front() && on.effect != effects.back()) {
                effects.push_back(on.effect);
            }
            if (!on.multiplier.is(1)) {
                const int uses = instance_.activity(id).count;
                const Range each = interval::hull(rangeOf(on.multiplier, kNone), {1, 1});
                const Range all{std::pow(each.least, uses), std::pow(each.most, uses)};
                multiplier = multiplier * (each.least < 0 ? interval::kAll : all);
            }
        }
    }
    if (!analysis.has(Feature::FreeStart)) {
        findHorizon();
    }
}

Situation Reach::anywhere(const Effect& effect) const {
    const int jobs = instance_.jobCount();
    const bool regrouped = instance_.activityCount() > 0;
    Situation situation{.lastPosition = std::max(1, jobs),
                        .age = {regrouped ? 0 : instance_.start(), horizon_},
                        .finished = {0, regrouped ? horizon_ : 0}};
    if (effect.cumulative && jobs > kFewSteps) {
        situation.cumulative = rangeOf(effect.cumulativeOf, kNone) * interval::between(0, jobs);
    } else if (effect.cumulative) {
        for (JobId job = 0; job < jobs; ++job) {
            situation.cumulative =
                situation.cumulative + interval::between(0, effect.cumulativeOf[job]);
        }
    }
    return situation;
}

Range Reach::time(JobId job, MachineId machine) const {
    const Range base = baseTimeRange(instance_.machine(machine), job);
    Range time{kInfinity, -kInfinity};
    for (const Effect* effect : effectsOn(machine)) {
        time = interval::hull(time, effect->isNone()
                                        ? base
                                        : EffectRange(*effect, anywhere(*effect)).time(job, base));
    }
    return time * multiplier(machine);
}

Range Reach::duration(ActivityId activity, MachineId machine) const {
    const Range any{0, horizon_};
    return durationRange(instance_.activityOn(activity, machine).duration,
                         {.age = any, .finished = any}, any);
}

Time Reach::lastInterruption() const {
    Time last = std::max(instance_.start(), instance_.release().most());
    for (const Activity& activity : instance_.activities()) {
        last = std::max(last, activity.earliest);
    }
    for (const Machine& machine : instance_.machines()) {
        if (!machine.downtime.periods.empty()) {
            last = std::max(last, machine.downtime.periods.back().to);
        }
    }
    return last;
}

Time Reach::longestStep(JobId job) const {
    Time longest = 0;
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        longest = std::max(longest, time(job, machine).most);
    }
    return longest;
}

Time Reach::longestActivity(ActivityId activity) const {
    Time longest = 0;
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        if (instance_.activityOn(activity, machine).allowed) {
            longest = std::max(longest, duration(activity, machine).most);
        }
    }
    const Activity& rules = instance_.activity(activity);
    return longest + (rules.use == Use::Recurring ? rules.earliest : 0);
}

// After the last release and downtime some step is always running, so the steps' lengths add up
// to a horizon. Each horizon bounds those lengths anew.
void Reach::findHorizon() {
    const auto isPeriodic = [](const Machine& machine) { return machine.downtime.isPeriodic(); };
    const double operations = 1.0 * instance_.jobCount() * instance_.machineCount();
    if (std::ranges::any_of(instance_.machines(), isPeriodic) ||
        instance_.activityCount() > kFewSteps) {
        return;
    }
    const int visits = instance_.isFlowShop() ? instance_.machineCount() : 1;
    double steps = 1.0 * instance_.jobCount() * visits;
    for (const Activity& activity : instance_.activities()) {
        steps += activity.count;
    }
    const auto summed = [&] {
        Time total = lastInterruption();
        if (operations > kFewSteps) {
            total += 1.0 * instance_.jobCount() * visits * longestStep(kNone);
        }
        for (JobId job = 0; operations <= kFewSteps && job < instance_.jobCount(); ++job) {
            total += visits * longestStep(job);
        }
        for (ActivityId id = 0; id < instance_.activityCount(); ++id) {
            if (instance_.activity(id).count > 0) {
                total += instance_.activity(id).count * longestActivity(id);
            }
        }
        return total;
    };
    horizon_ = summed();
    if (horizon_ < kInfinity || operations > kFewSteps || steps > kFewSteps) {
        return;
    }
    horizon_ = lastInterruption();
    for (int step = 0; step < steps && horizon_ < kInfinity; ++step) {
        Time longest = longestStep(kNone);
        for (ActivityId id = 0; id < instance_.activityCount(); ++id) {
            longest = std::max(longest, longestActivity(id));
        }
        horizon_ += longest;
    }
}

} // namespace tempora::bounds
