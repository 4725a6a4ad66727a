#include "core/engines/half_product.h"

#include "core/engines/load_table.h"

#include <cmath>

namespace tempora {
namespace {

/// Each item goes to the side where it costs less.
Split greedySplit(const SplitProblem& problem) {
    Split split{.cost = problem.constant, .bound = problem.constant};
    double taken = 0;
    double left = 0;
    for (const SplitItem& item : problem.items) {
        const double taking = item.take + item.takeRate * taken;
        const double leaving = item.leave + item.leaveRate * left;
        const bool take = taken + item.size <= item.capacity && taking <= leaving;
        split.taken.push_back(take);
        split.cost += take ? taking : leaving;
        split.bound += std::min(item.take, item.leave);
        (take ? taken : left) += item.size;
    }
    return split;
}

/// What the items after a given one can add.
struct Outlook {
    double leastCost = 0;
    /// The most by which a split that costs less than the upper bound gets dearer for each unit of
    /// load that moves from the taken to the left.
    double shiftRate = 0;
};

std::vector<Outlook> outlooks(const SplitProblem& problem, double upper) {
    std::vector<Outlook> after(problem.items.size());
    double rates = 0;
    double ratePerCost = 0;
    for (std::size_t i = after.size(); i-- > 1;) {
        const SplitItem& item = problem.items[i];
        if (item.leaveRate > 0) {
            rates += item.leaveRate;
            ratePerCost = std::max(ratePerCost, item.leaveRate / item.leave);
        }
        after[i - 1] = {after[i].leastCost + std::min(item.take, item.leave),
                        rates > 0 ? std::min(rates, upper * ratePerCost) : 0};
    }
    return after;
}

/// Half of what the accuracy permits, so that one pass is enough unless the cost halves.
double slackPerItem(const SplitProblem& problem, double epsilon, double upper) {
    return epsilon == 0 ? 0 : epsilon / (1 + epsilon) * upper / (2.0 * problem.items.size());
}

/// One pass over the items that improves `best` and its bound. False if the allowance ran out.
bool improve(const SplitProblem& problem, double slack, const Allowance& allowance, Split& best,
             const StateObserver& observer = {}) {
    const bool concave = std::ranges::all_of(
        problem.items, [](const SplitItem& item) { return item.capacity == kInfinity; });
    const std::vector<Outlook> after = outlooks(problem, best.cost);
    StateList list({0, problem.constant}, allowance);
    double earlier = 0;
    double lost = 0;
    for (std::size_t i = 0; i < problem.items.size() && !list.states().empty(); ++i) {
        const SplitItem item = problem.items[i];
        const double ceiling = best.cost - after[i].leastCost;
        const auto leave = [=](LoadState& state) {
            state.cost += item.leave + item.leaveRate * (earlier - state.load);
            return state.cost < ceiling;
        };
        const auto take = [=](LoadState& state) {
            state.cost += item.take + item.takeRate * state.load;
            state.load += item.size;
            return state.cost < ceiling && state.load <= item.capacity;
        };
        if (!list.branch(leave, take)) {
            return false;
        }
        const auto loss = [rate = after[i].shiftRate](const LoadState& kept, const LoadState& it) {
            return kept.cost - it.cost + rate * (it.load - kept.load);
        };
        // The cheapest of the last states is simply picked.
        if (i + 1 < problem.items.size()) {
            lost += concave ? list.dropAboveChords(slack) : list.dropCovered(loss, slack);
        }
        earlier += item.size;
        if (observer) {
            observer(static_cast<int>(i), list.states());
        }
    }
    if (const auto states = list.states(); !states.empty()) {
        const auto cheapest = std::ranges::min_element(states, {}, &LoadState::cost);
        best.cost = cheapest->cost;
        best.taken = list.choices(cheapest - states.begin());
    }
    best.bound = std::max(best.bound, best.cost - lost);
    return true;
}

Workload listWorkload(double items, double loads, double epsilon, bool hasCapacity) {
    double states = std::min(loads, std::exp2(items - 1));
    if (epsilon > 0) {
        const double cells = 2 * items * (1 + epsilon) / epsilon;
        states = std::min(states, hasCapacity ? cells / 2 : 2 * std::sqrt(cells));
    }
    return StateList::workload(items, states);
}

} // namespace

Split solveSplit(const SplitProblem& problem, double epsilon, const Allowance& allowance,
                 double cutoff) {
    Split best = greedySplit(problem);
    if (best.cost > cutoff) {
        best = {.cost = cutoff, .bound = best.bound};
    }
    if (epsilon == 0 && problem.unit && best.bound < best.cost) {
        const auto items = static_cast<double>(problem.items.size());
        const double loads = tableWidth(problem);
        const Workload table = tableWorkload(items, loads);
        if (table.bytes <= allowance.bytes &&
            table.seconds < listWorkload(items, loads, 0, true).seconds) {
            best.finished = improveByTable(problem, allowance.deadline, best);
            return best;
        }
    }
    best.finished = best.bound >= best.cost;
    while (!best.finished && best.cost < kInfinity &&
           improve(problem, slackPerItem(problem, epsilon, best.cost), allowance, best)) {
        best.finished = best.cost <= (1 + epsilon) * best.bound;
    }
    best.bound = std::min(best.bound, best.cost);
    return best;
}

void observeSplit(const SplitProblem& problem, double epsilon, double cost,
                  const Allowance& allowance, const StateObserver& observer) {
    Split nothing{.cost = (2 + epsilon) * cost + 1};
    improve(problem, slackPerItem(problem, epsilon, cost), allowance, nothing, observer);
}

Workload splitWorkload(double items, double loads, double epsilon, bool hasCapacity) {
    const Workload list = listWorkload(items, loads, epsilon, hasCapacity);
    const Workload table = tableWorkload(items, loads);
    return epsilon == 0 && table.seconds < list.seconds ? table : list;
}

} // namespace tempora
