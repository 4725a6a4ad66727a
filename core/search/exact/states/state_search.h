#pragma once

#include "core/search/exact/states/state_space.h"

namespace tempora::exact {

/// For one machine or a flow shop: ever wider sweeps under ever finer relaxations. The narrow ones
/// find good schedules and bounds; the first that drops no label is a proof. With more jobs than a
/// set holds, it gives only the relaxation's bound. Returns whether it ruled out everything better.
bool searchStates(const StateSpace& space, Meter& meter, Counts& counts);

} // namespace tempora::exact
