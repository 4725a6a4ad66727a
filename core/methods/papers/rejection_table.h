#pragma once

#include "core/methods/method.h"

/// The peak due-date cost with rejection and whole normal times, on one plain machine. The longest
/// accepted job goes first, so the cost depends only on it and on the total of the shorter ones.
/// A table holds the least rejection cost for each such total. Exact, O(n·Σp).
namespace tempora::papers {

Effort rejectionTableEffort(const Analysis& analysis, const Options& options);
Outcome solveByRejectionTable(const Analysis& analysis, const Context& context);

} // namespace tempora::papers
