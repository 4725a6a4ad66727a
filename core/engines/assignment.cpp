#include "core/engines/assignment.h"

#include "core/engines/assignment/auction.h"
#include "core/engines/assignment/path_search.h"
#include "core/engines/assignment/scans.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tempora {
namespace {

using assignment::leastReducedCosts;
using assignment::PathSearch;

/// Below this many columns a path takes less time than is worth a look at the clock.
constexpr int kColumnsWorthPolling = 64;
/// From this size on, an auction finds good duals sooner than paths from poor ones could.
constexpr int kRowsWorthAuction = 96;
/// Old duals are given up once paths from them have cost as much as an auction does.
constexpr int kAuctionScansPerRow = 25;
/// Sums of duals up to this many times the costs chosen still keep twelve digits of those costs.
constexpr double kMostDualExcess = 4096;

/// For a pass over a matrix.
bool isLate(const Deadline& deadline, int row) {
    return row % 128 == 127 && deadline.reached();
}

double dualSize(const Assignment& state) {
    double size = 0;
    for (const double dual : state.columnDual) {
        size += std::abs(dual);
    }
    return size;
}

/// Assigns every row, starting from the column duals that the search holds. It also stops once its
/// paths have gone through `mostScans` rows.
AssignmentStatus assignRows(PathSearch& search, const CostMatrix& costs, const Deadline& deadline,
                            double cutoff, double mostScans = kInfinity) {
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
        if (isLate(deadline, row)) {
            return AssignmentStatus::Stopped;
        }
        state.rowDual[row] = leastReducedCosts(costs.row(row), state.columnDual.data()).least;
        if (state.rowDual[row] == kInfinity) {
            return AssignmentStatus::Infeasible;
        }
        bound += state.rowDual[row];
    }
    for (int row = 0; row < costs.rows(); ++row) {
        if (bound >= cutoff && cutoff < kInfinity) {
            return AssignmentStatus::CutOff;
        }
        if (mostScans < 0 ||
            ((row == 0 || costs.columns() >= kColumnsWorthPolling) && deadline.reached())) {
            return AssignmentStatus::Stopped;
        }
        // The duals of the columns have only fallen, so this row's can rise.
        const double least = leastReducedCosts(costs.row(row), state.columnDual.data()).least;
        bound += least - std::exchange(state.rowDual[row], least);
        if (search.augment(costs, row) == kUnassigned) {
            return AssignmentStatus::Infeasible;
        }
        bound += search.lastLength();
        mostScans -= search.lastEffort();
    }
    search.sumCost(costs);
    return AssignmentStatus::Optimal;
}

/// Duals inherited from far larger costs would round these away.
bool dualsSwampCosts(const Assignment& state, const CostMatrix& costs) {
    double chosen = 0;
    for (int row = 0; row < costs.rows(); ++row) {
        chosen += std::abs(costs(row, state.columnOf[row]));
    }
    return !(dualSize(state) <= kMostDualExcess * chosen);
}

/// Tries a square matrix from the duals that the search holds. False if that settled nothing.
bool settlesFromDuals(PathSearch& search, const CostMatrix& costs, const Deadline& deadline,
                      double cutoff, double mostScans) {
    Assignment& state = search.state;
    if (costs.rows() == 0 || std::ssize(state.columnDual) != costs.columns() ||
        !(dualSize(state) < kInfinity)) {
        return false;
    }
    // Duals only ever fall; without this they would drift from one matrix to the next.
    const double greatest = std::ranges::max(state.columnDual);
    for (double& dual : state.columnDual) {
        dual -= greatest;
    }
    state.status = assignRows(search, costs, deadline, cutoff, mostScans);
    return state.optimal() ? !dualsSwampCosts(state, costs)
                           : state.status != AssignmentStatus::Stopped || deadline.reached();
}

bool settlesByAuction(PathSearch& search, const CostMatrix& costs, const Deadline& deadline,
                      double cutoff) {
    // Leaving rows out usually changes little. Where it does, the paths turn out long.
    const int n = costs.rows();
    search.state.columnDual = assignment::auctionDuals(costs, n / 100, deadline);
    if (settlesFromDuals(search, costs, deadline, cutoff, 2 * kAuctionScansPerRow * n)) {
        return true;
    }
    search.state.columnDual = assignment::auctionDuals(costs, 0, deadline);
    return settlesFromDuals(search, costs, deadline, cutoff, kInfinity);
}

/// An auction needs a square, so rows that cost nothing take the spare columns. Those columns then
/// share the greatest dual, which is moved to 0.
bool settlesAsSquare(PathSearch& search, const CostMatrix& costs, const Deadline& deadline,
                     double cutoff) {
    CostMatrix square(costs.columns(), costs.columns());
    for (int row = 0; row < costs.rows(); ++row) {
        if (isLate(deadline, row)) {
            return false;
        }
        std::ranges::copy(costs.row(row), square.row(row).begin());
    }
    if (!settlesByAuction(search, square, deadline, cutoff)) {
        return false;
    }
    Assignment& state = search.state;
    const double greatest = std::ranges::max(state.columnDual);
    for (int column = 0; column < costs.columns(); ++column) {
        const bool spare = state.rowOf[column] >= costs.rows();
        state.rowOf[column] = spare ? kUnassigned : state.rowOf[column];
        state.columnDual[column] = spare ? 0 : state.columnDual[column] - greatest;
    }
    state.columnOf.resize(costs.rows());
    state.rowDual.resize(costs.rows());
    for (double& dual : state.rowDual) {
        dual += greatest;
    }
    return true;
}

/// For a matrix with no more rows than columns. Whatever duals the paths start from, they end with
/// an optimum; good ones only make them short.
void solveWide(PathSearch& search, const CostMatrix& costs, const Deadline& deadline,
               double cutoff) {
    const int n = costs.rows();
    const bool large = n >= kRowsWorthAuction;
    const bool settled =
        n == costs.columns()
            ? settlesFromDuals(search, costs, deadline, cutoff,
                               large ? kAuctionScansPerRow * n : kInfinity) ||
                  (large && settlesByAuction(search, costs, deadline, cutoff))
            : large && costs.columns() <= 2 * n && settlesAsSquare(search, costs, deadline, cutoff);
    if (!settled) {
        search.state.columnDual.assign(costs.columns(), 0);
        search.state.status = assignRows(search, costs, deadline, cutoff);
    }
    if (search.state.optimal() && search.state.cost >= cutoff && cutoff < kInfinity) {
        search.state.status = AssignmentStatus::CutOff;
    }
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
    for (int j = 0; j < costs.columns(); ++j) {
        if (isLate(deadline, j)) {
            return answer_ = {.status = AssignmentStatus::Stopped};
        }
        for (int i = 0; i < costs.rows(); ++i) {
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
    state.rowDual.push_back(leastReducedCosts(costs, state.columnDual.data()).least);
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
