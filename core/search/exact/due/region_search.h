#pragma once

#include "core/search/exact/subset_times.h"

namespace tempora::exact {

/// For the largest due-window cost (`max`, `peak`) on one machine with no activities. Each job that
/// is placed confines the windows under which the schedule can beat the best one to a half-plane;
/// a branch ends when no window is left. It needs a schedule to beat and a finite last end.
/// Returns whether it ruled out everything better.
bool searchWindowRegions(const Problem& problem, const SubsetTimes& times, Meter& meter,
                         Counts& counts);

} // namespace tempora::exact
