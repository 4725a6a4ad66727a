#pragma once

#include "core/engines/state_list.h"

#include <optional>

/// The positive half-product and its kin, the symmetric quadratic function and knapsack (Strusevich
/// and Rustogi, 2017, Sections 4.3 and 4.4): take or leave each item, at a cost that is linear in
/// the size of the earlier items on the same side. Without rates it is the plain knapsack.
namespace tempora {

/// All numbers are at least 0.
struct SplitItem {
    double size = 0;
    /// Taking it costs take + takeRate · (the size taken before it).
    double take = 0;
    double takeRate = 0;
    /// Leaving it costs leave + leaveRate · (the size left before it).
    double leave = 0;
    double leaveRate = 0;
    /// It can be taken only if the size taken, its own included, is at most this.
    double capacity = kInfinity;
};

struct SplitProblem {
    std::vector<SplitItem> items;
    /// Added to every cost; at least 0.
    double constant = 0;
    /// Of which every size is a multiple, if one is known.
    std::optional<double> unit;
};

struct Split {
    /// By item. Empty if there was a cutoff and nothing cheaper was found.
    std::vector<bool> taken;
    double cost = kInfinity;
    /// No split costs less. It equals `cost` if thinning lost nothing.
    double bound = 0;
    /// False if the allowance ran out before the accuracy asked for was reached.
    bool finished = false;
};

/// Within 1 + epsilon of the least cost, and exact for an epsilon of 0; O(n · capacity / unit) or
/// O(n²/ε). Only splits cheaper than `cutoff` are of interest.
///
/// It departs from the book's schemes. With no capacity the cost to come is concave in the load, so
/// only the lower hull of the states is kept. With capacities a state with less load stands in for
/// one with more, at a loss that is linear in the difference. Either way the losses are summed into
/// a bound, and a pass is repeated only if it has halved the best cost known.
Split solveSplit(const SplitProblem& problem, double epsilon, const Allowance& allowance,
                 double cutoff = kInfinity);

/// Shows the states of a pass at that accuracy, on a problem whose least cost is about `cost`.
void observeSplit(const SplitProblem& problem, double epsilon, double cost,
                  const Allowance& allowance, const StateObserver& observer);

/// `loads` is how many different loads there can be; infinite without a unit.
Workload splitWorkload(double items, double loads, double epsilon, bool hasCapacity);

} // namespace tempora
