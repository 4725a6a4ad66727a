#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace tempora {

/// A series-parallel order as a binary tree. The items 0 … items − 1 are its leaves, and
/// `branches[k]` is node items + k. A node comes after its children, so the last is the root and a
/// plain loop walks a tree of any depth.
struct SeriesParallelTree {
    struct Branch {
        int first = 0;
        int second = 0;
        /// All of `first` precedes all of `second`; otherwise the two are unrelated.
        bool series = false;
    };

    int items = 0;
    std::vector<Branch> branches;

    [[nodiscard]] int nodeCount() const { return items + static_cast<int>(branches.size()); }
};

/// The tree of the order that the arcs imply, or nothing if that is not series-parallel. Arcs that
/// others imply are allowed. They must be acyclic, without repeats, and sorted; `topological` lists
/// every item after its predecessors. O(items + arcs), after Valdes, Tarjan and Lawler (1982).
std::optional<SeriesParallelTree> decompose(std::span<const std::pair<int, int>> arcs,
                                            std::span<const int> topological);

} // namespace tempora
