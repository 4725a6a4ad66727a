#pragma once

#include "core/base/deadline.h"
#include "core/search/moves/move.h"

namespace tempora::moves {

struct Hint {
    /// Absent if no move that was tried will do.
    std::optional<Move> move;
    /// After the move.
    double value = kInfinity;
    /// False if the deadline came before every move was tried.
    bool exhaustive = true;
};

/// The single move that lowers the value most, or that makes an infeasible schedule feasible: a
/// step put elsewhere, two steps swapped, a job rejected or accepted, an activity added or removed.
/// Each of the O(n²) moves is timed in full, so the hint holds for every model.
Hint bestMove(const Instance& instance, const Schedule& schedule, const Deadline& deadline = {});

/// The cheapest feasible place for a step that the schedule lacks, even if it raises the value.
Hint bestInsertion(const Instance& instance, const Schedule& schedule, Step step,
                   const Deadline& deadline = {});

} // namespace tempora::moves
