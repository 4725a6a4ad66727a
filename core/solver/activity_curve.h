#pragma once

#include "core/solver/solver.h"

#include <vector>

namespace tempora {

/// The best schedule with exactly `count` optional activities, each with a job after it.
struct ActivityPoint {
    int count = 0;
    /// Optimal and Infeasible are proved for this count; Feasible and Unknown are not.
    Status status = Status::Unknown;
    /// Infinite, and the schedule empty, if the status is Infeasible or Unknown.
    double value = kInfinity;
    Schedule schedule;
};

/// The best value against the number of optional activities (see `isOptional`), from 0 to well past
/// the number that `best` uses: at most about 25 points, that number among them. Empty if the
/// instance has no jobs or no such activity. All points together keep to the options' time limit.
std::vector<ActivityPoint> activityCurve(const Solver& solver, const Result& best,
                                         const Options& options = {});

} // namespace tempora
