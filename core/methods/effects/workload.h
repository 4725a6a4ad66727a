#pragma once

#include "core/analysis/shape.h"
#include "core/methods/effects/conditions.h"

namespace tempora::effects {

/// For Analysis::fact: what the jobs add to the Q of a `cumulative` part.
struct Workload {
    explicit Workload(const Analysis& analysis);

    /// The largest Q that a job can meet.
    double most = 0;
    /// Whether each job adds the same multiple of its normal time.
    bool followsTimes = false;
    bool whole = true;
};

enum class Curvature : std::uint8_t { Convex, Concave };

/// Whether a common `cumulative` part is proved to be at least 0 and of this curvature at every Q
/// that can occur: by its form, or else, where Q is a whole number, by all its values.
bool cumulativeIs(const Analysis& analysis, Curvature curvature);

} // namespace tempora::effects
