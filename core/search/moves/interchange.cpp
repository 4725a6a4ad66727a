#include "core/search/moves/interchange.h"

#include "core/timing/due_window.h"
#include "core/timing/evaluator.h"
#include "core/timing/pricing.h"

#include <algorithm>

namespace tempora::moves {
namespace {

using Source = CostChange::Source;
using Parts = std::vector<std::pair<Source, double>>;

Parts dueParts(const Instance& instance, const Timetable& timetable) {
    std::vector<DuePoint> points;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (timetable.completion[job] != kNotRun) {
            points.push_back(duePoint(instance, job, timetable.completion[job]));
        }
    }
    const DueAssignment& due = instance.objective().due;
    const DueCost cost = dueCost(due, points, *timetable.due);
    Parts parts = {{Source::Earliness, cost.earliness}, {Source::Tardiness, cost.tardiness}};
    if (due.position > 0) {
        parts.emplace_back(Source::Position, cost.position);
    }
    if (due.width > 0) {
        parts.emplace_back(Source::Width, cost.width);
    }
    return parts;
}

Parts jobParts(const Instance& instance, const Timetable& timetable, JobId first, JobId second) {
    const Objective& objective = instance.objective();
    const auto costOf = [&](JobId job) {
        return jobCost(instance, job, timetable.completion[job]);
    };
    Parts parts = {{Source::First, costOf(first)}, {Source::Second, costOf(second)}};
    std::optional<double> others;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (job != first && job != second && timetable.completion[job] != kNotRun) {
            const double cost = costOf(job);
            others = isMaximum(objective) ? std::max(others.value_or(cost), cost)
                                          : others.value_or(0) + cost;
        }
    }
    if (others) {
        parts.emplace_back(Source::OtherJobs, *others);
    }
    if (objective.kind == ObjectiveKind::Combined && objective.makespan > 0) {
        parts.emplace_back(Source::Makespan,
                           objective.makespan * std::ranges::max(timetable.completion));
    }
    return parts;
}

} // namespace

std::optional<Interchange> interchange(const Instance& instance, const Schedule& schedule,
                                       Place place) {
    const Sequence& sequence = schedule.machines[place.sequence];
    const Place next{place.sequence, place.index + 1};
    if (place.index < 0 || next.index >= std::ssize(sequence) || !sequence[place.index].isJob() ||
        !sequence[next.index].isJob()) {
        return std::nullopt;
    }
    Evaluator evaluator(instance);
    Evaluation before = evaluator.evaluate(schedule);
    if (!before) {
        return std::nullopt;
    }
    Interchange result{.swap = {sequence[place.index], place, next, true},
                       .first = sequence[place.index].id(),
                       .second = sequence[next.index].id(),
                       .before = std::move(*before.timetable)};
    result.after = evaluator.evaluate(applied(result.swap, schedule));
    if (!result.after) {
        return result;
    }
    const Objective& objective = instance.objective();
    const bool assigned = objective.kind == ObjectiveKind::DueAssignment;
    const auto partsOf = [&](const Timetable& timetable) {
        Parts parts = assigned ? dueParts(instance, timetable)
                               : jobParts(instance, timetable, result.first, result.second);
        if (!timetable.rejected.empty()) {
            parts.emplace_back(Source::Rejection, timetable.rejectionCost);
        }
        return parts;
    };
    const Timetable& after = *result.after.timetable;
    const Parts old = partsOf(result.before);
    const Parts changed = partsOf(after);
    for (std::size_t i = 0; i < old.size(); ++i) {
        result.parts.push_back({old[i].first, old[i].second, changed[i].second});
    }
    result.additive = assigned ? objective.due.aggregate == Aggregate::Sum : !isMaximum(objective);
    result.delay = after.completion[result.first] - result.before.completion[result.second];
    return result;
}

} // namespace tempora::moves
