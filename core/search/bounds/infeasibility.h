#pragma once

#include "core/analysis/analysis.h"

#include <optional>
#include <string>

namespace tempora::bounds {

/// A proof in one sentence that no schedule is feasible, if a pass over the jobs and the activities
/// finds one. It names the job or the window at fault.
std::optional<std::string> evidentInfeasibility(const Analysis& analysis);

} // namespace tempora::bounds
