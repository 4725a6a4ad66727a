#pragma once

#include "core/engines/half_product.h"

namespace tempora {

/// The knapsack problem as a minimum: takes items within the capacity so that the weight left
/// behind, the split's cost, is within 1 + epsilon of the least. Sizes and weights are at least 0.
/// O(n log n + n/ε²), after Gens and Levner (1979); with an epsilon of 0 it is exact.
Split solveKnapsack(std::span<const double> sizes, std::span<const double> weights, double capacity,
                    double epsilon, const Allowance& allowance);

} // namespace tempora
