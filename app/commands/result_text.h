#pragma once

#include "core/solver/comparison.h"

#include <string>

/// Results as people read them in a terminal.
namespace tempora::app {

std::string resultText(const Analysis& analysis, const Result& result);
std::string comparisonText(const Comparison& comparison);

} // namespace tempora::app
