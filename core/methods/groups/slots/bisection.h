#pragma once

#include "core/methods/method.h"

namespace tempora::groups {

/// For ranked activities and weights that all jobs share. Each further activity adds no cheaper
/// slots than the last, to ever more that are there already, and takes no less time. So the
/// makespan is convex in their number, and bisection finds its least value. With `length`, it takes
/// so many.
Outcome bisectRanking(const Analysis& analysis, const Context& context,
                      std::optional<int> length = {});

} // namespace tempora::groups
