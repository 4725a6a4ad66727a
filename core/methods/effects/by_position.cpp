#include "core/base/text.h"
#include "core/engines/assignment.h"
#include "core/engines/sorting.h"
#include "core/methods/effects/conditions.h"
#include "core/methods/effects/position_profile.h"
#include "core/methods/effects/positional_weights.h"
#include "core/methods/effects/rows.h"
#include "core/timing/position_rows.h"

#include <fmt/core.h>

/// Times that depend on the position alone.
namespace tempora::effects {
namespace {

constexpr std::string_view kByPosition = "times that depend on the position";

Verdict withPosition(const Analysis& analysis, Features alsoAccepted = {}) {
    return withEffect(analysis, {Feature::Position}, kByPosition, alsoAccepted);
}

Effort assignmentEffort(const Analysis& analysis, const Options& options) {
    const double n = analysis.instance().jobCount();
    return {2 * sortingEffort(analysis, options).seconds + n * n * (3e-8 + 2e-11 * n), 8 * n * n};
}

Outcome solveByAssignment(const Analysis& analysis, const Context& context) {
    if (assignmentEffort(analysis, context.options).bytes > context.options.memoryLimit) {
        return Outcome::unknown(
            "The matrix of jobs by positions does not fit in the memory limit.");
    }
    const Instance& instance = analysis.instance();
    const Effect& effect = effectOf(analysis);
    const CompletionCost& cost = *analysis.completionCost();
    const int n = instance.jobCount();
    PositionRows rows(effect.position, n);
    constexpr const char* kLate = "Time ran out before the assignment was complete.";
    CostMatrix costs(n, n);
    for (JobId job = 0; job < n; ++job) {
        if (context.deadline.reached()) {
            return Outcome::unknown(kLate);
        }
        const Time normal = instance.machine(0).baseTime(job) * effect.factor[job];
        const std::span<const double> factors = rows.of(job);
        for (int place = 0; place < n; ++place) {
            const Time time = normal * factors[place];
            costs(job, place) =
                time >= -kTolerance ? (cost.makespan + cost.total * (n - place)) * time : kInfinity;
        }
    }
    const Assignment assignment = solveAssignment(costs, context.deadline);
    if (assignment.status == AssignmentStatus::Infeasible) {
        return Outcome::infeasible("Every order puts some job in a position where its time is "
                                   "negative or undefined.");
    }
    if (!assignment.optimal()) {
        return Outcome::unknown(kLate);
    }
    Schedule schedule = Schedule::inOrder(assignment.rowOf);
    const std::string why = fmt::format(
        "A job's time depends only on its position, and enters the objective with a weight of {} "
        "in the first position and {} in the last. So each pair of a job and a position has a "
        "cost of its own.",
        formatNumber(cost.makespan + cost.total * n), formatNumber(cost.makespan + cost.total));
    if (context.trace != nullptr) {
        traceAssignment(*context.trace, instance, schedule, std::cref(costs), assignment.rowOf,
                        why);
    }
    return Outcome::optimal(
        std::move(schedule),
        fmt::format("{} The cheapest assignment in that {} × {} matrix is the best order.", why, n,
                    n));
}

Verdict weightsApply(const Analysis& analysis) {
    Verdict verdict = withEffect(analysis, {Feature::Position, Feature::Factor}, kByPosition);
    verdict.need(hasLinearCost(analysis), kLinearObjective);
    return needPositions(verdict, analysis, Trend::Any);
}

Outcome solveByWeights(const Analysis& analysis, const Context& context) {
    return byMatching(analysis, context, positionalWeights(analysis, 0),
                      tabulate(analysis.instance().jobCount(), NormalTimes(analysis)),
                      effectOf(analysis).factor.isConstant(),
                      "All jobs share the position factors, so the objective adds up each normal "
                      "time multiplied by a weight that depends only on its position.");
}

Verdict& needProfile(Verdict& verdict, const Analysis& analysis) {
    if (verdict.need(analysis.isMakespan(), kMakespanObjective)) {
        verdict.need(analysis.fact<PositionProfile>().found(),
                     "times of the form uj + vj·h(r), with the same h for all jobs and defined at "
                     "every position");
    }
    return verdict;
}

Verdict sensitivityApplies(const Analysis& analysis) {
    Verdict verdict = withPosition(analysis);
    verdict.need(!analysis.has(Feature::Position) || effectOf(analysis).position.dependsOnJob(),
                 "a position formula that names a job column");
    // Forbidden positions are for the assignment, which can avoid them.
    if (needProfile(verdict, analysis)) {
        verdict.need(analysis.fact<PositionProfile>().neverNegative,
                     "times that are negative or undefined at no position");
    }
    return verdict;
}

Outcome solveBySensitivity(const Analysis& analysis, const Context& context) {
    const auto& times = analysis.fact<PositionProfile>();
    return byMatching(analysis, context, times.profile, times.sensitivity, false,
                      "Each time has the form u + v·h(r), with the same h for all jobs. The parts "
                      "u add up to the same in any order, which leaves the sum of each job's size "
                      "v multiplied by its position's weight h(r).");
}

Verdict blocksApply(const Analysis& analysis) {
    Verdict verdict = withPosition(analysis, {Feature::Precedence});
    verdict.need(analysis.has(Feature::Precedence), "precedence between the jobs");
    if (needProfile(verdict, analysis)) {
        verdict.need(analysis.fact<PositionProfile>().stepRatio().has_value(),
                     "times that are linear or exponential in the position");
    }
    return verdict ? needSeriesParallel(analysis, verdict) : verdict;
}

Outcome solveByBlocks(const Analysis& analysis, const Context& context) {
    const auto& times = analysis.fact<PositionProfile>();
    const double ratio = *times.stepRatio();
    const double step = times.profile.size() > 1 ? times.profile[1] - times.profile[0] : 0;
    const auto blockOf = [&](JobId job) { return Block{step * times.sensitivity[job], 1, ratio}; };
    return byPriority(
        analysis, context, {"change", "positions", "its change per position", blockOf},
        fmt::format("Times are {}, so whether two neighbours should swap does not depend on where "
                    "they stand: the one that loses more, or gains less, from a later position "
                    "goes first.",
                    nearlyEqual(ratio, 1) ? "linear in the position"
                                          : fmt::format("exponential in the position, with base {}",
                                                        formatNumber(ratio))));
}

} // namespace

Method positionAssignment() {
    return {.id = "position-assignment",
            .title = "Assignment of jobs to positions",
            .rows = {"7.a"},
            .notation = "1 | pj·gj(r) | ξCmax + ηΣCj",
            .conditions = "One machine with any position effect, which may differ by job; the "
                          "makespan, the total completion time or a sum of the two.",
            .complexity = "O(n³)",
            .citation = "Strusevich and Rustogi (2017), Theorem 7.1",
            .applies =
                [](const Analysis& analysis) {
                    return withPosition(analysis).need(hasLinearCost(analysis), kLinearObjective);
                },
            .effort = assignmentEffort,
            .solve = solveByAssignment};
}

Method positionWeights() {
    return {.id = "position-weights",
            .title = "Positional weights",
            .rows = {"7.b"},
            .notation = "1 | pj·g(r) | ξCmax + ηΣCj",
            .conditions = "One machine with position factors that all jobs share, monotone or not; "
                          "the makespan, the total completion time or a sum of the two.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 7.2 to 7.4",
            .applies = weightsApply,
            .solve = solveByWeights};
}

Method positionSensitivity() {
    return {.id = "position-sensitivity",
            .title = "Matching by sensitivity to the position",
            .rows = {"7.c"},
            .notation = "1 | uj + vj·h(r) | Cmax",
            .conditions = "One machine with a position formula that is affine in one part h(r) "
                          "that names no column, such as 1 + wear*(r - 1); the makespan.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Section 7.4",
            .applies = sensitivityApplies,
            .solve = solveBySensitivity};
}

Method positionSeriesParallel() {
    return {.id = "position-series-parallel",
            .title = "Blocks by their change per position",
            .rows = {"7.d", "7.e"},
            .notation = "1 | pj·γ^(r−1) or pj·r, SP-prec | Cmax",
            .conditions = "One machine with times that are linear in the position, or exponential "
                          "with a common base, and a series-parallel precedence; the makespan.",
            .complexity = "O(n log n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Theorems 7.5 and 7.6",
            .applies = blocksApply,
            .effort = seriesParallelEffort,
            .solve = solveByBlocks};
}

} // namespace tempora::effects
