#pragma once

#include "core/model/instance.h"

#include <optional>
#include <string>

/// The changes that a person makes to a schedule, one at a time.
namespace tempora::moves {

/// A place in one of a schedule's sequences.
struct Place {
    int sequence = 0;
    int index = 0;

    bool operator==(const Place&) const = default;
};

/// Without `from`, an activity is added or a rejected job accepted; without `to`, the reverse.
struct Move {
    Step step;
    std::optional<Place> from;
    /// Where the step is once the move is made.
    std::optional<Place> to;
    /// Whether the step at `to` goes to `from` in return, and all else stays.
    bool swaps = false;

    bool operator==(const Move&) const = default;
};

/// The places must exist; whether the outcome is feasible is the Evaluator's to say.
void apply(const Move& move, Schedule& schedule);
Schedule applied(const Move& move, Schedule schedule);

/// An imperative without a full stop, such as "Move C before A on M2", for the schedule as it is
/// before the move.
std::string describe(const Instance& instance, const Schedule& schedule, const Move& move);

std::optional<Place> placeOf(const Schedule& schedule, Step step);

} // namespace tempora::moves
