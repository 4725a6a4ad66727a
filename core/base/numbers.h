#pragma once

#include <limits>

namespace tempora {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
/// What a formula or table gives where it has no value. It spreads through arithmetic.
inline constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kTolerance = 1e-9;

/// The model's comparison against a due date, a window or a downtime; also the solver's "worse".
constexpr bool exceeds(double a, double b) {
    const double size = b < 0 ? -b : b;
    return a > b + kTolerance * (size > 1 ? size : 1);
}

constexpr bool nearlyEqual(double a, double b) {
    return a == b || (a - b < kInfinity && b - a < kInfinity && !exceeds(a, b) && !exceeds(b, a));
}

} // namespace tempora
