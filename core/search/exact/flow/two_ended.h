#pragma once

#include "core/search/exact/problem.h"

namespace tempora::exact {

/// Whether the instance is the makespan of a flow shop with fixed times.
bool isPlainFlowMakespan(const Problem& problem);

/// Branch and bound that fixes jobs at whichever end of the order leaves fewer branches, under the
/// one-machine bound (Potts, 1980; Gmys, Mezmaz, Melab and Tuyttens, 2020). Returns whether it
/// ruled out everything better.
bool searchFromBothEnds(const Problem& problem, Meter& meter, Counts& counts);

} // namespace tempora::exact
