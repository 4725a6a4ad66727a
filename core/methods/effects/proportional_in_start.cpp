#include "core/base/text.h"
#include "core/methods/effects/linear_times.h"
#include "core/methods/effects/rows.h"

#include <fmt/core.h>

/// Times pj·(1 + b·t). Each job multiplies 1 + b·t by its own 1 + b·pj, wherever it runs.
namespace tempora::effects {
namespace {

Verdict needProportion(const Analysis& analysis, Verdict verdict) {
    if (!needLinearTimes(verdict, analysis)) {
        return verdict;
    }
    const std::optional<double> b = analysis.fact<LinearTimes>().proportion;
    return verdict
        .need(b.has_value(), "times that are all scaled by the same rate, as in pj·(1 + b·t)")
        .need(1 + b.value_or(0) * analysis.instance().start() >= 0,
              "times that are at least 0 at the start");
}

Verdict weightedWith(const Analysis& analysis, Features alsoAccepted) {
    return needProportion(analysis,
                          withLinearTimes(analysis, alsoAccepted)
                              .need(analysis.completionWeights().has_value(), kWeightedObjective));
}

std::string describeGrowth(const Analysis& analysis) {
    return fmt::format("All times are scaled by 1 + b·t with b = {}, so each job multiplies that "
                       "factor by its own 1 + b·p, wherever it runs.",
                       formatNumber(*analysis.fact<LinearTimes>().proportion));
}

Outcome solveMakespan(const Analysis& analysis, const Context& context) {
    return inAnyOrder(analysis, context,
                      describeGrowth(analysis) + " A product does not depend on the order, so "
                                                 "every feasible order ends at the same time.");
}

Outcome solveWeighted(const Analysis& analysis, const Context& context) {
    const auto& times = analysis.fact<LinearTimes>();
    const JobValues weights = *analysis.completionWeights();
    const auto blockOf = [&](JobId job) {
        const double growth = 1 + times.rate(job);
        return Block{weights[job] * growth, times.normal(job), growth};
    };
    Outcome outcome =
        byPriority(analysis, context, {"w·(1 + b·p)", "normal time p", "w·(1 + b·p)/p", blockOf},
                   describeGrowth(analysis) +
                       " Two neighbours thus end at the same time in both orders, and "
                       "cost less if the one with the higher w·(1 + b·p)/p goes first.");
    const Effect& effect = effectOf(analysis);
    outcome.sptAlwaysOptimal = weights.isConstant() && !analysis.has(Feature::Precedence) &&
                               effect.factor.isConstant() && !effect.added &&
                               !effect.scaled.dependsOnJob();
    return outcome;
}

} // namespace

Method proportionalAnyOrder() {
    return {.id = "proportional-any-order",
            .title = "Any order, under a common scaling rate",
            .rows = {"9.d"},
            .notation = "1 | pj·(1 + b·t), prec | Cmax",
            .conditions = "One machine with times scaled at a common rate b, with b·pj > −1, and "
                          "any precedence; the makespan.",
            .complexity = "O(n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Lemma 9.2 and Corollary 9.1",
            .applies =
                [](const Analysis& analysis) {
                    return needProportion(analysis,
                                          withLinearTimes(analysis, {Feature::Precedence})
                                              .need(analysis.isMakespan(), kMakespanObjective));
                },
            .solve = solveMakespan};
}

Method proportionalRatio() {
    return {.id = "proportional-ratio",
            .title = "Ratio rule under a common scaling rate",
            .rows = {"9.e"},
            .notation = "1 | pj·(1 + b·t) | ΣwjCj",
            .conditions = "One machine with times scaled at a common rate b, with b·pj > −1; the "
                          "total or weighted completion time.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorem 9.9",
            .applies = [](const Analysis& analysis) { return weightedWith(analysis, {}); },
            .solve = solveWeighted};
}

Method proportionalSeriesParallel() {
    return {.id = "proportional-series-parallel",
            .title = "Blocks under a common scaling rate",
            .rows = {"9.f"},
            .notation = "1 | pj·(1 + b·t), SP-prec | ΣwjCj",
            .conditions = "One machine with times scaled at a common rate b, with b·pj > −1, and a "
                          "series-parallel precedence; the total or weighted completion time.",
            .complexity = "O(n log n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Theorem 9.10",
            .applies =
                [](const Analysis& analysis) {
                    return needSeriesParallel(analysis,
                                              weightedWith(analysis, {Feature::Precedence}));
                },
            .effort = seriesParallelEffort,
            .solve = solveWeighted};
}

} // namespace tempora::effects
