#pragma once

#include "core/base/deadline.h"
#include "core/model/instance.h"

namespace tempora::local {

/// Whether `sweep` can price the instance: independent machines, and a sum of job costs or the
/// makespan as objective.
bool canSweep(const Instance& instance);

/// One pass along a machine that exchanges jobs up to `distance` apart wherever that seems to pay.
/// What a change does to the later jobs is estimated from the slope of their cost, so a pass takes
/// O(n·distance) and may make thousands of changes; the caller must price the result.
void sweep(const Instance& instance, MachineId machine, Sequence& steps, int distance,
           const Deadline& deadline);

} // namespace tempora::local
