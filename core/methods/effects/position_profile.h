#pragma once

#include "core/analysis/analysis.h"

#include <vector>

namespace tempora::effects {

/// For Analysis::fact: each actual time as uj + vj·h(r). That holds for a common position, and for
/// a formula that is affine in one part which holds every r and no column.
struct PositionProfile {
    explicit PositionProfile(const Analysis& analysis);

    [[nodiscard]] bool found() const { return !profile.empty(); }
    /// The γ > 0 by which each step of h is the last one multiplied: h = A + B·γ^r, or A + B·r
    /// for 1.
    [[nodiscard]] std::optional<double> stepRatio() const;

    /// h(1) … h(n).
    std::vector<double> profile;
    /// vj, by job.
    std::vector<double> sensitivity;
    /// False if a formula with columns gives some job a negative or undefined time somewhere.
    bool neverNegative = true;
};

} // namespace tempora::effects
