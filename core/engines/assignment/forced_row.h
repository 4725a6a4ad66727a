#pragma once

#include "core/engines/assignment.h"

#include <vector>

namespace tempora::assignment {

/// The cheapest assignments of a square matrix with one row forced into each column in turn, all
/// from the unforced optimum in O(n²). The column's owner must then move on, and so on until
/// someone takes the column that the row left: a shortest path, and one search finds them all.
class ForcedRow {
public:
    ForcedRow(const CostMatrix& costs, const Assignment& optimum, int row);

    /// Infinite if no assignment gives the row this column.
    [[nodiscard]] double costWith(int column) const { return cost_[column]; }
    /// Each row's column, where that cost is finite.
    [[nodiscard]] std::vector<int> columnsWith(int column) const;

private:
    int row_;
    std::vector<int> columnOf_;
    std::vector<int> rowOf_;
    /// Where each row goes when it must give up its column.
    std::vector<int> refuge_;
    std::vector<double> cost_;
};

} // namespace tempora::assignment
