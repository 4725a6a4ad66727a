#pragma once

#include "core/base/parallel.h"
#include "core/search/exact/budget.h"

#include <algorithm>
#include <span>
#include <vector>

namespace tempora::exact {

/// A run of items that one thread takes at once.
struct Batch {
    static constexpr std::size_t kSize = 128;

    std::size_t first = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t number() const { return first / kSize; }
    template <class Item> [[nodiscard]] std::span<Item> of(std::vector<Item>& items) const {
        return std::span(items).subspan(first, end - first);
    }
};

constexpr std::size_t batchCount(std::size_t items) {
    return (items + Batch::kSize - 1) / Batch::kSize;
}

/// Shares the items among the budget's threads until it ends. `work` returns what a batch took.
template <class Work> void inBatches(std::size_t items, Meter& meter, const Work& work) {
    // With fewer, starting threads costs more than it saves.
    constexpr std::size_t kFewItems = 4 * Batch::kSize;
    parallelFor(static_cast<std::int64_t>(batchCount(items)),
                items < kFewItems ? 1 : meter.budget().threads, [&](std::int64_t number, int) {
                    const std::size_t first = number * Batch::kSize;
                    if (!meter.exhausted()) {
                        meter.spend(work(Batch{first, std::min(items, first + Batch::kSize)}));
                    }
                });
}

} // namespace tempora::exact
