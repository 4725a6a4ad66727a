#pragma once

#include "core/timing/machine_timer.h"

#include <string>

namespace tempora {

/// A sentence on why the step could not be placed; `groupJobs` came before it in its group.
std::string describeFault(const Instance& instance, MachineId machine, Step step,
                          const Placement& placed, int groupJobs);

/// A sentence on a group that ends at `now`, too late for a recurring activity to follow.
std::string describeOverdue(const Instance& instance, MachineId machine, ActivityId activity,
                            const MachineState& state);

} // namespace tempora
