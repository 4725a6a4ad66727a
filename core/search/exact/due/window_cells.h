#pragma once

#include "core/search/exact/subset_times.h"

namespace tempora::exact {

/// For summed due-window costs with constant times, where at most one number is left to choose:
/// the opening, the size or the start. It branches on that number. Within an interval each job's
/// cost is at least a line, so the best order's cost is concave and least at an end, where dynamic
/// programming over sets finds it. Returns whether it ruled out everything better.
bool searchWindowCells(const Problem& problem, const SubsetTimes& times, Meter& meter,
                       Counts& counts);

} // namespace tempora::exact
