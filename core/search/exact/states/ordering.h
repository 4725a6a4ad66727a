#pragma once

#include "core/search/exact/problem.h"

namespace tempora::exact {

/// When one state of a machine is proved at least as good as another: whatever steps follow, they
/// stay feasible and none ends later. What is not ordered must be equal.
struct Ordering {
    /// The two numbers that stand for the time and for the beginning of the open group. In each,
    /// less is better; the first moves when a state is delayed as a whole.
    enum class Clock : std::uint8_t {
        /// The beginning does not matter.
        Now,
        /// Times grow with the group's age, and the machine never waits.
        NowAndAge,
        /// Times grow with the age, which also grows during a wait.
        NowAndLateOrigin,
        /// Times fall with the age.
        NowAndGreatAge,
        /// Times go either way, but a later start never ends earlier.
        OriginAndAge,
    };

    Clock clock = Clock::Now;
    bool timeOrdered = false;
    /// The age, the wear and the finished groups' lengths.
    bool pastOrdered = false;
    /// 1 if a lower Q is better, −1 if a higher one is, else 0.
    int cumulativeSense = 0;
    /// Below this age a later start may end earlier, so the order holds only from here on.
    Time settledAge = 0;
    /// An activity that ends earlier leaves an older group after a wait. So before this time,
    /// states with such an activity ahead of them are not ordered.
    Time waitsUntil = 0;

    // What the future depends on at all.
    bool startMatters = false;
    bool workMatters = false;
    bool countMatters = false;
    bool formulasRemember = false;
    /// Whether a recurring activity that is overdue stays so, whatever jobs follow.
    bool overdueIsFinal = true;

    /// By job: its end moves by this multiple of a delay of its start.
    std::vector<Range> growth;
    /// Whether a delay keeps every continuation feasible, and spreads no faster than `growth`.
    bool delayIsBounded = false;
    /// Whether, once all jobs are released, a delay spreads no slower than `growth`.
    bool delayPersists = false;
};

Ordering orderingOf(const Problem& problem, MachineId machine);
/// An age from which a job that starts later never ends earlier, downtime aside; or infinity.
Time settledAgeOf(const Problem& problem, MachineId machine);

} // namespace tempora::exact
