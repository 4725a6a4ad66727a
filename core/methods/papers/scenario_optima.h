#pragma once

#include "core/analysis/analysis.h"
#include "core/base/deadline.h"

#include <optional>
#include <vector>

namespace tempora {

/// For each job, the optimum when its offset is high and all others are low: regret peaks in one of
/// these scenarios (Brauner, Finke, Shafransky and Sledneu, 2013). Each comes from repairing the
/// optimal order for all low, in O(n + e) with a shared cost, O(log n) if that cost is C and there
/// is no precedence, and O(n²) at worst otherwise.
/// Nothing unless the objective is regret and Lawler's rule applies, or if the deadline comes
/// first.
std::optional<std::vector<double>> scenarioOptima(const Analysis& analysis,
                                                  const Deadline& deadline);

/// Whether a schedule with this largest regret is optimal in every scenario: the regret is 0 but
/// for rounding. `optimum` and `high` are those of the scenario in which it peaks.
bool isWithoutRegret(double regret, double optimum, double high);

} // namespace tempora
