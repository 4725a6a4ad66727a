#pragma once

#include "core/analysis/analysis.h"
#include "core/base/deadline.h"

namespace tempora::bounds {

/// A proved lower bound on the value of every schedule, from a few sorts; −∞ if none is known.
/// Past the deadline it settles for a weaker one.
double lowerBound(const Analysis& analysis, const Deadline& deadline = {});

} // namespace tempora::bounds
