#pragma once

#include "core/methods/method.h"
#include "core/timing/timetable.h"

#include <optional>
#include <string>

namespace tempora {

struct Result {
    Status status = Status::Unknown;
    /// A method's id; "schedule" for one of the user's own.
    std::string method;
    std::string notation;
    /// Without a timetable, it says why there is none.
    std::string explanation;
    Schedule schedule;
    /// Absent if the status is Infeasible or Unknown.
    std::optional<Timetable> timetable;
    std::optional<double> bound;
    /// Set if the status is Approximate.
    std::optional<double> ratio;
    double seconds = 0;
    bool sptAlwaysOptimal = false;
    bool lptAlwaysOptimal = false;
    /// Empty unless `Options::recordSteps`.
    Trace steps;

    /// Infinite without a timetable.
    [[nodiscard]] double value() const { return timetable ? timetable->value : kInfinity; }
};

/// (value − reference) / |reference|; nothing if that is undefined, as against a reference of 0.
std::optional<double> relativeGap(double value, double reference);

} // namespace tempora
