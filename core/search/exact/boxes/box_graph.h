#pragma once

#include "core/search/exact/boxes/box_timer.h"

namespace tempora::exact {

/// What a node's states have ahead of them, at least. For a bottleneck objective it is no cost but
/// a function that is negative in every state of a better schedule.
struct Ahead {
    /// At the centre of the node's box.
    double value = -kInfinity;
    Slopes slopes{};
    /// For all of the box; infinite if no better schedule passes.
    double floor = -kInfinity;
};

/// How much each coordinate bears on the last end.
using Weights = std::array<float, kCoordinates>;

/// Partial schedules with the same standing, whose states lie in one box.
struct BoxNode {
    Box box;
    Ahead ahead;
    Standing standing;
    int firstArc = 0;
    int endArc = 0;
    Weights weights{};
};

struct BoxArc : BoxStep {
    /// In the next layer.
    int to = kNone;
};

/// The nodes that are the same number of steps from the start, and the arcs that leave them.
struct BoxLayer {
    std::vector<BoxNode> nodes;
    std::vector<BoxArc> arcs;

    [[nodiscard]] std::span<const BoxArc> arcsOf(const BoxNode& node) const {
        return {arcs.data() + node.firstArc, arcs.data() + node.endArc};
    }
};

/// Every schedule that is better than the best one is a path through it, with each of its states in
/// the node's box.
using BoxGraph = std::vector<BoxLayer>;

inline std::size_t bytesOf(const BoxGraph& graph) {
    std::size_t bytes = 0;
    for (const BoxLayer& layer : graph) {
        bytes += layer.nodes.capacity() * sizeof(BoxNode) + layer.arcs.capacity() * sizeof(BoxArc);
    }
    return bytes;
}

/// What following one arc takes, in the units of a budget.
inline constexpr std::int64_t kWorkForArc = 2;

} // namespace tempora::exact
