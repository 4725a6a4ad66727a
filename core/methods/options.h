#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

namespace tempora {

struct Schedule;

inline constexpr double kDefaultTimeLimit = 10;

/// News from a long run. Every field but `schedule` is a snapshot that may be copied.
struct Progress {
    /// A better schedule, valid only during the call; else null.
    const Schedule* schedule = nullptr;
    /// The value of `schedule`, if there is one.
    std::optional<double> value;
    /// A proved lower bound.
    std::optional<double> bound;
};

struct Options {
    /// In seconds. Unset, it is kDefaultTimeLimit, and a large instance whose result already has a
    /// guarantee is polished only briefly.
    std::optional<double> timeLimit;
    double epsilon = 0.1;
    std::uint64_t seed = 1;
    std::size_t memoryLimit = std::size_t{2} << 30U;
    /// 0 uses every core.
    int threads = 0;
    bool recordSteps = false;
    /// Raised from any thread or a signal handler, it ends the run with the best schedule so far.
    const std::atomic<bool>* stop = nullptr;
    /// Called from the solver's threads, one call at a time, with values that only improve.
    std::function<void(const Progress&)> onProgress;
};

} // namespace tempora
