#include "core/timing/rule_checker.h"

#include "core/base/text.h"
#include "core/timing/refusal.h"

#include <fmt/core.h>

namespace tempora {

bool RuleChecker::check(const Schedule& schedule, bool complete, std::string* why) {
    const auto sequences = std::ssize(schedule.machines);
    if (sequences > instance_.sequenceCount() ||
        (complete && sequences < instance_.sequenceCount())) {
        return refuse(why,
                      [] { return "The schedule does not have one sequence for each machine."; });
    }
    runs_.assign(instance_.jobCount(), 0);
    uses_.assign(instance_.activityCount(), {});
    for (MachineId machine = 0; machine < sequences; ++machine) {
        if (!checkMachine(schedule.machines[machine], machine, complete, why)) {
            return false;
        }
    }
    for (JobId job = 0; complete && job < instance_.jobCount(); ++job) {
        if (!runs(job) && !instance_.mayReject(job)) {
            return refuse(why, [&] {
                return instance_.jobName(job) + " is left out, but it has no rejection cost.";
            });
        }
    }
    for (ActivityId id = 0; complete && id < instance_.activityCount(); ++id) {
        const Activity& activity = instance_.activity(id);
        if (activity.use == Use::Required && uses_[id].total < activity.count) {
            return refuse(why, [&] {
                return fmt::format("{} is required {}, but runs {}.", instance_.activityName(id),
                                   counted(activity.count, "time"),
                                   counted(uses_[id].total, "time"));
            });
        }
    }
    return true;
}

bool RuleChecker::checkMachine(const Sequence& sequence, MachineId machine, bool complete,
                               std::string* why) {
    const Machine& here = instance_.machine(machine);
    int jobs = 0;
    ActivityId previous = kNone;
    ActivityId awaitingJob = kNone;
    for (const Step step : sequence) {
        const int id = step.id();
        if (id >= (step.isJob() ? instance_.jobCount() : instance_.activityCount())) {
            return refuse(why, [] { return "The schedule holds a step that the instance lacks."; });
        }
        if (step.isActivity()) {
            if (!checkActivity(id, machine, previous, why)) {
                return false;
            }
            previous = id;
            awaitingJob = instance_.activity(id).beforeLastJob ? id : awaitingJob;
        } else if (runs(id)) {
            return refuse(why, [&] { return instance_.jobName(id) + " is scheduled twice."; });
        } else {
            runs_[id] = 1;
            ++jobs;
            awaitingJob = kNone;
        }
    }
    if (jobs > here.capacity) {
        return refuse(why, [&] {
            return fmt::format("{} takes at most {}, but is given {}.", here.name,
                               counted(here.capacity, "job"), jobs);
        });
    }
    return !complete || awaitingJob == kNone || refuse(why, [&] {
        return fmt::format("Some job must follow {} on {}.", instance_.activityName(awaitingJob),
                           here.name);
    });
}

bool RuleChecker::checkActivity(ActivityId id, MachineId machine, ActivityId previous,
                                std::string* why) {
    const Activity& activity = instance_.activity(id);
    const std::string& machineName = instance_.machine(machine).name;
    const auto because = [&](const auto& rest) {
        return refuse(why, [&] { return instance_.activityName(id) + " " + rest() + "."; });
    };
    Uses& uses = uses_[id];
    uses = {uses.total + 1, uses.machine == machine ? uses.here + 1 : 1, machine};
    if (!instance_.activityOn(id, machine).allowed) {
        return because([&] { return "cannot run on " + machineName; });
    }
    if (uses.total > activity.count) {
        return because([&] { return "can run at most " + counted(activity.count, "time"); });
    }
    if (uses.here > activity.perMachine) {
        return because([&] {
            return "can run at most " + counted(activity.perMachine, "time") + " on " + machineName;
        });
    }
    return !instance_.activitiesListed() || id >= previous || because([&] {
        return "must come before " + instance_.activityName(previous) + ", as they are listed";
    });
}

} // namespace tempora
