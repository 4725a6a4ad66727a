#pragma once

#include "core/methods/method.h"

namespace tempora::partition {

/// The least makespan around a stop of constant length that pauses no job; exact at epsilon 0.
Outcome fillBeforeStop(const Analysis& analysis, const Context& context, double epsilon);
Effort fillingEffort(const Analysis& analysis, const Options& options, double epsilon);

} // namespace tempora::partition
