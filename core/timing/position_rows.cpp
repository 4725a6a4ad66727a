#include "core/timing/position_rows.h"

namespace tempora {

PositionRows::PositionRows(const Position& position, int positions)
    : position_(position), factors_(positions), parts_(positions + 1) {
    if (position.form == PositionForm::Power) {
        // (a·b)^z = a^z·b^z, so only the primes need a power.
        for (int a = 2; a <= positions / a; ++a) {
            for (int b = a; b <= positions / a; ++b) {
                parts_[a * b] = {a, b};
            }
        }
    } else if (position.form == PositionForm::Exponential) {
        constexpr int kStride = 32;
        for (int r = kStride + 1; r <= positions; ++r) {
            if (const int past = (r - 1) % kStride; past > 0) {
                parts_[r] = {past + 1, r - past};
            }
        }
    }
}

std::span<const double> PositionRows::of(JobId job) {
    for (int r = 1; r <= std::ssize(factors_); ++r) {
        const auto [a, b] = parts_[r];
        factors_[r - 1] = a == 0 ? position_.at(job, r) : factors_[a - 1] * factors_[b - 1];
    }
    return factors_;
}

} // namespace tempora
