#include "core/methods/groups/families.h"
#include "core/methods/groups/slots/bisection.h"
#include "core/methods/groups/slots/fixed_count.h"
#include "core/methods/groups/slots/selection_search.h"
#include "core/methods/groups/slots/wear.h"

#include <algorithm>
#include <cmath>

namespace tempora::groups {
namespace {

Features acceptedBy(Placer placer) {
    Features accepted = {Feature::Activities, Feature::RecurringActivity,
                         Feature::ActivityMultiplier, Feature::Factor};
    if (placer != Placer::LastGroup) {
        accepted.add(Feature::ActivityEffect);
    }
    if (placer == Placer::Heap || placer == Placer::Assignment) {
        accepted.add(Feature::Position);
    }
    if (placer == Placer::Heap) {
        accepted.add(Feature::Added);
    }
    return accepted;
}

template <Placer placer> Verdict slotsApply(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    Verdict verdict(analysis, acceptedBy(placer));
    verdict.need(analysis.has(Feature::Activities), "an activity")
        .need(analysis.isMakespan(), "the makespan as objective");
    if (!verdict) {
        return verdict;
    }
    const auto& wear = analysis.fact<Wear>();
    verdict
        .need(wear.plainActivities,
              "durations of a constant and a rate, neither negative, and positive multipliers")
        .need(wear.rising,
              "wear that never falls within a group, by position or by time but not both")
        .need(wear.jobFree || placer == Placer::CheapestGroup || placer == Placer::Assignment,
              "effects, multipliers and duration rates that are the same for all jobs")
        .need(instance.start() == 0 || !instance.machine(0).effect->added, "a start at time 0");
    return verdict;
}

template <Placer placer> Method bySelections(Method method) {
    method.applies = slotsApply<placer>;
    method.effort = [](const Analysis& analysis, const Options& options) {
        return selectionEffort(analysis, options, placer);
    };
    method.solve = [](const Analysis& analysis, const Context& context) {
        return searchSelections(analysis, context, placer);
    };
    return method;
}

Verdict rankingApplies(const Analysis& analysis) {
    Verdict verdict = slotsApply<Placer::Heap>(analysis);
    if (verdict) {
        verdict.need(!analysis.fact<Wear>().ranking.empty(),
                     "a free choice among activities that can be ranked, each no shorter and no "
                     "better than the one before");
    }
    return verdict;
}

Verdict balanceApplies(const Analysis& analysis) {
    Verdict verdict = slotsApply<Placer::Heap>(analysis);
    if (verdict) {
        const auto& wear = analysis.fact<Wear>();
        verdict.need(wear.restoring, "activities that leave the machine as new")
            .need(wear.constantDurations, "activities of constant duration")
            .need(wear.freeChoice, "a free choice among the activities");
    }
    return verdict;
}

Effort rankingEffort(const Analysis& analysis, const Options& options) {
    const double depth = std::log2(2.0 + analysis.instance().activityCount());
    Effort effort = sortingEffort(analysis, options);
    effort.seconds += 2e-9 * analysis.instance().jobCount() * depth * depth;
    return effort;
}

Outcome bisect(const Analysis& analysis, const Context& context) {
    return bisectRanking(analysis, context);
}

} // namespace

std::optional<Schedule> bestWithCount(const Analysis& analysis, const Context& context, int count) {
    Outcome outcome;
    if (rankingApplies(analysis)) {
        outcome = bisectRanking(analysis, context, count);
    } else if (slotsApply<Placer::Heap>(analysis)) {
        outcome = searchSelections(analysis, context, Placer::Heap, count);
    } else if (slotsApply<Placer::CheapestGroup>(analysis)) {
        outcome = searchSelections(analysis, context, Placer::CheapestGroup, count);
    } else if (slotsApply<Placer::Assignment>(analysis)) {
        outcome = searchSelections(analysis, context, Placer::Assignment, count);
    }
    if (outcome.status != Status::Optimal) {
        return std::nullopt;
    }
    const Sequence& sequence = outcome.schedule->machines.front();
    const bool fits =
        sequence.back().isJob() && std::ranges::count_if(sequence, &Step::isActivity) == count;
    return fits ? outcome.schedule : std::nullopt;
}

std::vector<Method> slotMethods() {
    return {
        {.id = "balanced-groups",
         .title = "Balanced groups by bisection",
         .rows = {"16.h", "17.e"},
         .notation = "1 | pⱼ·g(r) or pⱼ + a·t, RMP(K), η | Cmax",
         .conditions =
             "Wear by position or by time that is the same for all jobs, and a free choice "
             "among activities of constant duration that leave the machine as new.",
         .complexity = "O(n log n)",
         .citation = "Strusevich and Rustogi (2017), Theorems 16.4 to 16.6 and 17.3",
         .applies = balanceApplies,
         .solve = bisect},
        {.id = "ranked-activities",
         .title = "Ranked activities by bisection",
         .rows = {"16.g", "17.d"},
         .notation = "1 | pⱼ·g(r) or pⱼ + a·t, ranked RMP(K) | Cmax",
         .conditions = "As cheapest slots, with a free choice among activities that can be ranked: "
                       "none is shorter, or leaves a better machine, than the one before.",
         .complexity = "O(n log n + n log² K)",
         .citation = "Strusevich and Rustogi (2017), Theorems 16.3 and 17.2",
         .applies = rankingApplies,
         .effort = rankingEffort,
         .solve = bisect},
        bySelections<Placer::Heap>(
            {.id = "cheapest-slots",
             .title = "Cheapest slots",
             .rows = {"16.d", "16.e", "16.f", "17.a", "17.b", "17.c"},
             .notation = "1 | pⱼ·g(r) or pⱼ + a·t, RMP(K), ζ·t + η | Cmax",
             .conditions = "Wear by position or by time that never falls and is the same for all "
                           "jobs. It tries all orders of the activities, only subsets where the "
                           "order is given or immaterial, and only prefixes of a chain.",
             .complexity = "O(n log n + selections·n log K)",
             .citation = "Strusevich and Rustogi (2017), Theorems 16.2 and 17.1"}),
        bySelections<Placer::Assignment>(
            {.id = "slot-assignment",
             .title = "Assignment to slots",
             .rows = {"16.a", "16.b", "16.c"},
             .notation = "1 | pⱼ·gⱼ(r), RMP(K), Σζⱼ·pⱼ + η | Cmax",
             .conditions = "Position factors that never fall. They, the multipliers and the "
                           "duration rates may differ by job. Selections as for cheapest slots.",
             .complexity = "O(selections·n²(n + K))",
             .citation = "Strusevich and Rustogi (2017), Theorem 16.1"}),
        bySelections<Placer::CheapestGroup>(
            {.id = "cheapest-group",
             .title = "Each job to its cheapest group",
             .rows = {"15.a"},
             .notation = "1 | RMP(K), λⱼ, ζⱼ | Cmax",
             .conditions = "No wear. Activities scale later jobs, and their multipliers and "
                           "duration rates may differ by job.",
             .complexity = "O(selections·n·K)",
             .citation = "Strusevich and Rustogi (2017), Theorems 15.1 and 15.4"}),
        bySelections<Placer::LastGroup>(
            {.id = "modifiers-first",
             .title = "Modifiers before the first job",
             .rows = {"15.b"},
             .notation = "1 | RMP(K), λ, ζ | Cmax",
             .conditions = "No wear, and activities that scale all later jobs alike.",
             .complexity = "O(n + K·2^K)",
             .citation = "Strusevich and Rustogi (2017), Corollary 15.1 and Theorem 15.5"}),
    };
}

} // namespace tempora::groups
