#pragma once

#include "core/search/exact/problem.h"

/// Which instances the search over boxes takes, and what they ask of it.
namespace tempora::exact {

/// One machine that runs all of a few jobs, with costs that never fall, times that are never
/// negative, and no memory of finished groups.
bool boxesApply(const Problem& problem);
/// Roughly what the first round takes, in the units of a budget.
double workForBoxes(const Problem& problem);

/// Those whose duration grows with wear.
std::vector<ActivityId> wornActivities(const Instance& instance);
/// Whether the machine may ever stand idle.
bool mayWait(const Instance& instance);
bool hasRecurringActivity(const Instance& instance);

} // namespace tempora::exact
