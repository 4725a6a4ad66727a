#pragma once

#include "core/methods/partition/stop.h"

namespace tempora::partition {

/// Smith's order with the stop after its best prefix, for ΣwC where not all jobs fit before it.
struct SmithPrefix {
    explicit SmithPrefix(const Analysis& analysis);

    JobValues weights;
    std::vector<JobId> order;
    /// By the number of jobs before the stop, its cost: the delay times the weight behind it.
    std::vector<double> delayCosts;
    /// ΣwC on a machine that never stops.
    double undisturbed = 0;
    /// `undisturbed` and the least cost of the stop, if the job that meets it could be split.
    double bound = 0;

    [[nodiscard]] int bestCount() const;
    [[nodiscard]] Schedule schedule(const Stop& stop) const;
};

inline constexpr std::string_view kWeightedCompletion =
    "the total or the weighted completion time as objective";

} // namespace tempora::partition
