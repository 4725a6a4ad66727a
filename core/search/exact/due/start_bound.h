#pragma once

#include "core/search/exact/tree_search.h"

namespace tempora::exact {

/// For a free start under effects that are linear in t, where each end is linear in the start: the
/// least cost, over all starts, of the jobs so far and of the open ones right behind them.
double freeStartBound(const Problem& problem, const PartialSchedule& partial);

} // namespace tempora::exact
