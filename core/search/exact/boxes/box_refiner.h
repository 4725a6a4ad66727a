#pragma once

#include "core/search/exact/boxes/box_graph.h"

namespace tempora::exact {

/// How finely a graph tells states apart.
struct Grain {
    /// Groups are kept apart by the summed p of the jobs before them, and by their number if
    /// positions matter, each cut into this many cells. Unlike the state, these stay the same
    /// throughout a group, which keeps boxes from spreading step by step.
    int loadCells = 1;
    int countCells = 1;
    /// Each node of the coarser graph is split into this many, or more while a layer has fewer than
    /// `width` nodes.
    std::size_t parts = 1;
    std::size_t width = 0;
};

/// Follows the paths of a priced graph that may yet beat the best schedule, and splits its nodes.
/// If it is empty, follows all steps. Nothing if time or memory ends.
std::optional<BoxGraph> refineGraph(const BoxGraph& coarse, Grain grain, const BoxTimer& timer,
                                    Meter& meter, Counts& counts);

} // namespace tempora::exact
