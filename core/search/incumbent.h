#pragma once

#include "core/methods/method.h"

#include <atomic>
#include <mutex>
#include <optional>

namespace tempora {

/// The best schedule and the best bound so far, shared by the threads of one search.
/// It reports each improvement as progress.
class Incumbent {
public:
    /// Both must outlive it.
    Incumbent(const Instance& instance, const Context& context);

    /// Infinite while there is no schedule.
    [[nodiscard]] double value() const { return value_.load(std::memory_order_relaxed); }
    /// −∞ while there is none; +∞ once the instance is proved infeasible.
    [[nodiscard]] double bound() const { return bound_.load(std::memory_order_relaxed); }
    [[nodiscard]] std::optional<Schedule> schedule() const;
    /// Raised once the bound meets the value, so that every thread can stop.
    [[nodiscard]] const std::atomic<bool>& proved() const { return proved_; }

    /// Has the Evaluator judge the schedule, and keeps it if it is better. Returns whether it was.
    bool offer(const Schedule& schedule);
    /// For a proved lower bound only. A search that has ruled out everything better than the best
    /// schedule raises it to infinity.
    void raiseBound(double bound);

private:
    void checkProved();

    const Instance& instance_;
    const Context& context_;
    mutable std::mutex mutex_;
    std::optional<Schedule> schedule_;
    std::atomic<double> value_ = kInfinity;
    std::atomic<double> bound_ = -kInfinity;
    std::atomic<bool> proved_ = false;
};

} // namespace tempora
