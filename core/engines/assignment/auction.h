#pragma once

#include "core/engines/assignment.h"

#include <vector>

namespace tempora::assignment {

/// Column duals near the optimal ones of a square matrix, by an auction with ε-scaling (Bertsekas,
/// 1988). Where costs are nearly a product, as with learning and ageing, all rows want the same
/// columns, and each path from zero duals goes through every row so far: n²/2 row scans in all.
/// The auction takes about 25·n. Its duals prove nothing, so it may stop at any time.
/// Each round ends with `leftOut` rows unplaced: the last few take about half of all bids.
std::vector<double> auctionDuals(const CostMatrix& costs, int leftOut, const Deadline& deadline);

} // namespace tempora::assignment
