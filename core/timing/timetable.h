#pragma once

#include "core/model/objective.h"
#include "core/model/schedule.h"

#include <optional>
#include <string>
#include <vector>

namespace tempora {

struct TimedStep {
    Step step;
    Time start = 0;
    Time end = 0;
    /// The actual time: less than end − start where downtime pauses a job.
    Time work = 0;
};

/// A schedule with its times and its value.
struct Timetable {
    double value = 0;
    /// The part of the value that rejected jobs cost.
    double rejectionCost = 0;
    Time start = 0;
    std::optional<DueWindow> due;
    /// A row for each machine, in a flow shop too.
    std::vector<std::vector<TimedStep>> machines;
    /// By job; kNotRun for those that do not run.
    std::vector<Time> completion;
    std::vector<JobId> rejected;
};

/// A timetable, or a sentence that names the job or window which makes the schedule infeasible.
struct Evaluation {
    std::optional<Timetable> timetable;
    std::string violation;

    explicit operator bool() const { return timetable.has_value(); }
};

} // namespace tempora
