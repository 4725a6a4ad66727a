#include "core/engines/assignment/path_search.h"

#include "core/engines/assignment/scans.h"

#include <utility>

namespace tempora::assignment {

int PathSearch::augment(const CostMatrix& costs, int row) {
    const std::size_t columns = state.rowOf.size();
    openDual_ = state.columnDual;
    distance_.assign(columns, kInfinity);
    reachedFrom_.resize(columns);
    settled_.clear();
    const Labels labels{openDual_.data(), distance_.data(), reachedFrom_.data(),
                        state.rowOf.data()};

    double reached = 0;
    for (int from = row; from != kUnassigned; from = state.rowOf[settled_.back().column]) {
        const int nearest =
            relaxRow(costs.row(from).first(columns), from, state.rowDual[from], reached, labels);
        if (nearest < 0) {
            return kUnassigned;
        }
        reached = std::exchange(distance_[nearest], kInfinity);
        openDual_[nearest] = -kInfinity;
        settled_.push_back({nearest, reached});
    }

    const int filled = settled_.back().column;
    for (int column = filled; column != kUnassigned;) {
        const int from = reachedFrom_[column];
        state.rowOf[column] = from;
        column = std::exchange(state.columnOf[from], column);
    }
    for (const auto [column, distance] : settled_) {
        const int owner = state.rowOf[column];
        state.columnDual[column] -= reached - distance;
        state.rowDual[owner] = costs(owner, column) - state.columnDual[column];
    }
    return filled;
}

void PathSearch::sumCost(const CostMatrix& costs) {
    state.cost = 0;
    for (int row = 0; row < std::ssize(state.columnOf); ++row) {
        state.cost += costs(row, state.columnOf[row]);
    }
}

} // namespace tempora::assignment
