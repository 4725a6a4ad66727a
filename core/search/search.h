#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// For any instance: local search from the given schedules (infeasible ones are passed over), lower
/// bounds, and exact search, until value and bound meet or the deadline is reached.
Outcome search(const Analysis& analysis, const Context& context,
               const std::vector<Schedule>& starts, std::optional<double> knownBound);

/// The same without exact search.
Outcome searchLocally(const Analysis& analysis, const Context& context,
                      const std::vector<Schedule>& starts);

} // namespace tempora
