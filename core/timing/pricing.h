#pragma once

#include "core/model/instance.h"

#include <optional>
#include <span>

namespace tempora {

/// In a list of completion times by job, marks a job that does not run.
inline constexpr Time kNotRun = -kInfinity;

struct Price {
    /// Rejection included. Not finite if a cost is undefined or overflows.
    double value = 0;
    double rejection = 0;
    /// The best window, for `due_assignment` with at least one job.
    std::optional<DueWindow> window;
};

/// The objective for these completion times, one for each job.
Price price(const Instance& instance, std::span<const Time> completion);

/// Whether the objective is the largest `jobCost`, and not their sum. `combined` is that sum plus
/// `makespan` times the last end; `due_assignment` is neither.
bool isMaximum(const Objective& objective);

/// One job's term of the objective; not for `due_assignment`.
double jobCost(const Instance& instance, JobId job, Time completion);

} // namespace tempora
