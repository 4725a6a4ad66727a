#include "core/engines/common_unit.h"

#include <cmath>
#include <cstdint>
#include <numeric>

namespace tempora {
namespace {

constexpr double kMostDenominator = 1e9;
constexpr double kMostMultiple = 0x1p52;

/// Reading a decimal and scaling it each cost half a unit in the last place.
bool isWhole(double value) {
    return std::abs(value - std::floor(value + 0.5)) <= 5e-16 * value;
}

/// By the convergents of the continued fraction; 0 if none is small enough.
std::int64_t denominatorOf(double value) {
    double previous = 0;
    double denominator = 1;
    double rest = value - std::floor(value);
    while (!isWhole(value * denominator)) {
        if (rest <= 0) {
            return 0;
        }
        const double term = std::floor(1 / rest);
        const double next = term * denominator + previous;
        if (next > kMostDenominator) {
            return 0;
        }
        rest = 1 / rest - term;
        previous = denominator;
        denominator = next;
    }
    return static_cast<std::int64_t>(denominator);
}

} // namespace

std::optional<double> commonUnit(std::span<const double> values) {
    std::int64_t scale = 1;
    for (const double value : values) {
        if (!isWhole(value * static_cast<double>(scale))) {
            scale = std::lcm(scale, denominatorOf(value));
            if (scale == 0 || static_cast<double>(scale) > kMostDenominator) {
                return std::nullopt;
            }
        }
    }
    std::int64_t divisor = 0;
    for (const double value : values) {
        const double multiple = value * static_cast<double>(scale);
        if (multiple > kMostMultiple) {
            return std::nullopt;
        }
        if (divisor != 1) {
            divisor = std::gcd(divisor, static_cast<std::int64_t>(std::llround(multiple)));
        }
    }
    return divisor == 0 ? 1 : static_cast<double>(divisor) / static_cast<double>(scale);
}

double wholeUnits(double length, double unit) {
    const double count = std::floor(length / unit);
    if (count * unit > length) {
        return count - 1;
    }
    return (count + 1) * unit <= length ? count + 1 : count;
}

} // namespace tempora
