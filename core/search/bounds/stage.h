#pragma once

#include "core/analysis/analysis.h"
#include "core/base/deadline.h"

#include <functional>
#include <vector>

namespace tempora::bounds {

/// A relaxation to one queue: all parallel machines together, or one machine of a flow shop. Each
/// job arrives at its head, needs at least its time, and ends no sooner than its tail after that.
struct Stage {
    std::vector<Time> heads;
    std::vector<Time> times;
    std::vector<Time> tails;
    /// The jobs that must run.
    std::vector<JobId> mandatory;
    /// Whether jobs end as they leave it.
    bool last = true;
    int machines = 1;
    /// How much of the jobs' times the machines can do in a unit of time.
    double capacity = 1;
    /// The least of all heads.
    Time opens = 0;
    /// By k − 1: before this, no k of the jobs that must run have ended, tails included.
    std::vector<Time> ends;

    [[nodiscard]] Time alone(JobId job) const { return heads[job] + times[job] + tails[job]; }
};

/// Calls `visit` for each stage until the deadline; for none if even one would take too long.
void forEachStage(const Analysis& analysis, const Deadline& deadline,
                  const std::function<void(const Stage&)>& visit);

} // namespace tempora::bounds
