#pragma once

#include "core/analysis/analysis.h"
#include "core/engines/series_parallel.h"

namespace tempora {

/// For Analysis::fact: the precedence as a tree, if it is series-parallel.
struct Decomposition {
    explicit Decomposition(const Analysis& analysis)
        : tree(decompose(analysis.instance().precedence().arcs(), feasibleOrder(analysis))) {}

    /// Every job after its predecessors.
    static std::vector<JobId> feasibleOrder(const Analysis& analysis) {
        const Instance& instance = analysis.instance();
        return instance.precedence().empty() ? instance.jobIds()
                                             : instance.precedence().topologicalOrder();
    }

    std::optional<SeriesParallelTree> tree;
};

} // namespace tempora
