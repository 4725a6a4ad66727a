#include "core/search/moves/move.h"

#include <algorithm>

namespace tempora::moves {
namespace {

/// Such as " before A on M2".
std::string destination(const Instance& instance, const Schedule& after, Place to) {
    const Sequence& sequence = after.machines[to.sequence];
    const bool severalMachines = instance.sequenceCount() > 1;
    const std::string& machine = instance.machine(to.sequence).name;
    const std::string where = severalMachines ? " on " + machine : "";
    // A job's name is unique, while an activity may run many times.
    const bool hasNext = to.index + 1 < std::ssize(sequence);
    if (hasNext && (sequence[to.index + 1].isJob() || to.index == 0)) {
        return " before " + instance.stepName(sequence[to.index + 1]) + where;
    }
    if (to.index > 0) {
        return " after " + instance.stepName(sequence[to.index - 1]) + where;
    }
    return severalMachines ? " to " + machine : "";
}

} // namespace

void apply(const Move& move, Schedule& schedule) {
    auto& sequences = schedule.machines;
    if (move.swaps) {
        std::swap(sequences[move.from->sequence][move.from->index],
                  sequences[move.to->sequence][move.to->index]);
        return;
    }
    if (move.from) {
        Sequence& sequence = sequences[move.from->sequence];
        sequence.erase(sequence.begin() + move.from->index);
    }
    if (move.to) {
        Sequence& sequence = sequences[move.to->sequence];
        sequence.insert(sequence.begin() + move.to->index, move.step);
    }
}

Schedule applied(const Move& move, Schedule schedule) {
    apply(move, schedule);
    return schedule;
}

std::string describe(const Instance& instance, const Schedule& schedule, const Move& move) {
    const std::string name = instance.stepName(move.step);
    if (move.swaps) {
        return "Swap " + name + " and " +
               instance.stepName(schedule.machines[move.to->sequence][move.to->index]);
    }
    if (!move.to) {
        return (move.step.isJob() ? "Reject " : "Remove ") + name;
    }
    const char* verb = move.from ? "Move " : move.step.isJob() ? "Accept " : "Add ";
    return verb + name + destination(instance, applied(move, schedule), *move.to);
}

std::optional<Place> placeOf(const Schedule& schedule, Step step) {
    for (int index = 0; index < std::ssize(schedule.machines); ++index) {
        const Sequence& sequence = schedule.machines[index];
        if (const auto found = std::ranges::find(sequence, step); found != sequence.end()) {
            return Place{index, static_cast<int>(found - sequence.begin())};
        }
    }
    return std::nullopt;
}

} // namespace tempora::moves
