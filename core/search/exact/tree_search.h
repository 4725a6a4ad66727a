#pragma once

#include "core/search/exact/partial_schedule.h"

#include <functional>

namespace tempora::exact {

/// A further bound for one kind of instance. Threads share it.
using ExtraBound = std::function<double(const PartialSchedule&)>;

/// Depth-first branch and bound, right for every instance. It offers what it finds, and returns
/// whether it has ruled out everything better.
bool searchTree(const Problem& problem, Meter& meter, Counts& counts, const ExtraBound& extra = {});

/// Why a schedule that gets as far as a greedy one can is infeasible.
std::string typicalViolation(const Problem& problem);

} // namespace tempora::exact
