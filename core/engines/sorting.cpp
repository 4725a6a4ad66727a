#include "core/engines/sorting.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory>
#include <numeric>

namespace tempora {
namespace {

struct Item {
    /// Orders as the key does.
    std::uint64_t code;
    int index;
};

std::uint64_t orderedCode(double key) {
    constexpr std::uint64_t kSign = std::uint64_t{1} << 63U;
    // Adding 0 turns −0 into +0, which must tie.
    const auto bits = std::bit_cast<std::uint64_t>(key + 0.0);
    return (bits & kSign) != 0 ? ~bits : bits | kSign;
}

void insertionSort(std::span<Item> items) {
    for (std::size_t i = 1; i < items.size(); ++i) {
        const Item item = items[i];
        std::size_t place = i;
        for (; place > 0 && items[place - 1].code > item.code; --place) {
            items[place] = items[place - 1];
        }
        items[place] = item;
    }
}

/// A stable radix sort from the top, over just the range that the codes span. Each level narrows
/// that range by at least four bits, so the recursion is shallow.
void radixSort(std::span<Item> items, Item* spare) {
    if (items.size() <= 24) {
        insertionSort(items);
        return;
    }
    std::uint64_t least = items[0].code;
    std::uint64_t most = least;
    for (const Item& item : items) {
        least = std::min(least, item.code);
        most = std::max(most, item.code);
    }
    if (least == most) {
        return;
    }
    const int bits = std::min(11, static_cast<int>(std::bit_width(items.size())) - 1);
    const int shift = std::max(0, static_cast<int>(std::bit_width(most - least)) - bits);
    std::vector<std::uint32_t> next(((most - least) >> shift) + 2);
    for (const Item& item : items) {
        ++next[((item.code - least) >> shift) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const Item& item : items) {
        spare[next[(item.code - least) >> shift]++] = item;
    }
    std::copy_n(spare, items.size(), items.begin());
    std::uint32_t first = 0;
    for (const std::uint32_t end : next) {
        if (end - first > 1) {
            radixSort(items.subspan(first, end - first), spare);
        }
        first = end;
    }
}

std::vector<int> orderBy(std::span<const double> keys, double sign) {
    const auto storage = std::make_unique_for_overwrite<Item[]>(2 * keys.size());
    const std::span<Item> items(storage.get(), keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        items[i] = {orderedCode(sign * keys[i]), static_cast<int>(i)};
    }
    radixSort(items, storage.get() + keys.size());
    std::vector<int> order(keys.size());
    std::ranges::transform(items, order.begin(), &Item::index);
    return order;
}

} // namespace

std::vector<int> risingOrder(std::span<const double> keys) {
    return orderBy(keys, 1);
}

std::vector<int> fallingOrder(std::span<const double> keys) {
    return orderBy(keys, -1);
}

} // namespace tempora
