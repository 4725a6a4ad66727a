#pragma once

#include <cmath>

/// Minimising convex, piecewise linear functions of one variable, exactly.
namespace tempora::convex {

/// A function's value at a point, and the slope of a piece that is active there.
struct Tangent {
    double value = 0;
    double slope = 0;

    Tangent operator+(const Tangent& other) const {
        return {value + other.value, slope + other.slope};
    }
    Tangent operator-(const Tangent& other) const {
        return {value - other.value, slope - other.slope};
    }
    Tangent operator*(double factor) const { return {value * factor, slope * factor}; }
};

inline Tangent higher(const Tangent& a, const Tangent& b) {
    return b.value > a.value ? b : a;
}

inline Tangent lower(const Tangent& a, const Tangent& b) {
    return b.value < a.value ? b : a;
}

/// Where `function` is least on [low, high]. The tangents at the two ends cross either on the
/// function, which is then the minimum, or below a new piece, which replaces one of them.
template <class Function> double minimise(double low, double high, const Function& function) {
    Tangent left = function(low);
    if (!(left.slope < 0) || !(low < high)) {
        return low;
    }
    Tangent right = function(high);
    if (right.slope < 0) {
        return high;
    }
    for (int round = 0; round < 200; ++round) {
        const double x = low + (right.value - left.value - right.slope * (high - low)) /
                                   (left.slope - right.slope);
        if (!(x > low && x < high)) {
            break;
        }
        const Tangent here = function(x);
        if (here.slope == left.slope || here.slope == right.slope) {
            return x;
        }
        (here.slope < 0 ? low : high) = x;
        (here.slope < 0 ? left : right) = here;
    }
    return left.value <= right.value ? low : high;
}

} // namespace tempora::convex
