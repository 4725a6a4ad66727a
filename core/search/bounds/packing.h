#pragma once

#include "core/search/bounds/stage.h"

namespace tempora::bounds {

/// Turns work into time on a lone machine with downtime, as if every job could pause. With several
/// machines it ignores downtime.
class WorkClock {
public:
    /// For no more work than `most`.
    WorkClock(const Analysis& analysis, Time most);

    [[nodiscard]] Time whenDone(Time start, Time work) const;
    /// The most work that fits into a span of this length, by the model's tolerance.
    [[nodiscard]] Time room(Time length) const { return length + leeway_; }

private:
    const Downtime* downtime_ = nullptr;
    Time leeway_ = 0;
};

/// A bound on the last end from how the jobs pack: onto parallel machines, between periods of
/// downtime, or between the uses of a recurring activity.
Time packedLastEnd(const Analysis& analysis, const Stage& stage, const Deadline& deadline);

} // namespace tempora::bounds
