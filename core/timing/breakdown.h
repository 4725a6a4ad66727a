#pragma once

#include "core/model/instance.h"
#include "core/timing/timetable.h"

#include <vector>

/// A timetable taken apart job by job.
namespace tempora {

/// By job: its own cost, or the price of rejecting it. A job bears the window's position and width
/// as the objective counts them, and the last job bears the makespan's part of `combined`.
std::vector<double> costsByJob(const Instance& instance, const Timetable& timetable);

/// Whether the costs of the jobs that run are summed. If not, only the largest counts.
bool costsAddUp(const Objective& objective);

/// The jobs that run, by their completion times.
std::vector<JobId> inOrderOfCompletion(const Timetable& timetable);

/// A step of a timetable with its place, or a rejected job.
struct TimetableRow {
    /// kNone for a rejected job, of which only `timed.step` is set.
    MachineId machine = kNone;
    /// Both count from 1, on the machine and in the group. An activity has neither.
    int group = 0;
    int position = 0;
    TimedStep timed;
};

/// Machine after machine, then the rejected jobs.
std::vector<TimetableRow> rowsOf(const Timetable& timetable);

/// A machine's condition during one job.
struct Condition {
    JobId job = 0;
    Period period;
    /// Actual over normal time: above 1 the machine is worn, below 1 it has learnt.
    double ratio = 1;
};

/// Jobs of no normal time tell nothing, and are left out.
std::vector<Condition> conditionAlong(const Instance& instance, const Timetable& timetable,
                                      MachineId machine);

} // namespace tempora
