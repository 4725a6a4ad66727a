#pragma once

#include "core/search/exact/boxes/box_scope.h"

namespace tempora::exact {

/// Dynamic programming over sets of jobs that needs no order among states. It merges nearby states
/// into boxes, bounds what lies ahead of each box by a plane, drops the paths that cannot beat the
/// best schedule, and splits the boxes of the others, until no path is left. Returns whether it got
/// that far. Its second graph has about `firstWidth` nodes in a layer, if its first has fewer.
bool searchBoxes(const Problem& problem, Meter& meter, Counts& counts,
                 std::size_t firstWidth = 2000);

} // namespace tempora::exact
