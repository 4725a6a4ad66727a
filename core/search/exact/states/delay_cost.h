#pragma once

#include "core/search/exact/states/state_space.h"

namespace tempora::exact {

/// How fast the cost of any continuation grows as a state is delayed, from the time `from` on.
/// Of the open jobs, only the `certain` ones are sure to run on this machine.
Range delayCost(const StateSpace& space, JobSet open, JobSet certain, Time from);

/// The least such rate over all sets of open jobs, by their number. For a bottleneck objective it
/// is the rate at which the last end moves.
std::vector<double> leastDelayCosts(const StateSpace& space);

} // namespace tempora::exact
