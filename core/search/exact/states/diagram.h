#pragma once

#include "core/search/exact/states/grid.h"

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
        /// Holds the summed p of the jobs on every true path to it.
        Range load;
    };

    [[nodiscard]] std::span<const Arc> arcsOf(int node) const {
        return {arcs.data() + nodes[node].firstArc, arcs.data() + nodes[node].endArc};
    }

    /// A node near this true state that outdoes it, or kNone. The node that the state's own path
    /// leads to has gained a little at every merge, and so gives a weaker bound.
    [[nodiscard]] int nodeNear(const StateSpace& space, int depth, Mark mark, const double* point,
                               double load) const;

    std::vector<Node> nodes;
    std::vector<Arc> arcs;
    /// By node.
    std::vector<double> points;
    /// By depth from 1, each with the node of its first cell.
    std::vector<std::pair<Grid, int>> grids;
};

/// With about `width` nodes at each depth. Nothing if the budget ends or states will not merge.
std::optional<Diagram> buildDiagram(const StateSpace& space, int width, Meter& meter);

} // namespace tempora::exact
