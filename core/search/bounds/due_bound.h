#pragma once

#include "core/search/bounds/stage.h"

namespace tempora::bounds {

/// A lower bound for `due_assignment`, with any aggregate.
double dueBound(const Analysis& analysis, const Stage& stage, const Deadline& deadline);

} // namespace tempora::bounds
