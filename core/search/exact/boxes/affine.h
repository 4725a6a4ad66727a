#pragma once

#include "core/analysis/interval.h"

#include <array>
#include <cmath>

/// Affine arithmetic (de Figueiredo and Stolfi, 2004) over a box of machine states. Its error falls
/// with the square of the box's size, where that of interval arithmetic falls with the size.
namespace tempora::exact {

/// The numbers of a machine's state. One that bears on nothing stays 0. The origin of the
/// open group follows from the time and the age, but not from their ranges.
enum Coordinate : std::uint8_t { kNow, kAge, kOrigin, kCumulative, kGroupJobs, kFirstWear };
inline constexpr int kMostWears = 2;
inline constexpr int kCoordinates = kFirstWear + kMostWears;

using Box = std::array<Range, kCoordinates>;
using Slopes = std::array<double, kCoordinates>;

constexpr double middleOf(Range range) {
    return (range.least + range.most) / 2;
}
constexpr double radiusOf(Range range) {
    return (range.most - range.least) / 2;
}

/// A linear function on a box.
struct Plane {
    /// At the box's centre.
    double value = 0;
    /// From the centre to the upper face of each coordinate.
    Slopes rises{};

    [[nodiscard]] double reach() const {
        double sum = 0;
#pragma GCC unroll 8
        for (const double rise : rises) {
            sum += std::abs(rise);
        }
        return sum;
    }
    [[nodiscard]] double least() const { return value - reach(); }
    void add(double factor, const Plane& other) {
        value += factor * other.value;
#pragma GCC unroll 8
        for (int i = 0; i < kCoordinates; ++i) {
            rises[i] += factor * other.rises[i];
        }
    }
};

/// A quantity that depends on the state: within `error` of a plane, and within `range`.
struct Affine {
    Plane plane;
    double error = 0;
    Range range;

    static Affine within(Range range) { return {{middleOf(range)}, radiusOf(range), range}; }
    static Affine constant(double value) { return {{value}, 0, {value, value}}; }
    static Affine along(const Box& box, int coordinate) {
        Affine form{{middleOf(box[coordinate])}, 0, box[coordinate]};
        form.plane.rises[coordinate] = radiusOf(box[coordinate]);
        return form;
    }

    [[nodiscard]] double radius() const { return plane.reach() + error; }
    /// Rounding may leave the two ranges just apart.
    void confine(Range known) {
        range = {std::min(std::max(range.least, known.least), range.most),
                 std::max(std::min(range.most, known.most), range.least)};
    }
    void tighten() { confine({plane.value - radius(), plane.value + radius()}); }

    void add(double factor, const Affine& other) {
        plane.add(factor, other.plane);
        error += std::abs(factor) * other.error;
        range.least += factor * (factor < 0 ? other.range.most : other.range.least);
        range.most += factor * (factor < 0 ? other.range.least : other.range.most);
    }
    void shift(double by) {
        plane.value += by;
        range = {range.least + by, range.most + by};
    }
};

inline Affine operator*(double factor, const Affine& form) {
    Affine product;
    product.add(factor, form);
    return product;
}

inline Affine operator*(const Affine& a, const Affine& b) {
    Affine product;
    product.plane.add(a.plane.value, b.plane);
    product.plane.add(b.plane.value, a.plane);
    product.plane.value = a.plane.value * b.plane.value;
    product.error = std::abs(a.plane.value) * b.error + std::abs(b.plane.value) * a.error +
                    a.radius() * b.radius();
    // A square is never negative.
#pragma GCC unroll 8
    for (int i = 0; i < kCoordinates; ++i) {
        const double half = a.plane.rises[i] * b.plane.rises[i] / 2;
        product.plane.value += half;
        product.error -= std::abs(half);
    }
    const auto [least, most] =
        std::minmax({a.range.least * b.range.least, a.range.least * b.range.most,
                     a.range.most * b.range.least, a.range.most * b.range.most});
    product.range = {least, most};
    return product;
}

/// Holds whichever of the two applies.
inline Affine eitherOf(const Affine& a, const Affine& b) {
    const Affine& lower = a.plane.value <= b.plane.value ? a : b;
    Affine above = &lower == &a ? b : a;
    above.plane.add(-1, lower.plane);
    const Range off =
        interval::hull({-lower.error, lower.error},
                       {above.plane.value - above.radius(), above.plane.value + above.radius()});
    Affine either{lower.plane, radiusOf(off), interval::hull(a.range, b.range)};
    either.plane.value += middleOf(off);
    return either;
}

/// A function of one variable, on some range: it lies within `offset` of slope · x.
struct Strip {
    double slope = 0;
    Range offset;
    Range values;

    [[nodiscard]] Affine of(const Affine& x) const {
        Affine y{{middleOf(offset)}, radiusOf(offset) + std::abs(slope) * x.error, values};
        y.plane.add(slope, x.plane);
        return y;
    }
};

} // namespace tempora::exact
