#include "core/engines/knapsack.h"

#include "core/engines/sorting.h"

#include <cmath>
#include <map>
#include <numeric>

namespace tempora {
namespace {

/// The items left behind must cover what exceeds the capacity.
class Coverer {
public:
    Coverer(std::span<const double> sizes, std::span<const double> weights, double excess)
        : sizes_(sizes), weights_(weights), excess_(excess),
          order_(risingOrder(tabulate(static_cast<int>(sizes.size()), [&](int item) {
              return sizes[item] > 0 ? weights[item] / sizes[item] : kInfinity;
          }))) {}

    /// Collects the items that do not yet complete a cover, and tries each of the others as the
    /// last. The lightest such cover weighs at most twice the least.
    [[nodiscard]] Split greedy() const {
        Split best{.taken = std::vector<bool>(sizes_.size(), true)};
        std::vector<int> collected;
        std::size_t used = 0;
        int last = -1;
        double size = 0;
        double weight = 0;
        for (const int item : order_) {
            if (size + sizes_[item] < excess_) {
                collected.push_back(item);
                size += sizes_[item];
                weight += weights_[item];
                continue;
            }
            if (last < 0) {
                best.bound = weight + weights_[item] * (excess_ - size) / sizes_[item];
            }
            if (last < 0 || weight + weights_[item] < best.cost) {
                best.cost = weight + weights_[item];
                used = collected.size();
                last = item;
            }
        }
        // Only rounding can leave the whole short of a cover.
        if (last < 0) {
            best.cost = best.bound = weight;
        } else {
            collected.resize(used);
            collected.push_back(last);
        }
        for (const int item : collected) {
            best.taken[item] = false;
        }
        best.bound = std::max(best.bound, best.cost / 2);
        return best;
    }

    /// Heavy items are chosen by their weights rounded up, and light ones complete the cover in
    /// order. Each of the two loses at most epsilon/4 of the greedy weight.
    bool improve(Split& best, double epsilon, const Allowance& allowance) const {
        const double upper = best.cost;
        const double grain = epsilon * epsilon * upper / 16;
        const auto rounded = [&](int item) {
            return grain > 0 ? std::ceil(weights_[item] / grain) : weights_[item];
        };
        const double scale = grain > 0 ? grain : 1;
        std::vector<int> light;
        std::vector<int> heavy;
        std::map<double, int> keptByWeight;
        for (const int item : order_) {
            if (weights_[item] <= epsilon * upper / 4) {
                light.push_back(item);
            }
        }
        // Of equally heavy items only the largest matter, as many as a lighter cover can hold.
        for (const int item : fallingOrder(sizes_)) {
            if (weights_[item] > epsilon * upper / 4 && weights_[item] < upper &&
                ++keptByWeight[rounded(item)] * rounded(item) * scale < upper) {
                heavy.push_back(item);
            }
        }
        // A state's load is its rounded weight, and its cost the size still to be covered.
        StateList list({0, excess_}, allowance);
        for (const int item : heavy) {
            const auto cover = [&, weight = rounded(item)](LoadState& state) {
                state.load += weight;
                state.cost -= sizes_[item];
                return state.load * scale < upper;
            };
            if (!list.branch([](const LoadState&) { return true; }, cover)) {
                return false;
            }
            list.dropCovered(
                [](const LoadState& kept, const LoadState& it) { return kept.cost - it.cost; }, 0);
        }
        complete(list, scale, heavy, light, best);
        best.bound = std::max(best.bound, best.cost - epsilon * upper / 2);
        return true;
    }

private:
    void complete(const StateList& list, double scale, const std::vector<int>& heavy,
                  const std::vector<int>& light, Split& best) const {
        std::size_t added = 0;
        double size = 0;
        double weight = 0;
        double lightest = best.cost;
        std::optional<std::pair<std::size_t, std::size_t>> choice;
        for (std::size_t i = list.states().size(); i-- > 0;) {
            const LoadState& state = list.states()[i];
            for (; size < state.cost && added < light.size(); ++added) {
                size += sizes_[light[added]];
                weight += weights_[light[added]];
            }
            if (size >= state.cost && state.load * scale + weight < lightest) {
                lightest = state.load * scale + weight;
                choice = {i, added};
            }
        }
        if (!choice) {
            return;
        }
        std::vector<int> cover(light.begin(), light.begin() + choice->second);
        const std::vector<bool> covering = list.choices(choice->first);
        for (std::size_t i = 0; i < heavy.size(); ++i) {
            if (covering[i]) {
                cover.push_back(heavy[i]);
            }
        }
        best.taken.assign(sizes_.size(), true);
        best.cost = 0;
        for (const int item : cover) {
            best.taken[item] = false;
            best.cost += weights_[item];
        }
    }

    std::span<const double> sizes_;
    std::span<const double> weights_;
    double excess_;
    /// By rising weight per size.
    std::vector<int> order_;
};

} // namespace

Split solveKnapsack(std::span<const double> sizes, std::span<const double> weights, double capacity,
                    double epsilon, const Allowance& allowance) {
    const double excess = std::accumulate(sizes.begin(), sizes.end(), 0.0) - capacity;
    if (excess <= 0) {
        return {std::vector<bool>(sizes.size(), true), 0, 0, true};
    }
    const Coverer coverer(sizes, weights, excess);
    Split best = coverer.greedy();
    best.finished =
        best.cost <= (1 + epsilon) * best.bound || coverer.improve(best, epsilon, allowance);
    return best;
}

} // namespace tempora
