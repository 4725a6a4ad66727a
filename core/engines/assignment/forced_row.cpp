#include "core/engines/assignment/forced_row.h"

namespace tempora::assignment {

ForcedRow::ForcedRow(const CostMatrix& costs, const Assignment& optimum, int row)
    : row_(row), columnOf_(optimum.columnOf), rowOf_(optimum.rowOf),
      refuge_(costs.rows(), kUnassigned), cost_(costs.rows(), kInfinity) {
    const int n = costs.rows();
    const auto reduced = [&](int i, int j) {
        return costs(i, j) - optimum.columnDual[j] - optimum.rowDual[i];
    };
    // Dijkstra's method, backwards from the column that the row leaves.
    std::vector<double> detour(n, kInfinity);
    std::vector<bool> settled(n);
    detour[row] = 0;
    for (int nearest = row; nearest != kUnassigned;) {
        settled[nearest] = true;
        const int column = columnOf_[nearest];
        const double reached = detour[nearest];
        if (const double extra = reached + reduced(row, column); extra < kInfinity) {
            cost_[column] = optimum.cost + extra;
        }
        nearest = kUnassigned;
        double least = kInfinity;
        for (int i = 0; i < n; ++i) {
            if (settled[i]) {
                continue;
            }
            if (const double offer = reached + reduced(i, column); offer < detour[i]) {
                detour[i] = offer;
                refuge_[i] = column;
            }
            if (detour[i] < least) {
                least = detour[i];
                nearest = i;
            }
        }
    }
}

std::vector<int> ForcedRow::columnsWith(int column) const {
    std::vector<int> columns = columnOf_;
    columns[row_] = column;
    for (int moved = rowOf_[column]; moved != row_; moved = rowOf_[refuge_[moved]]) {
        columns[moved] = refuge_[moved];
    }
    return columns;
}

} // namespace tempora::assignment
