#pragma once

#include "core/solver/comparison.h"

#include <string>

namespace tempora {

/// The output of `solve --json`. It never holds inf or nan.
std::string writeResultJson(const Instance& instance, const Result& result);

/// The output of `compare --json`: {"results": […]}.
std::string writeComparisonJson(const Comparison& comparison);

/// The output of `methods --json`; with an analysis, also `applies` and `reason`.
std::string writeMethodsJson(const Analysis* analysis);

} // namespace tempora
