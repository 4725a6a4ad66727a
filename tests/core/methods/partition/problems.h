#pragma once

#include "core/base/random.h"
#include "core/model/spec.h"

#include <cstdint>

namespace tempora::test {

enum class Setting : std::uint8_t {
    OneMachine,
    TwoMachines,
    ThreeMachines,
    Break,
    Pause,
    /// Several periods, or periodic ones, that pause a job.
    Pauses,
    Shifts,
    RecurringService,
    /// A service of constant duration, with or without an earliest start.
    Deadline,
    Window,
    /// A service with a deadline and a duration that rises.
    ConcaveService,
    ConvexService,
    TwoDeteriorating,
    ThreeDeteriorating,
    EvenWear,
    JobWear,
};

enum class Figures : std::uint8_t {
    /// Small multiples of 1, 0.25, 0.1 or 10⁸, with ties, zeros, a speed and a start.
    Whole,
    /// Positive, of one magnitude and without a unit: every load differs.
    Real,
    /// Without a unit, and spread over four magnitudes, where the rules do worst.
    Spread,
};

struct Problem {
    Setting setting = Setting::OneMachine;
    ObjectiveKind objective = ObjectiveKind::Makespan;
};

InstanceSpec randomProblem(Random& random, Problem problem, int jobs, Figures figures);

} // namespace tempora::test
