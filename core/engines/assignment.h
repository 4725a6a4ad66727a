#pragma once

#include "core/base/deadline.h"
#include "core/base/zero_pages.h"

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace tempora {

namespace assignment {
class PathSearch;
}

/// Costs of any sign, stored row by row. +∞ or NaN forbids a pair; −∞ is not allowed.
class CostMatrix {
public:
    CostMatrix() = default;
    CostMatrix(int rows, int columns, double fill = 0) { reset(rows, columns, fill); }

    /// Keeps the memory, for use in a loop.
    void reset(int rows, int columns, double fill = 0) {
        rows_ = rows;
        columns_ = columns;
        if (fill == 0 && offset(rows) > cells_.capacity()) {
            cells_ = LazyZeros<double>(offset(rows));
        } else {
            cells_.assign(offset(rows), fill);
        }
    }

    [[nodiscard]] int rows() const { return rows_; }
    [[nodiscard]] int columns() const { return columns_; }
    double& operator()(int row, int column) { return cells_[offset(row) + column]; }
    double operator()(int row, int column) const { return cells_[offset(row) + column]; }
    std::span<double> row(int index) { return {cells_.data() + offset(index), offset(1)}; }
    [[nodiscard]] std::span<const double> row(int index) const {
        return {cells_.data() + offset(index), offset(1)};
    }

private:
    [[nodiscard]] std::size_t offset(int row) const {
        return static_cast<std::size_t>(row) * columns_;
    }

    int rows_ = 0;
    int columns_ = 0;
    LazyZeros<double> cells_;
};

inline constexpr int kUnassigned = -1;

enum class AssignmentStatus {
    Optimal,
    /// The forbidden pairs leave no way to assign the whole shorter side.
    Infeasible,
    /// No assignment costs less than the cutoff.
    CutOff,
    /// The deadline came first.
    Stopped,
};

/// Pairs that cover the shorter side of a matrix, and the duals that prove them cheapest:
/// rowDual[i] + columnDual[j] ≤ cost(i, j), with equality on the pairs. Where one side is longer,
/// its duals are at most 0, and 0 where unassigned. So the duals sum to the cost.
/// Only `status` has a meaning unless it is Optimal.
struct Assignment {
    AssignmentStatus status = AssignmentStatus::Optimal;
    double cost = 0;
    std::vector<int> columnOf;
    std::vector<int> rowOf;
    std::vector<double> rowDual;
    std::vector<double> columnDual;

    [[nodiscard]] bool optimal() const { return status == AssignmentStatus::Optimal; }
};

/// The linear assignment problem by shortest augmenting paths (Jonker and Volgenant, 1987).
/// Exact, O(k²·l) for sides k ≤ l. More rows than columns cost a transposed copy.
Assignment solveAssignment(const CostMatrix& costs, const Deadline& deadline = {});

/// For many matrices in a loop, on one thread. It keeps its memory, and starts a square matrix
/// from the duals of the last one of that size: the more alike they are, the less is left to do.
class AssignmentSolver {
public:
    AssignmentSolver();
    AssignmentSolver(AssignmentSolver&&) noexcept;
    AssignmentSolver& operator=(AssignmentSolver&&) noexcept;
    ~AssignmentSolver();

    /// Gives up as soon as its duals show that nothing costs less than `cutoff`, which often takes
    /// one pass over the matrix. The answer lives until the next call.
    const Assignment& solve(const CostMatrix& costs, const Deadline& deadline = {},
                            double cutoff = kInfinity);

private:
    std::unique_ptr<assignment::PathSearch> search_;
    CostMatrix transposed_;
    Assignment answer_;
};

/// An assignment of all rows so far that stays optimal as rows arrive, at O(rows·columns) each.
/// A column once taken stays taken. The caller polls its deadline between rows.
class GrowingAssignment {
public:
    /// Starts with no rows and `columns` columns; `mostColumns` leaves room for more.
    GrowingAssignment(int mostRows, int columns, int mostColumns = 0);
    GrowingAssignment(GrowingAssignment&&) noexcept;
    GrowingAssignment& operator=(GrowingAssignment&&) noexcept;
    ~GrowingAssignment();

    /// `costs` has one entry for each column so far. Returns the column that was free and is now
    /// taken, or kUnassigned if the rows cannot all be assigned; the row is then not added.
    int addRow(std::span<const double> costs);
    /// `costs` has one entry for each row so far. None may be below that row's cost in the column
    /// that the last row filled, as with the next place on the same machine. Returns its index.
    int addColumn(std::span<const double> costs);

    [[nodiscard]] int rows() const { return static_cast<int>(current().columnOf.size()); }
    [[nodiscard]] int columns() const { return static_cast<int>(current().rowOf.size()); }
    [[nodiscard]] double cost(int row, int column) const { return costs_(row, column); }
    [[nodiscard]] const Assignment& current() const;

private:
    std::unique_ptr<assignment::PathSearch> search_;
    CostMatrix costs_;
};

} // namespace tempora
