#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// Schedules for search to start from: the list rules, and the order that the nearest theorem gives
/// once the features which stop it are dropped. Some may be infeasible.
std::vector<Schedule> startingPoints(const Analysis& analysis, const Context& context);

} // namespace tempora
