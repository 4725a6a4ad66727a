#pragma once

#include "core/analysis/analysis.h"
#include "core/methods/trace.h"

namespace tempora::groups {

/// Records the best value of each of the instance's Layouts, as far as `values` has them.
void traceLayouts(Trace& trace, const Analysis& analysis, std::span<const double> values,
                  std::string sentence);

/// Records the weights of the schedule's own structure, and how its jobs are seated.
void traceStructure(Trace& trace, const Analysis& analysis, const Schedule& schedule, bool matched);

} // namespace tempora::groups
