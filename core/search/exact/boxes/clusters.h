#pragma once

#include "core/search/exact/boxes/box_graph.h"

namespace tempora::exact {

/// What is known of all paths to a node, or along an arc.
struct Past {
    /// The least cost so far.
    double cost = 0;
    /// The least, over the paths, of their cost plus the coarser node's plane at their state.
    double bound = -kInfinity;
    /// The node of the coarser graph that they pass.
    int parent = 0;
    /// The cell of the jobs before the open group; see `Grain`.
    int origin = 0;
};

/// Where an arc leads, before it is merged with others.
struct Arrival {
    Box box;
    Standing standing;
    Past past;
};

/// The arcs that are to lead to one node, as places among the arrivals.
using Cluster = std::span<int>;

/// Sorts the arcs into `order` by their parents, and returns a cluster for each parent that has
/// any. Arcs whose parent is kNone are left out.
std::vector<Cluster> clustersByParent(std::span<const int> parents, std::vector<int>& order);

/// Splits the cluster by origin, and then across the coordinates in which its arrivals differ most,
/// up to about `parts` in all.
void splitCluster(Cluster cluster, std::size_t parts, const Weights& weights,
                  const Arrival* arrivals, std::vector<Cluster>& into);

/// Holds all arrivals of the cluster.
Arrival merged(Cluster cluster, const Arrival* arrivals);

} // namespace tempora::exact
