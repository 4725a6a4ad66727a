#pragma once

#include "core/methods/method.h"

namespace tempora {

struct RegretInstance {
    /// With the offsets under which its maximum cost is the regret.
    Instance instance;
    /// Whether every scenario's optimum is proved. If not, values understate the true regret.
    bool exact = true;
};

/// Regret peaks in a scenario where one job's offset is high and all others are low, so this solves
/// those n scenarios.
RegretInstance prepareRegret(const Instance& instance, const Context& context);

} // namespace tempora
