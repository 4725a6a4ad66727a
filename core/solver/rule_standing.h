#pragma once

#include "core/solver/result.h"

namespace tempora {

/// Sentences on whether SPT and LPT are optimal for this class of problems, only happen to be here,
/// or are not. Each begins with a space; there are none unless `best` is optimal.
std::string ruleStanding(const Analysis& analysis, const Context& context, const Result& best);

} // namespace tempora
