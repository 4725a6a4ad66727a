#include "core/timing/breakdown.h"

#include "core/timing/due_window.h"
#include "core/timing/pricing.h"

#include <algorithm>
#include <array>

namespace tempora {

std::vector<double> costsByJob(const Instance& instance, const Timetable& timetable) {
    const Objective& objective = instance.objective();
    std::vector<double> costs(instance.jobCount());
    JobId last = kNone;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Time end = timetable.completion[job];
        if (end == kNotRun) {
            costs[job] = instance.rejectionCost()[job];
        } else if (timetable.due) {
            const std::array alone{duePoint(instance, job, end)};
            costs[job] = dueCost(objective.due, alone, *timetable.due).total;
        } else {
            costs[job] = jobCost(instance, job, end);
            last = last == kNone || end > timetable.completion[last] ? job : last;
        }
    }
    if (last != kNone) {
        costs[last] += objective.makespan * timetable.completion[last];
    }
    return costs;
}

bool costsAddUp(const Objective& objective) {
    return objective.kind == ObjectiveKind::DueAssignment
               ? objective.due.aggregate == Aggregate::Sum
               : !isMaximum(objective);
}

std::vector<JobId> inOrderOfCompletion(const Timetable& timetable) {
    std::vector<JobId> jobs;
    std::vector<bool> taken(timetable.completion.size());
    for (const std::vector<TimedStep>& steps : timetable.machines) {
        for (const TimedStep& timed : steps) {
            if (timed.step.isJob() && !taken[timed.step.id()]) {
                taken[timed.step.id()] = true;
                jobs.push_back(timed.step.id());
            }
        }
    }
    std::ranges::stable_sort(jobs, {}, [&](JobId job) { return timetable.completion[job]; });
    return jobs;
}

std::vector<TimetableRow> rowsOf(const Timetable& timetable) {
    std::vector<TimetableRow> rows;
    for (MachineId machine = 0; machine < std::ssize(timetable.machines); ++machine) {
        int group = 1;
        int position = 0;
        for (const TimedStep& timed : timetable.machines[machine]) {
            if (timed.step.isJob()) {
                rows.push_back({machine, group, ++position, timed});
            } else {
                rows.push_back({.machine = machine, .timed = timed});
                ++group;
                position = 0;
            }
        }
    }
    for (const JobId job : timetable.rejected) {
        rows.push_back({.timed = {Step::job(job)}});
    }
    return rows;
}

std::vector<Condition> conditionAlong(const Instance& instance, const Timetable& timetable,
                                      MachineId machine) {
    std::vector<Condition> conditions;
    for (const TimedStep& timed : timetable.machines[machine]) {
        const JobId job = timed.step.id();
        const Time normal = timed.step.isJob() ? instance.machine(machine).baseTime(job) : 0;
        if (normal > 0) {
            conditions.push_back({job, {timed.start, timed.end}, timed.work / normal});
        }
    }
    return conditions;
}

} // namespace tempora
