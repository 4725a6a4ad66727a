#include "core/engines/subset_sum.h"

#include "core/engines/common_unit.h"
#include "core/engines/sorting.h"

#include <bit>
#include <cmath>

namespace tempora {
namespace {

constexpr double kMostBits = 1 << 26;
/// With no more items than this, none is set aside as small: the list takes them all.
constexpr std::size_t kFewItems = 64;

Workload bitsWorkload(double items, double loads) {
    if (loads > kMostBits) {
        return {kInfinity, kInfinity};
    }
    return {items * (loads / 64 + 50) * 1e-9 + loads * 3e-9, loads * (sizeof(int) + 0.25)};
}

Workload listWorkload(double items, double loads, double epsilon) {
    const double states = std::min(loads, std::exp2(items));
    if (epsilon == 0) {
        return StateList::workload(items, states);
    }
    const double large = kFewItems + 4 / epsilon * (1 + std::log1p(1 / epsilon));
    return StateList::workload(std::min(items, large), std::min(states, 2 / epsilon + 2));
}

class Packer {
public:
    Packer(std::span<const double> sizes, double capacity, const Allowance& allowance)
        : sizes_(sizes), capacity_(capacity), allowance_(allowance), order_(fallingOrder(sizes)) {
        std::erase_if(order_, [&](int item) { return sizes[item] > capacity; });
    }

    [[nodiscard]] SubsetSum greedy() const {
        SubsetSum sum{.taken = std::vector<bool>(sizes_.size())};
        sum.most = fill(sum, order_) ? sum.load : capacity_;
        return sum;
    }

    [[nodiscard]] std::optional<SubsetSum> byBits(double unit) const {
        const auto top = static_cast<std::int64_t>(wholeUnits(capacity_, unit));
        std::vector<std::uint64_t> reached(top / 64 + 1);
        std::vector<int> reachedBy(64 * reached.size());
        reached[0] = 1;
        const auto has = [&](std::int64_t sum) {
            return (reached[sum / 64] >> sum % 64 & 1U) != 0;
        };
        std::int64_t high = 0;
        // Short items first: the sums grow slowly, and soon leave no gaps.
        for (auto item = order_.rbegin(); item != order_.rend() && !has(top); ++item) {
            if (allowance_.deadline.reached()) {
                return std::nullopt;
            }
            const std::int64_t size = std::llround(sizes_[*item] / unit);
            const std::int64_t words = size / 64;
            const auto bits = static_cast<unsigned>(size % 64);
            high = std::min(top, high + size);
            for (std::int64_t word = high / 64; word >= words; --word) {
                const std::uint64_t below = word > words ? reached[word - words - 1] : 0;
                const std::uint64_t moved =
                    reached[word - words] << bits | below >> 1U >> (63 - bits);
                for (std::uint64_t fresh = moved & ~reached[word]; fresh != 0; fresh &= fresh - 1) {
                    reachedBy[64 * word + std::countr_zero(fresh)] = *item;
                }
                reached[word] |= moved;
            }
        }
        std::int64_t rest = top;
        while (!has(rest)) {
            --rest;
        }
        SubsetSum sum{.taken = std::vector<bool>(sizes_.size())};
        for (; rest > 0; rest -= std::llround(sizes_[reachedBy[rest]] / unit)) {
            add(sum, reachedBy[rest]);
        }
        sum.most = sum.load;
        return sum;
    }

