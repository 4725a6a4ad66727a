#include "core/methods/groups/families.h"
#include "core/methods/groups/structures/one_modifier.h"
#include "core/methods/groups/structures/structure_search.h"

namespace tempora::groups {
namespace {

constexpr Approach kMatching{.matched = true};
constexpr Approach kAssignment{.matched = false};
constexpr Approach kPooledMatching{.matched = true, .pooled = true};
constexpr Approach kPooledAssignment{.matched = false, .pooled = true};

constexpr Features kMachines = {Feature::ParallelMachines, Feature::Speeds,
                                Feature::MachineEffects};
constexpr Features kLinearEffects = {Feature::Position, Feature::Added, Feature::Carry,
                                     Feature::EffectHistory};
constexpr Features kPlacementRules = {Feature::Capacity, Feature::ActivityPlacementRule};

void needLinearity(Verdict& verdict, const Analysis& analysis, Approach approach) {
    const auto& linearity = analysis.fact<Linearity>();
    verdict.need(linearity.commonRates, "an added time a·t, with one a for all jobs")
        .need(linearity.positionsIgnoreLengths, "position factors that do not use F1, F2, …")
        .need(linearity.affineDurations, "durations that are linear in t and in F1, F2, …");
    if (approach.matched) {
        verdict.need(linearity.jobFree,
                     "effects, multipliers and duration rates that are the same for all jobs");
    } else {
        verdict.need(linearity.jobFree || !linearity.feedsForward,
                     "no added time or carry where anything depends on the job");
    }
    verdict.need(linearity.monotone || !approach.pooled,
                 "durations without a formula, and no negative factor, multiplier or rate");
}

template <Approach approach> Verdict structuresApply(const Analysis& analysis) {
    Features accepted = kModifiers | kMachines | Features{Feature::RecurringActivity};
    accepted = approach.pooled ? accepted : accepted | kLinearEffects | kPlacementRules;
    accepted = approach.matched ? accepted : accepted | Features{Feature::UnrelatedTimes};
    Verdict verdict(analysis, accepted);
    const bool parallel = analysis.has(Feature::ParallelMachines);
    const bool activities = analysis.has(Feature::Activities);
    if (approach.pooled) {
        verdict.need(parallel, "two or more parallel machines").need(activities, "an activity");
    } else {
        verdict.need(parallel || activities, "an activity or parallel machines");
    }
    if (parallel || approach.pooled) {
        verdict.need(analysis.isTotalCompletion(), "the total completion time as objective");
    } else {
        verdict.need(analysis.completionCost() && analysis.completionCost()->isLinear(),
                     "the makespan, the total completion time or a sum of the two as objective");
    }
    if (verdict) {
        needLinearity(verdict, analysis, approach);
    }
    return verdict;
}

template <Approach approach> Method byStructures(Method method) {
    method.applies = structuresApply<approach>;
    method.effort = [](const Analysis& analysis, const Options& options) {
        return approach.matched && hasOneModifier(analysis)
                   ? sortingEffort(analysis, options)
                   : structureEffort(analysis, options, approach);
    };
    method.solve = [](const Analysis& analysis, const Context& context) {
        return approach.matched && hasOneModifier(analysis)
                   ? placeOneModifier(analysis, context)
                   : searchStructures(analysis, context, approach);
    };
    return method;
}

} // namespace

std::vector<Method> structureMethods() {
    return {
        byStructures<kMatching>(
            {.id = "group-matching",
             .title = "Group sizes with matching",
             .rows = {"11.a", "12.b", "15.d", "18.a", "18.b", "18.c", "20.c"},
             .notation = "Qm | (pⱼ/sᵢ + a·t)·g(r), RMP(K) | ΣCⱼ; on one machine also Cmax",
             .conditions = "Position factors, a linear added time and carry, all the same for all "
                           "jobs; activities without windows whose durations are linear in time. "
                           "Capacities and placement rules are kept.",
             .complexity = "O(n^(m+K) log n)",
             .citation = "Strusevich and Rustogi (2017), Theorems 11.1, 18.1 to 18.4 and 20.7"}),
        byStructures<kAssignment>(
            {.id = "group-assignment",
             .title = "Group sizes with assignment",
             .rows = {"11.b", "11.c", "12.a", "15.c", "18.d", "20.d", "20.e"},
             .notation = "Rm | pᵢⱼ·gᵢⱼ(r), RMP(K) | ΣCⱼ; on one machine also Cmax",
             .conditions = "As group sizes with matching, but times may differ by machine. Without "
                           "an added time or carry, factors and rates may differ by job.",
             .complexity = "O(n^(m+K+2))",
             .citation =
                 "Strusevich and Rustogi (2017), Theorems 11.2, 11.3, 18.5, 20.4 and 20.5"}),
        byStructures<kPooledMatching>(
            {.id = "modifier-matching",
             .title = "Modifiers on uniform machines",
             .rows = {"20.b"},
             .notation = "Qm | RMP(K), λ | ΣCⱼ",
             .conditions = "Parallel machines of any speeds, and activities without windows that "
                           "scale all later jobs alike.",
             .complexity = "O(n^(K+1))",
             .citation = "Strusevich and Rustogi (2017), Theorem 20.3"}),
        byStructures<kPooledAssignment>(
            {.id = "modifier-assignment",
             .title = "Modifiers on unrelated machines",
             .rows = {"20.a"},
             .notation = "Rm | RMP(K), λᵢⱼ, ζᵢⱼ | ΣCⱼ",
             .conditions = "Activities without windows that scale later jobs; times, multipliers "
                           "and duration rates may differ by job and by machine.",
             .complexity = "O(n^(K+3))",
             .citation = "Strusevich and Rustogi (2017), Theorems 20.1 and 20.2"}),
    };
}

} // namespace tempora::groups
