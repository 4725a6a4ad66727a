#pragma once

#include "core/engines/assignment.h"

#include <vector>

namespace tempora::assignment {

/// A partial assignment whose duals prove it cheapest, and the search that extends it.
class PathSearch {
public:
    Assignment state;

    /// Assigns a free row along a shortest augmenting path (Dijkstra's method on reduced costs).
    /// Its dual must be its least reduced cost. Returns the column that this fills, or kUnassigned
    /// with nothing changed. Only the columns that `state` has are read.
    int augment(const CostMatrix& costs, int row);
    /// By how much the last path raised the sum of the duals.
    [[nodiscard]] double lastLength() const { return settled_.back().distance; }
    /// How many rows the last search went through.
    [[nodiscard]] int lastEffort() const { return static_cast<int>(settled_.size()); }
    /// Sets `state.cost` from the pairs; every row must be assigned.
    void sumCost(const CostMatrix& costs);

private:
    struct Settled {
        int column;
        double distance;
    };

    std::vector<double> openDual_;
    std::vector<double> distance_;
    std::vector<int> reachedFrom_;
    std::vector<Settled> settled_;
};

} // namespace tempora::assignment
