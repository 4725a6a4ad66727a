#pragma once

#include "core/methods/method.h"

namespace tempora::groups {

/// A best schedule with exactly `count` activities, each followed by some job, where the cheapest
/// slots prove one in time; else nothing. The instance must have jobs.
std::optional<Schedule> bestWithCount(const Analysis& analysis, const Context& context, int count);

} // namespace tempora::groups
