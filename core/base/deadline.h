#pragma once

#include "core/base/numbers.h"

#include <atomic>

namespace tempora {

/// Seconds on a steady clock with an arbitrary zero.
double clockSeconds();

/// Tells a long loop when to give up: the time is over, or someone raised the stop flag.
/// `reached` reads the clock (about 25 ns), so tight loops ask every few hundred turns.
class Deadline {
public:
    /// One that is never reached.
    Deadline() = default;
    explicit Deadline(double seconds, const std::atomic<bool>* stop = nullptr);

    [[nodiscard]] bool reached() const;
    /// Whether the stop flag is raised, whatever the time.
    [[nodiscard]] bool stopped() const;
    [[nodiscard]] double secondsLeft() const;
    /// This deadline, or `seconds` from now if that is sooner.
    [[nodiscard]] Deadline within(double seconds) const;
    /// This deadline, also reached once `done` is raised: how one thread calls off another.
    /// It refers to this deadline and to `done`, which must both outlive it.
    [[nodiscard]] Deadline until(const std::atomic<bool>& done) const;

private:
    double end_ = kInfinity;
    const std::atomic<bool>* stop_ = nullptr;
    const Deadline* outer_ = nullptr;
};

} // namespace tempora
