#pragma once

#include "core/search/exact/partial_schedule.h"

#include <functional>
#include <limits>

namespace tempora::exact {

/// What one run of an engine may use. A limit on work, unlike one on time, ends every run at the
/// same point.
struct Budget {
    Deadline deadline;
    int threads = 1;
    /// In partial schedules tried.
    std::int64_t work = std::numeric_limits<std::int64_t>::max();
    std::size_t memory = std::numeric_limits<std::size_t>::max();
};

/// A further bound for one kind of instance. Each thread works with its own copy, which is called
/// for a partial schedule only after it was called for the one that is a step shorter. `cutoff` is
/// as much as need be shown.
using ExtraBound = std::function<double(const PartialSchedule&, double cutoff)>;

/// Depth-first branch and bound, right for every instance. It offers what it finds, and returns
/// whether it has ruled out everything better.
bool searchTree(const Problem& problem, const Budget& budget, Counts& counts,
                const ExtraBound& extra = {});

/// Why a schedule that gets as far as a greedy one can is infeasible.
std::string typicalViolation(const Problem& problem);

} // namespace tempora::exact
