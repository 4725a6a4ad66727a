#pragma once

#include "core/model/instance.h"
#include "core/timing/timetable.h"

#include <optional>
#include <vector>

/// What a chart shows beyond its bars, worked out once from the timetable.
namespace tempora::ui::gantt {

/// Where a job's bar is; in a flow shop, its first one.
struct BarPlace {
    MachineId machine = kNone;
    int index = kNone;
};

/// A stretch of time on one machine.
struct Stretch {
    MachineId machine = 0;
    Time from = 0;
    Time to = 0;
};

/// From a job's end to its due date or window. Lines on one level do not meet.
struct DueLine {
    JobId job = 0;
    Period due;
    int level = 0;
};

struct ChartFacts {
    Time end = 0;
    /// How far the axis should go: past `end` to due dates and windows, unless they are far off.
    Time reach = 0;
    Time longestNormalTime = 0;
    /// By job.
    std::vector<BarPlace> places;
    /// For each machine, the places of its activities.
    std::vector<std::vector<int>> activities;

    /// For each machine, where it could have worked but waits, because of a break that lies ahead.
    std::vector<std::vector<Period>> lost;
    Time lostTime = 0;

    /// The jobs whose cost is the objective's maximum, ascending.
    std::vector<JobId> setters;
    /// In a flow shop, the unbroken chain of work that leads to the end of the deciding job.
    std::vector<Stretch> criticalPath;

    /// Set if all jobs have the same due date or window.
    std::optional<Period> commonDue;
    /// For all jobs if they are few, else for some of the setters.
    std::vector<DueLine> dueLines;
    int dueLevels = 0;

    bool addsTime = false;
    bool savesTime = false;
    bool hasIdleTime = false;
    bool hasPauses = false;
    bool hasWear = false;
    bool hasActivities = false;
    bool hasWindows = false;
};

ChartFacts factsOf(const Instance& instance, const Timetable& timetable, bool partial);

bool hasDueDates(const Instance& instance);
/// The job's window, of length 0 for a due date; nothing if it has none.
std::optional<Period> dueOf(const Instance& instance, const Timetable& timetable, JobId job);
/// The part of an activity's length that it would not have on an unused machine.
Time wearOf(const Instance& instance, MachineId machine, const TimedStep& activity);
/// From the activity's earliest start to its latest end, which may be infinite.
std::optional<Period> windowOf(const Instance& instance, const std::vector<TimedStep>& row,
                               int index);
/// The parts of `whole` in which the machine is up, or as many of them as are worth drawing.
std::vector<Period> workingPieces(const Machine& machine, Period whole);

} // namespace tempora::ui::gantt
