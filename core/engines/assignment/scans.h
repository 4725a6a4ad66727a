#pragma once

#include "core/base/numbers.h"

#include <span>

/// The passes over one row in which an assignment spends its time. They have no branches, and use
/// the widest vector instructions that the processor turns out to have.
namespace tempora::assignment {

/// The two least values of cost − dual in a row; +∞ where there are not so many allowed pairs.
struct LeastTwo {
    double least = kInfinity;
    double second = kInfinity;
    /// That of `least`, or −1.
    int column = -1;
};

LeastTwo leastReducedCosts(std::span<const double> costs, const double* duals);

/// Dijkstra's labels, one of each for every column.
struct Labels {
    /// The column's dual, or −∞ once it is settled, so that nothing reaches it again.
    const double* openDual;
    /// +∞ once it is settled.
    double* distance;
    int* reachedFrom;
    /// Negative for a free column.
    const int* rowOf;
};

/// Offers each column the path through `row`, which lies at the distance `reached` ≥ 0.
/// Returns the nearest column, a free one in a tie, or −1 if none is within reach.
int relaxRow(std::span<const double> costs, int row, double rowDual, double reached,
             const Labels& labels);

} // namespace tempora::assignment
