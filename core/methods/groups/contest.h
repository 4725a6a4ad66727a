#pragma once

#include "core/base/numbers.h"

#include <atomic>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

namespace tempora::groups {

/// The best of the candidates that several threads offer. Of values that differ only by rounding,
/// the least key wins, so the winner does not depend on the order of the offers.
class Contest {
public:
    struct Entry {
        double value = 0;
        std::vector<int> key;
        /// Whatever the candidate would be costly to rebuild without.
        std::vector<int> detail;
    };

    /// A candidate whose value is known to exceed this cannot win, and may be skipped.
    [[nodiscard]] double cutoff() const { return cutoff_.load(std::memory_order_relaxed); }
    /// The key is `rank`, then `choice`. A value that is not finite is passed over.
    void offer(double value, int rank, std::span<const int> choice,
               std::span<const int> detail = {});
    [[nodiscard]] std::optional<Entry> winner() const;

private:
    mutable std::mutex mutex_;
    /// All within rounding of the least value; none is beaten in both value and key.
    std::vector<Entry> entries_;
    double least_ = kInfinity;
    std::atomic<double> cutoff_ = kInfinity;
};

} // namespace tempora::groups
