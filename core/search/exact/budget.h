#pragma once

#include "core/base/deadline.h"

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace tempora::exact {

/// What one run of an engine may use. A limit on work, unlike one on time, ends every run at the
/// same point.
struct Budget {
    Deadline deadline;
    int threads = 1;
    /// In partial schedules tried, or what takes as long: about 0.1 µs each.
    std::int64_t work = std::numeric_limits<std::int64_t>::max();
    std::size_t memory = std::numeric_limits<std::size_t>::max();
};

/// Counts the work of a run's threads against its budget.
class Meter {
public:
    explicit Meter(const Budget& budget) : budget_(budget) {}

    /// False once the budget is used up. It reads the clock, so spend in batches.
    bool spend(std::int64_t work) {
        if (spent_.fetch_add(work, std::memory_order_relaxed) > budget_.work - work ||
            budget_.deadline.reached()) {
            exhausted_ = true;
        }
        return !exhausted();
    }
    [[nodiscard]] bool exhausted() const { return exhausted_.load(std::memory_order_relaxed); }
    [[nodiscard]] std::int64_t spent() const { return spent_; }
    [[nodiscard]] const Budget& budget() const { return budget_; }

private:
    Budget budget_;
    std::atomic<std::int64_t> spent_ = 0;
    std::atomic<bool> exhausted_ = false;
};

} // namespace tempora::exact
