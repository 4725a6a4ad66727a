#pragma once

#include "core/engines/half_product.h"

/// The exact recurrence of a split problem with a unit, on a table with a cell for every load.
namespace tempora {

/// How many loads can occur.
double tableWidth(const SplitProblem& problem);

/// Infinite for a width that is refused.
Workload tableWorkload(double items, double width);

/// Makes `best` optimal, and its bound equal to its cost. False if the deadline came first.
bool improveByTable(const SplitProblem& problem, const Deadline& deadline, Split& best);

} // namespace tempora