    [[nodiscard]] std::optional<SubsetSum> byList(double epsilon) const {
        const double width = epsilon * capacity_;
        const bool setAside = epsilon > 0 && order_.size() > kFewItems;
        const auto firstSmall = std::ranges::partition_point(
            order_, [&](int item) { return !setAside || sizes_[item] > width; });
        const std::span<const int> large(order_.begin(), firstSmall);
        const std::vector<int> chosen =
            setAside ? extremesOfEachClass(large, width) : std::vector(large.begin(), large.end());
        bool thinned = chosen.size() < large.size();
        StateList list({}, allowance_);
        for (const int item : chosen) {
            const auto take = [size = sizes_[item], capacity = capacity_](LoadState& state) {
                state.load += size;
                return state.load <= capacity;
            };
            if (!list.branch([](const LoadState&) { return true; }, take)) {
                return std::nullopt;
            }
            thinned = list.dropCrowded(width) || thinned;
        }
        SubsetSum sum{.taken = std::vector<bool>(sizes_.size())};
        const std::vector<bool> choices = list.choices(list.states().size() - 1);
        for (std::size_t i = 0; i < chosen.size(); ++i) {
            if (choices[i]) {
                add(sum, chosen[i]);
            }
        }
        thinned = !fill(sum, {firstSmall, order_.end()}) || thinned;
        // Thinning loses the best load only by leaving one within `width` of the capacity.
        sum.most = thinned && !exceeds(capacity_, sum.load + width) ? capacity_ : sum.load;
        return sum;
    }

private:
    void add(SubsetSum& sum, int item) const {
        sum.taken[item] = true;
        sum.load += sizes_[item];
    }

    /// Adds each item that still fits. Returns whether all did.
    bool fill(SubsetSum& sum, std::span<const int> items) const {
        bool all = true;
        for (const int item : items) {
            if (sum.load + sizes_[item] <= capacity_) {
                add(sum, item);
            } else {
                all = false;
            }
        }
        return all;
    }

    /// Of items within `width` of one another, as many of the largest and of the smallest as can
    /// fit. Exchanging the one kind for the other moves a load in steps of at most `width`.
    [[nodiscard]] std::vector<int> extremesOfEachClass(std::span<const int> items,
                                                       double width) const {
        std::vector<int> kept;
        for (auto first = items.begin(); first != items.end();) {
            const auto end = std::partition_point(first + 1, items.end(), [&](int item) {
                return sizes_[*first] - sizes_[item] <= width;
            });
            const double fitting = capacity_ / sizes_[end[-1]] + 1;
            for (auto item = first; item != end; ++item) {
                if (static_cast<double>(std::min(item - first, end - 1 - item)) < fitting) {
                    kept.push_back(*item);
                }
            }
            first = end;
        }
        return kept;
    }

    std::span<const double> sizes_;
    double capacity_;
    Allowance allowance_;
    /// The items that fit, largest first.
    std::vector<int> order_;
};

} // namespace

SubsetSum solveSubsetSum(std::span<const double> sizes, double capacity, std::optional<double> unit,
                         double epsilon, const Allowance& allowance) {
    const Packer packer(sizes, capacity, allowance);
    const double loads = unit ? wholeUnits(capacity, *unit) : kInfinity;
    const auto tightened = [&](SubsetSum sum) {
        if (unit && sum.most > sum.load) {
            sum.most = std::round(sum.load / *unit) >= loads ? sum.load : loads * *unit;
        }
        return sum;
    };
    SubsetSum best = tightened(packer.greedy());
    if (best.most <= best.load) {
        return best;
    }
    const auto items = static_cast<double>(sizes.size());
    const Workload bits = bitsWorkload(items, loads);
    const bool useBits = epsilon == 0 && bits.bytes <= allowance.bytes &&
                         bits.seconds < listWorkload(items, loads, 0).seconds;
    std::optional<SubsetSum> found = useBits ? packer.byBits(*unit) : packer.byList(epsilon);
    if (!found) {
        best.finished = false;
        return best;
    }
    if (found->load < best.load) {
        found->taken = std::move(best.taken);
        found->load = best.load;
        found->most = std::max(found->most, best.load);
    }
    return tightened(std::move(*found));
}

Workload subsetSumWorkload(double items, double loads, double epsilon) {
    const Workload list = listWorkload(items, loads, epsilon);
    const Workload bits = bitsWorkload(items, loads);
    const Workload best = epsilon == 0 && bits.seconds < list.seconds ? bits : list;
    return {best.seconds + items * 1e-7, best.bytes + items * 40};
}

} // namespace tempora
