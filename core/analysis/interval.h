#pragma once

#include "core/analysis/shape.h"
#include "core/base/numbers.h"

#include <algorithm>
#include <limits>

/// Arithmetic on ranges of real numbers. An infinite end means "no bound", so 0·∞ is 0. Ends are
/// rounded to nearest, as the timing rounds: that keeps exact zeros, on which proofs of sign rest,
/// and errs by far less than the model's tolerance.
namespace tempora::interval {

inline constexpr Range kAll{-kInfinity, kInfinity};
inline constexpr Range kFromZero{0, kInfinity};

constexpr Range point(double x) {
    return {x, x};
}
constexpr bool isZero(Range a) {
    return a.least == 0 && a.most == 0;
}
constexpr bool holdsZero(Range a) {
    return a.least <= 0 && a.most >= 0;
}
/// An end that overflowed inwards is pulled back, so that ∞ − ∞ never arises.
constexpr Range between(double a, double b) {
    constexpr double kLargest = std::numeric_limits<double>::max();
    return {std::min({a, b, kLargest}), std::max({a, b, -kLargest})};
}
constexpr Range hull(Range a, Range b) {
    return {std::min(a.least, b.least), std::max(a.most, b.most)};
}

constexpr Range operator-(Range a) {
    return {-a.most, -a.least};
}
constexpr Range operator+(Range a, Range b) {
    return between(a.least + b.least, a.most + b.most);
}
constexpr Range operator-(Range a, Range b) {
    return a + -b;
}
constexpr Range operator*(Range a, Range b) {
    const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
    return hull(between(times(a.least, b.least), times(a.least, b.most)),
                between(times(a.most, b.least), times(a.most, b.most)));
}
/// `b` must not hold 0.
constexpr Range operator/(Range a, Range b) {
    const auto over = [](double x, double y) {
        return y == kInfinity || y == -kInfinity ? 0 : x / y;
    };
    return hull(between(over(a.least, b.least), over(a.least, b.most)),
                between(over(a.most, b.least), over(a.most, b.most)));
}
constexpr Range magnitude(Range a) {
    return {std::max({a.least, -a.most, 0.0}), std::max(-a.least, a.most)};
}
constexpr Range square(Range a) {
    return magnitude(a) * magnitude(a);
}

} // namespace tempora::interval
