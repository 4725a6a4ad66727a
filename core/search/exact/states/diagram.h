#pragma once

#include "core/search/exact/states/state_space.h"

#include <optional>

namespace tempora::exact {

/// A relaxed decision diagram (Bergman, Cire, van Hoeve and Hooker, 2016) of one machine. It
/// forgets which jobs have run and merges nearby states into one that outdoes them, so that every
/// schedule better than the best one is a path from node 0 that costs no more than the schedule.
/// For a bottleneck objective, a path's cost bounds the last end instead.
struct Diagram {
    struct Arc {
        double cost = 0;
        /// Always a later node.
        int to = 0;
        Step step;
    };
    struct Node {
        int firstArc = 0;
        int endArc = 0;
        /// The cost of ending here, rejections aside; infinite if no schedule does.
        double stop = kInfinity;
        /// The first number of its point.
        Time clock = 0;
    };

    [[nodiscard]] std::span<const Arc> arcsOf(int node) const {
        return {arcs.data() + nodes[node].firstArc, arcs.data() + nodes[node].endArc};
    }

    std::vector<Node> nodes;
    std::vector<Arc> arcs;
};

/// With about `width` nodes at each depth. Nothing if the budget ends or states will not merge.
std::optional<Diagram> buildDiagram(const StateSpace& space, int width, Meter& meter);

} // namespace tempora::exact
