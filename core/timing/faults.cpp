#include "core/timing/faults.h"

#include "core/base/text.h"

#include <fmt/core.h>

namespace tempora {
namespace {

std::string onMachine(const Instance& instance, MachineId machine) {
    return instance.machineCount() > 1 ? " on " + instance.machine(machine).name : "";
}

std::string windowOf(const Activity& activity) {
    std::string limits;
    if (activity.latestStart < kInfinity) {
        limits = "start by " + formatNumber(activity.latestStart);
    }
    if (activity.latestEnd < kInfinity) {
        limits += (limits.empty() ? "end by " : " and end by ") + formatNumber(activity.latestEnd);
    }
    return activity.use == Use::Recurring ? limits + ", counted from the group's beginning"
                                          : limits;
}

std::string groupSizesOf(const Activity& activity) {
    if (activity.mostJobsBefore == kUnlimited) {
        return fmt::format("at least {}", activity.leastJobsBefore);
    }
    return activity.leastJobsBefore == activity.mostJobsBefore
               ? fmt::format("exactly {}", activity.leastJobsBefore)
               : fmt::format("{} to {}", activity.leastJobsBefore, activity.mostJobsBefore);
}

} // namespace

std::string describeFault(const Instance& instance, MachineId machine, Step step,
                          const Placement& placed, int groupJobs) {
    const std::string who = instance.stepName(step) + onMachine(instance, machine);
    const std::string when = step.isJob() ? fmt::format("at position {}, from time {}",
                                                        groupJobs + 1, formatNumber(placed.start))
                                          : fmt::format("from time {}", formatNumber(placed.start));
    switch (placed.fault) {
    case Fault::None:
        break;
    case Fault::NegativeTime:
        return fmt::format("{} would take a negative time, {}, {}.", who, formatNumber(placed.work),
                           when);
    case Fault::UndefinedTime:
        return fmt::format("The time of {} is undefined {}: a table has ended, or a formula "
                           "overflows or has no value there.",
                           who, when);
    case Fault::Overflow:
        return fmt::format("The time of {} overflows {}: it grows too large to compute.", who,
                           when);
    case Fault::NeverFits:
        return fmt::format("{} takes {} and never fits into the {} between two downtimes.", who,
                           formatNumber(placed.work),
                           formatNumber(instance.machine(machine).downtime.work));
    case Fault::MissedWindow:
        return fmt::format("{} misses its window: it would run from {} to {}, but must {}.", who,
                           formatNumber(placed.start), formatNumber(placed.end),
                           windowOf(instance.activity(step.id())));
    case Fault::GroupSize:
        return fmt::format("{} would follow {}, but must follow {}.", who,
                           counted(groupJobs, "job"), groupSizesOf(instance.activity(step.id())));
    }
    return {};
}

std::string describeOverdue(const Instance& instance, MachineId machine, ActivityId activity,
                            const MachineState& state) {
    const std::string window = windowOf(instance.activity(activity));
    return fmt::format("The recurring {}{} could not follow the group from {} to {}{}.",
                       instance.activityName(activity), onMachine(instance, machine),
                       formatNumber(state.origin), formatNumber(state.now),
                       instance.activity(activity).hasWindow() ? ": it must " + window : "");
}

} // namespace tempora
