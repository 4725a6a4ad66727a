#include "core/engines/assignment.h"

#include "core/engines/assignment/path_search.h"
#include "core/engines/assignment/scans.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tempora {
namespace {

using assignment::leastReducedCost;
using assignment::PathSearch;

/// Below this many columns a path takes less time than is worth a look at the clock.
constexpr int kColumnsWorthPolling = 64;
/// Sums of duals up to this many times the costs chosen still keep twelve digits of those costs.
constexpr double kMostDualExcess = 4096;

double dualSize(const Assignment& state) {
    double size = 0;
    for (const double dual : state.columnDual) {
        size += std::abs(dual);
    }
    return size;
}

/// Assigns every row, starting from the column duals that the search holds.
AssignmentStatus assignRows(PathSearch& search, const CostMatrix& costs, const Deadline& deadline,
                            double cutoff) {
    Assignment& state = search.state;
    state.columnOf.assign(costs.rows(), kUnassigned);
    state.rowOf.assign(costs.columns(), kUnassigned);
    state.rowDual.resize(costs.rows());
    // Less what rounding could add, so that the bound is a true one.
    double bound = -1e-14 * dualSize(state);
    for (const double dual : state.columnDual) {
        bound += dual;
    }
    for (int row = 0; row < costs.rows(); ++row) {
        state.rowDual[row] = leastReducedCost(costs.row(row), state.columnDual.data());
        if (state.rowDual[row] == kInfinity) {
            return AssignmentStatus::Infeasible;
        }
        bound += state.rowDual[row];
    }
    for (int row = 0; row < costs.rows(); ++row) {
        if (bound >= cutoff && cutoff < kInfinity) {
            return AssignmentStatus::CutOff;
        }
        if ((row == 0 || costs.columns() >= kColumnsWorthPolling) && deadline.reached()) {
            return AssignmentStatus::Stopped;
        }
        // The duals of the columns have only fallen, so this row's can rise.
        const double least = leastReducedCost(costs.row(row), state.columnDual.data());
        bound += least - std::exchange(state.rowDual[row], least);
        if (search.augment(costs, row) == kUnassigned) {
            return AssignmentStatus::Infeasible;
        }
        bound += search.lastLength();
    }
    search.sumCost(costs);
    return state.cost >= cutoff && cutoff < kInfinity ? AssignmentStatus::CutOff
                                                      : AssignmentStatus::Optimal;
}

/// Duals inherited from far larger costs would round these away.
bool dualsSwampCosts(const Assignment& state, const CostMatrix& costs) {
    double chosen = 0;
    for (int row = 0; row < costs.rows(); ++row) {
        chosen += std::abs(costs(row, state.columnOf[row]));
    }
    return !(dualSize(state) <= kMostDualExcess * chosen);
}

/// For a matrix with no more rows than columns.
void solveWide(PathSearch& search, const CostMatrix& costs, const Deadline& deadline,
               double cutoff) {
    Assignment& state = search.state;
    if (costs.rows() == costs.columns() && std::ssize(state.columnDual) == costs.columns() &&
        dualSize(state) < kInfinity) {
        // Duals only ever fall; without this they would drift from one matrix to the next.
        const double greatest = costs.rows() == 0 ? 0 : std::ranges::max(state.columnDual);
        for (double& dual : state.columnDual) {
            dual -= greatest;
        }
        state.status = assignRows(search, costs, deadline, cutoff);
        if (!state.optimal() || !dualsSwampCosts(state, costs)) {
            return;
        }
    }
    state.columnDual.assign(costs.columns(), 0);
    state.status = assignRows(search, costs, deadline, cutoff);
}

} // namespace

Assignment solveAssignment(const CostMatrix& costs, const Deadline& deadline) {
    return AssignmentSolver().solve(costs, deadline);
}

AssignmentSolver::AssignmentSolver() : search_(std::make_unique<PathSearch>()) {}
AssignmentSolver::AssignmentSolver(AssignmentSolver&&) noexcept = default;
AssignmentSolver& AssignmentSolver::operator=(AssignmentSolver&&) noexcept = default;
AssignmentSolver::~AssignmentSolver() = default;

const Assignment& AssignmentSolver::solve(const CostMatrix& costs, const Deadline& deadline,
                                          double cutoff) {
    if (costs.rows() <= costs.columns()) {
        solveWide(*search_, costs, deadline, cutoff);
        return search_->state;
    }
    transposed_.reset(costs.columns(), costs.rows());
    for (int i = 0; i < costs.rows(); ++i) {
        for (int j = 0; j < costs.columns(); ++j) {
            transposed_(j, i) = costs(i, j);
        }
    }
    solveWide(*search_, transposed_, deadline, cutoff);
    answer_ = search_->state;
    answer_.columnOf.swap(answer_.rowOf);
    answer_.rowDual.swap(answer_.columnDual);
    return answer_;
}

GrowingAssignment::GrowingAssignment(int mostRows, int columns, int mostColumns)
    : search_(std::make_unique<PathSearch>()), costs_(mostRows, std::max(columns, mostColumns)) {
    search_->state.rowOf.assign(columns, kUnassigned);
    search_->state.columnDual.assign(columns, 0);
}
GrowingAssignment::GrowingAssignment(GrowingAssignment&&) noexcept = default;
GrowingAssignment& GrowingAssignment::operator=(GrowingAssignment&&) noexcept = default;
GrowingAssignment::~GrowingAssignment() = default;

int GrowingAssignment::addRow(std::span<const double> costs) {
    Assignment& state = search_->state;
    const int row = rows();
    std::ranges::copy(costs, costs_.row(row).begin());
    state.columnOf.push_back(kUnassigned);
    state.rowDual.push_back(leastReducedCost(costs, state.columnDual.data()));
    const int filled = search_->augment(costs_, row);
    if (filled == kUnassigned) {
        state.columnOf.pop_back();
        state.rowDual.pop_back();
    }
    search_->sumCost(costs_);
    return filled;
}

int GrowingAssignment::addColumn(std::span<const double> costs) {
    // The column just filled still has the dual 0, so 0 is feasible for one that is no cheaper.
    const int column = columns();
    for (int row = 0; row < rows(); ++row) {
        costs_(row, column) = costs[row];
    }
    search_->state.rowOf.push_back(kUnassigned);
    search_->state.columnDual.push_back(0);
    return column;
}

const Assignment& GrowingAssignment::current() const {
    return search_->state;
}

} // namespace tempora
