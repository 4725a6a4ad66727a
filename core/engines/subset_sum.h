#pragma once

#include "core/engines/state_list.h"

#include <optional>

/// The fullest choice of sizes within a capacity (Strusevich and Rustogi, 2017, Section 4.2).
namespace tempora {

struct SubsetSum {
    std::vector<bool> taken;
    /// At least the largest size that fits.
    double load = 0;
    /// No choice has more. It equals `load` if that is proved to be the best.
    double most = 0;
    /// False if the allowance ran out before the accuracy asked for was reached.
    bool finished = true;
};

/// The best load, or one of at least (1 − epsilon) · capacity, in O(n + ε⁻²·log(1/ε)) after sorting
/// (Kellerer, Mansini, Pferschy and Speranza, 2003). Exact for an epsilon of 0, in
/// O(n · capacity / unit) with 64 sums to a word, or on a list where that is shorter.
SubsetSum solveSubsetSum(std::span<const double> sizes, double capacity, std::optional<double> unit,
                         double epsilon, const Allowance& allowance);

/// `loads` is capacity / unit; infinite without a unit.
Workload subsetSumWorkload(double items, double loads, double epsilon);

} // namespace tempora
