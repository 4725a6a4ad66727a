#pragma once

#include "core/engines/assignment.h"
#include "core/model/instance.h"

#include <vector>

/// Which jobs to accept when the peak cost is replaced by a linear one: the first completion at the
/// makespan's rate, and all time after it at `laterRate`.
namespace tempora::papers {

struct Acceptance {
    /// The accepted jobs, in order.
    std::vector<JobId> order;
    /// The true cost, rejection included; infinite if there is no such schedule.
    double value = kInfinity;
};

struct LinearRejection {
    /// The least linear cost: infinite if no schedule is feasible. It holds only if `finished`.
    double optimum = kInfinity;
    bool finished = true;
    /// The truly cheapest of the schedules met, among which is one of the least linear cost.
    Acceptance best;
    /// The schedules met, kept only where there are few jobs.
    std::vector<Acceptance> met;
};

/// With no position effect each job decides for itself. O(n).
LinearRejection rejectByThreshold(const Instance& instance, double laterRate);

/// Fills one more position at a time, by one augmenting path each. O(n³).
/// `times` has a row for each position.
LinearRejection rejectByAssignment(const Instance& instance, const CostMatrix& times,
                                   double laterRate, const Deadline& deadline);

} // namespace tempora::papers
