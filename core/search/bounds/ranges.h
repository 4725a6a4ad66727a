#pragma once

#include "core/analysis/interval.h"
#include "core/model/instance.h"

/// The model's times over whole ranges of states. Every true value lies within the range given;
/// where some value may be undefined, the range is the whole line. kNone stands for all jobs.
namespace tempora::bounds {

using interval::operator+;
using interval::operator-;
using interval::operator*;

/// What is known of a machine when a step starts on it.
struct Situation {
    int firstPosition = 1;
    int lastPosition = 1;
    /// t: the start, from the group's beginning.
    Range age;
    Range cumulative;
    /// Holds each of F1, F2, ….
    Range finished;
};

Range rangeOf(const JobValues& values, JobId job);
Range baseTimeRange(const Machine& machine, JobId job);
/// Positions at which the factor is undefined are passed over: no schedule uses them.
Range positionRange(const Position& position, JobId job, int first, int last);
/// `absent` is the value of a curve that the effect lacks.
Range curveRange(const Curve& curve, JobId job, Range x, double absent);
/// The slopes of all chords; 0 for a curve that the effect lacks.
Range slopeRange(const Curve& curve, JobId job, Range x);
/// `work` is the summed actual time of the group that the activity ends.
Range durationRange(const Duration& duration, const Situation& situation, Range work);

/// An effect in one situation, before any activity's multiplier.
class EffectRange {
public:
    /// An actual time is base time · scale + extra.
    struct Terms {
        Range scale;
        Range extra;
    };

    EffectRange(const Effect& effect, const Situation& situation);

    [[nodiscard]] Terms terms(JobId job) const;
    [[nodiscard]] Range time(JobId job, Range baseTime) const;
    /// How fast the actual time changes with the start.
    [[nodiscard]] Range slope(JobId job, Range baseTime) const;

private:
    const Effect& effect_;
    Situation situation_;
    // The parts that all jobs share are worked out once.
    std::optional<Range> position_;
    std::optional<Range> added_;
    std::optional<Range> scaled_;
    std::optional<Range> cumulative_;
};

/// When a step of this length ends if it is tried from `start`. It never falls as either grows.
/// Infinite if the step never fits.
Time endAround(const Downtime& downtime, Time start, Time length, bool resumable);

} // namespace tempora::bounds
