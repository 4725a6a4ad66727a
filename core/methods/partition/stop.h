#pragma once

#include "core/methods/partition/finding.h"

namespace tempora::partition {

/// The one time that a plain machine stands still: a period of downtime, or a required activity
/// with a window. Loads and times are measured from `origin`.
struct Stop {
    enum class Kind : std::uint8_t { Break, ResumableBreak, Service };

    /// Only where `needStop` holds.
    explicit Stop(const Analysis& analysis);

    Kind kind = Kind::Break;
    /// When the first job can start.
    Time origin = 0;
    /// The stop begins no sooner, whatever the load before it.
    Time earliest = 0;
    Duration duration;
    /// The greatest load that may come before it, the model's tolerance included. Negative if a
    /// service cannot meet its window at all.
    Time room = 0;
    /// No sum of times lies above this and within `room`.
    Time mostLoad = 0;
    bool allFit = false;

    [[nodiscard]] bool isService() const { return kind == Kind::Service; }
    [[nodiscard]] std::string_view name() const { return isService() ? "service" : "break"; }
    /// How long it lasts after this load.
    [[nodiscard]] Time lengthAfter(Time load) const;
    /// By how much it delays the later jobs after this load, waiting included. A resumable break
    /// counts as if the load were followed by the whole pause, which is never better than the
    /// truth.
    [[nodiscard]] Time delayAfter(Time load) const;

    /// "The machine is down from 5 to 8, and a job cannot be paused."
    std::string sentence;
};

/// Which stops a method takes.
struct StopKinds {
    bool fixedBreak = false;
    bool resumableBreak = false;
    bool service = false;
    /// A service may have a duration that rises with its start, but then no `earliest`.
    bool rising = false;
    bool concaveOnly = false;
};

/// One plain machine with one stop of those kinds. `objective` says whether the objective fits, and
/// `objectiveName` names those that do.
Verdict needStop(const Analysis& analysis, StopKinds kinds, bool objective,
                 std::string_view objectiveName);

/// The answer where there is nothing to decide: all jobs fit before the stop, in this order, or a
/// service cannot meet its window.
std::optional<Outcome> withoutChoice(const Analysis& analysis, const Context& context,
                                     std::span<const JobId> order);

/// The greatest load up to `most` that `fits`, which holds of 0 and up to some point.
Time greatestLoad(Time most, const std::function<bool(Time)>& fits);

/// Whether the activity may start at `start` and last `length`.
bool meetsWindow(const Activity& activity, Time start, Time length);

} // namespace tempora::partition
