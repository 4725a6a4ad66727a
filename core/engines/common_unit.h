#pragma once

#include <optional>
#include <span>

namespace tempora {

/// The largest unit of which every value is a whole multiple, to within rounding: 0.25 for 2.5 and
/// 0.75, 100 for 300 and 500, and 1 if all are 0. The values are at least 0. There is none if it
/// would take a denominator above 10⁹, or multiples that a double cannot count.
std::optional<double> commonUnit(std::span<const double> values);

/// How many whole units fit into `length`.
double wholeUnits(double length, double unit);

} // namespace tempora
