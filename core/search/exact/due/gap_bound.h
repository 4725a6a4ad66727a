#pragma once

#include "core/search/exact/subset_times.h"
#include "core/search/exact/tree_search.h"

namespace tempora::exact {

/// Whether `gapBound` is the very cost of the best completion, where times depend on no start.
bool gapBoundIsTight(const DueAssignment& due);

/// For summed due-window costs on one machine. The time between two ends is paid for by the early
/// jobs before it, by the window's width, or by the tardy jobs after it, whichever costs least.
/// That rate depends only on the set of jobs done, so one table over sets bounds all that is left.
/// Where the window is partly fixed, its unit costs become Lagrange multipliers.
/// Empty if the budget ends first.
ExtraBound gapBound(const Problem& problem, const SubsetTimes& times, Meter& meter);

} // namespace tempora::exact
