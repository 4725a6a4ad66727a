#pragma once

#include "core/analysis/affine.h"
#include "core/methods/effects/conditions.h"

namespace tempora::effects {

/// For Analysis::fact: each time as (pj + aj·t)·g(r), where `added` and `scaled` are affine.
/// `lines` holds pj and aj, with the speed, the factor and any constant of a formula in them.
struct LinearTimes {
    explicit LinearTimes(const Analysis& analysis);

    [[nodiscard]] double normal(JobId job) const { return lines[job].constant; }
    [[nodiscard]] double rate(JobId job) const { return lines[job].slope; }

    std::vector<Line> lines;
    /// Whether all are finite, with pj ≥ 0.
    bool valid = true;
    double leastRate = kInfinity;
    /// The first job whose aj is not that of the first job, or kNone.
    JobId otherRate = kNone;
    /// The b of aj = b·pj, if all jobs share one.
    std::optional<double> proportion;
};

/// The white list for times that are linear in the start; chain the cheap checks to it.
Verdict withLinearTimes(const Analysis& analysis, Features alsoAccepted = {});
/// Valid `LinearTimes` under positions of this trend, such that a later start is a later end.
Verdict& needLinearTimes(Verdict& verdict, const Analysis& analysis, Trend trend = Trend::Flat);

} // namespace tempora::effects
