#pragma once

#include "core/search/moves/move.h"
#include "core/timing/timetable.h"

#include <cstdint>
#include <vector>

namespace tempora::moves {

/// One part of the objective, before and after two neighbours change places.
struct CostChange {
    /// `First` is the job that ran first before the swap. The last four are `due_assignment`'s.
    enum class Source : std::uint8_t {
        First,
        Second,
        OtherJobs,
        Makespan,
        Rejection,
        Earliness,
        Tardiness,
        Position,
        Width,
    };

    Source source = Source::First;
    double before = 0;
    double after = 0;
};

/// The interchange argument: what a swap of two neighbouring jobs changes, and through what.
struct Interchange {
    Move swap;
    JobId first = kNone;
    JobId second = kNone;
    Timetable before;
    Evaluation after;
    /// Empty if the swap is infeasible.
    std::vector<CostChange> parts;
    /// Whether the parts add up to the value. If not, some maximum is taken over them.
    bool additive = true;
    /// How much later the second of the two places is finished after the swap.
    Time delay = 0;
};

/// For the step at `place` and the next. Nothing unless both are jobs and the schedule is feasible.
std::optional<Interchange> interchange(const Instance& instance, const Schedule& schedule,
                                       Place place);

} // namespace tempora::moves
