#pragma once

#include "core/model/effect.h"

#include <span>
#include <vector>

namespace tempora {

/// A job's factors at all positions at once, for building cost matrices. Most powers come from
/// products of earlier ones, which is several times faster than `Position::at` for each, and agrees
/// with it to about 15 digits.
class PositionRows {
public:
    /// It refers to `position`. With no effect every factor is 1.
    PositionRows(const Position& position, int positions);

    /// The factors at positions 1, 2, …, not finite where undefined; valid until the next call.
    std::span<const double> of(JobId job);

private:
    const Position& position_;
    std::vector<double> factors_;
    /// For each r, two smaller positions whose factors multiply to its own; 0 if there are none.
    std::vector<std::pair<int, int>> parts_;
};

} // namespace tempora
