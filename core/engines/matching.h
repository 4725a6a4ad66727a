#pragma once

#include <span>
#include <vector>

/// The least Σ weight·size pairs the largest size with the smallest weight (Hardy, Littlewood and
/// Pólya, 1934; Strusevich and Rustogi, 2017, Theorems 2.1 and 4.3). Exact, O(n log n).
namespace tempora {

struct Matching {
    /// The item in each place, or −1 if the place stays empty.
    std::vector<int> itemAt;
    double cost = 0;
};

/// Any signs, but no NaN. With more weights than sizes, the sizes must be at least 0; the smallest
/// weights are then used, of equal ones the earlier. Otherwise equal weights take rising sizes.
Matching matchBySorting(std::span<const double> weights, std::span<const double> sizes);

/// Only the cost, for loops: it reorders `weights` and allocates nothing.
double leastMatchingCost(std::span<double> weights, std::span<const double> fallingSizes);

} // namespace tempora
