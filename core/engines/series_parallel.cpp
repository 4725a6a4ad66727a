#include "core/engines/series_parallel.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <unordered_map>

namespace tempora {
namespace {

using Arc = std::pair<int, int>;

/// In a series-parallel order an item's immediate successors all have the same depth, and its other
/// successors lie deeper. So these are the arcs that no others imply, if the order is one.
std::vector<Arc> shortestArcs(std::span<const Arc> arcs, std::span<const int> topological) {
    std::vector<std::size_t> firstArc(topological.size() + 1);
    for (const Arc& arc : arcs) {
        ++firstArc[arc.first + 1];
    }
    std::partial_sum(firstArc.begin(), firstArc.end(), firstArc.begin());
    std::vector<int> depth(topological.size());
    for (const int item : topological) {
        for (std::size_t k = firstArc[item]; k < firstArc[item + 1]; ++k) {
            depth[arcs[k].second] = std::max(depth[arcs[k].second], depth[item] + 1);
        }
    }
    std::vector<int> nearest(topological.size(), std::numeric_limits<int>::max());
    for (const auto& [before, after] : arcs) {
        nearest[before] = std::min(nearest[before], depth[after]);
    }
    std::vector<Arc> kept;
    for (const Arc& arc : arcs) {
        if (depth[arc.second] == nearest[arc.first]) {
            kept.push_back(arc);
        }
    }
    return kept;
}

/// The junctions that an item runs between when items are drawn as edges.
struct Ends {
    int tail = 0;
    int head = 0;
};

/// Items that share a successor end at one junction, named after the least of their successors.
/// Nothing unless all that enter a junction have an arc to all that leave it, and no other.
std::optional<std::vector<Ends>> drawAsEdges(std::span<const Arc> arcs, int items) {
    const int source = items;
    const int sink = items + 1;
    std::vector<Ends> ends(items, {source, sink});
    std::vector<int> successors(items);
    std::vector<int> leaving(items);
    for (const auto& [before, after] : arcs) {
        if (successors[before]++ == 0) {
            ends[before].head = after;
        }
        const int junction = ends[before].head;
        if (ends[after].tail == source) {
            ends[after].tail = junction;
            ++leaving[junction];
        } else if (ends[after].tail != junction) {
            return std::nullopt;
        }
    }
    for (int item = 0; item < items; ++item) {
        if (ends[item].head != sink && successors[item] != leaving[ends[item].head]) {
            return std::nullopt;
        }
    }
    return ends;
}

/// Merges edges with the same ends, and the two edges of a junction that has no others.
class Reduction {
public:
    explicit Reduction(std::vector<Ends> ends)
        : tree_{static_cast<int>(ends.size())}, ends_(std::move(ends)),
          junctions_(tree_.items + 2) {
        edgeBetween_.reserve(2 * ends_.size());
        for (int item = 0; item < tree_.items; ++item) {
            insert(item);
        }
    }

    std::optional<SeriesParallelTree> run() {
        std::vector<int> pending(tree_.items);
        std::iota(pending.rbegin(), pending.rend(), 0);
        while (!pending.empty()) {
            const Junction junction = junctions_[pending.back()];
            pending.pop_back();
            if (junction.entering != 1 || junction.leaving != 1) {
                continue;
            }
            const Ends outer{ends_[junction.enteringEdges].tail, ends_[junction.leavingEdges].head};
            count(junction.enteringEdges, -1);
            count(junction.leavingEdges, -1);
            insert(branch({junction.enteringEdges, junction.leavingEdges, true}, outer));
            pending.insert(pending.end(), {outer.head, outer.tail});
        }
        if (std::ssize(tree_.branches) != tree_.items - 1) {
            return std::nullopt;
        }
        return std::move(tree_);
    }

private:
    /// The edges are kept as the exclusive or of their numbers, which is the edge once one is left.
    struct Junction {
        int entering = 0;
        int leaving = 0;
        int enteringEdges = 0;
        int leavingEdges = 0;
    };

    void count(int edge, int change) {
        junctions_[ends_[edge].tail].leaving += change;
        junctions_[ends_[edge].tail].leavingEdges ^= edge;
        junctions_[ends_[edge].head].entering += change;
        junctions_[ends_[edge].head].enteringEdges ^= edge;
    }

    int branch(SeriesParallelTree::Branch children, Ends ends) {
        tree_.branches.push_back(children);
        ends_.push_back(ends);
        return tree_.nodeCount() - 1;
    }

    /// Entries for a junction that is gone stay in the map: nothing asks for them again.
    void insert(int edge) {
        const Ends ends = ends_[edge];
        const std::int64_t key = std::int64_t{ends.tail} * std::ssize(junctions_) + ends.head;
        const auto [entry, isNew] = edgeBetween_.try_emplace(key, edge);
        if (!isNew) {
            count(entry->second, -1);
            entry->second = branch({entry->second, edge, false}, ends);
        }
        count(entry->second, 1);
    }

    SeriesParallelTree tree_;
    std::vector<Ends> ends_;
    std::vector<Junction> junctions_;
    std::unordered_map<std::int64_t, int> edgeBetween_;
};

/// One item precedes another exactly if it lies to its left both in the tree and in the tree with
/// every parallel node mirrored.
bool impliesAll(const SeriesParallelTree& tree, std::span<const Arc> arcs) {
    std::vector<int> size(tree.nodeCount(), 1);
    for (int node = tree.items; node < tree.nodeCount(); ++node) {
        const SeriesParallelTree::Branch& branch = tree.branches[node - tree.items];
        size[node] = size[branch.first] + size[branch.second];
    }
    for (const bool mirrored : {false, true}) {
        std::vector<int> rank(tree.nodeCount());
        for (int node = tree.nodeCount() - 1; node >= tree.items; --node) {
            auto [left, right, series] = tree.branches[node - tree.items];
            if (mirrored && !series) {
                std::swap(left, right);
            }
            rank[left] = rank[node];
            rank[right] = rank[node] + size[left];
        }
        if (std::ranges::any_of(arcs,
                                [&](Arc arc) { return rank[arc.first] > rank[arc.second]; })) {
            return false;
        }
    }
    return true;
}

} // namespace

std::optional<SeriesParallelTree> decompose(std::span<const Arc> arcs,
                                            std::span<const int> topological) {
    if (topological.empty()) {
        return SeriesParallelTree{};
    }
    auto ends = drawAsEdges(shortestArcs(arcs, topological), static_cast<int>(topological.size()));
    if (!ends) {
        return std::nullopt;
    }
    auto tree = Reduction(std::move(*ends)).run();
    if (!tree || !impliesAll(*tree, arcs)) {
        return std::nullopt;
    }
    return tree;
}

} // namespace tempora
