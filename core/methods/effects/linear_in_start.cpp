#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/effects/linear_times.h"
#include "core/methods/effects/positional_weights.h"
#include "core/methods/effects/rows.h"

#include <algorithm>
#include <fmt/core.h>

/// Times pj + aj·t.
namespace tempora::effects {
namespace {

Verdict& needCommonRate(Verdict& verdict, const Analysis& analysis, Trend trend = Trend::Flat) {
    if (!needLinearTimes(verdict, analysis, trend)) {
        return verdict;
    }
    const JobId other = analysis.fact<LinearTimes>().otherRate;
    if (other == kNone) {
        return verdict;
    }
    const Instance& instance = analysis.instance();
    return verdict.need(false, fmt::format("the same time added per unit of delay for all jobs; "
                                           "{}'s differs from {}'s",
                                           instance.jobName(other), instance.jobName(0)));
}

Verdict makespanWith(const Analysis& analysis, Features alsoAccepted) {
    Verdict verdict = withLinearTimes(analysis, alsoAccepted);
    verdict.need(analysis.isMakespan(), kMakespanObjective);
    return needLinearTimes(verdict, analysis);
}

/// With a `sign` of −1, the order of the greatest makespan.
Outcome byRateRatio(const Analysis& analysis, const Context& context, double sign,
                    const std::string& why) {
    const auto& times = analysis.fact<LinearTimes>();
    const auto blockOf = [&](JobId job) {
        return Block{sign * times.rate(job), times.normal(job), 1 + times.rate(job)};
    };
    const std::string rate = sign > 0 ? "rate" : "−rate";
    return byPriority(analysis, context,
                      {rate, "normal time", rate + "/normal time", blockOf, Magnified::Earlier},
                      why);
}

Outcome solveMakespan(const Analysis& analysis, const Context& context) {
    return byRateRatio(analysis, context, 1,
                       "Each job takes its normal time plus its rate times its start. Of two "
                       "neighbours, the second grows by its rate times the first's normal time, "
                       "and all else is the same in both orders. So the one with the higher rate "
                       "for each unit of normal time goes first.");
}

Verdict commonRateBlocksApply(const Analysis& analysis) {
    Verdict verdict = withLinearTimes(analysis, {Feature::Precedence});
    verdict.need(hasLinearCost(analysis), kLinearObjective);
    if (needCommonRate(verdict, analysis)) {
        verdict.need(analysis.fact<LinearTimes>().rate(0) != 0, "a rate other than 0");
    }
    return needSeriesParallel(analysis, verdict);
}

Outcome solveCommonRateBlocks(const Analysis& analysis, const Context& context) {
    const CompletionCost& cost = *analysis.completionCost();
    const double rate = analysis.fact<LinearTimes>().rate(0);
    // Summing C = p + (1 + a)·(the previous C) gives a·ΣC = (1 + a)·Cmax − a constant.
    const double perMakespan = cost.makespan + cost.total * (1 + rate) / rate;
    return byRateRatio(
        analysis, context, perMakespan < 0 ? -1 : 1,
        fmt::format("With the common rate {}, the objective is a constant plus {} times the "
                    "makespan. Of two neighbours, the one with the higher rate for each unit of "
                    "normal time should go first to lower the makespan{}.",
                    formatNumber(rate), formatNumber(perMakespan),
                    perMakespan < 0 ? ", and here last, to raise it" : ""));
}

Verdict weightsApply(const Analysis& analysis) {
    Verdict verdict = withLinearTimes(analysis);
    verdict.need(hasLinearCost(analysis), kLinearObjective);
    return needCommonRate(verdict, analysis, Trend::Any);
}

Outcome solveByWeights(const Analysis& analysis, const Context& context) {
    const auto& times = analysis.fact<LinearTimes>();
    const Effect& effect = effectOf(analysis);
    const double rate = times.rate(0);
    const std::vector<double> weights = positionalWeights(analysis, rate);
    Outcome outcome = byMatching(
        analysis, context, weights,
        tabulate(analysis.instance().jobCount(), [&](JobId job) { return times.normal(job); }),
        effect.factor.isConstant() && !effect.scaled && !effect.added.dependsOnJob(),
        fmt::format("{}All jobs share the rate {}, so a delay is passed on in the same way "
                    "whichever jobs follow. The objective then adds up each normal time "
                    "multiplied by a weight that depends only on its position.",
                    analysis.fact<PositionFactors>().describe(), formatNumber(rate)));
    // Tied weights take the shorter job first; under learning the reverse may have a negative time.
    if (rate < 0 && std::ranges::adjacent_find(weights) != weights.end()) {
        outcome.lptAlwaysOptimal = false;
    }
    return outcome;
}

Verdict pyramidApplies(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    Verdict verdict = withLinearTimes(analysis);
    verdict
        .need(instance.objective().kind == ObjectiveKind::WeightedCompletion,
              "the weighted completion time as objective")
        .need(instance.start() == 0, "a start at time 0");
    if (!needCommonRate(verdict, analysis)) {
        return verdict;
    }
    const auto& times = analysis.fact<LinearTimes>();
    const auto ratio = commonRatio(
        instance.jobCount(), [&](JobId job) { return instance.weight()[job]; },
        [&](JobId job) { return times.normal(job); });
    return verdict.need(times.rate(0) > 0, "a rate above 0")
        .need(ratio.has_value(), "weights in proportion to the normal times");
}

Outcome solvePyramid(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto& times = analysis.fact<LinearTimes>();
    const auto normal = [&](JobId job) { return times.normal(job); };
    const std::vector<JobId> rising = risingOrder(tabulate(instance.jobCount(), normal));
    std::vector<JobId> order(rising.size());
    for (std::size_t k = 0; k < rising.size(); ++k) {
        order[k % 2 == 0 ? k / 2 : order.size() - 1 - k / 2] = rising[k];
    }
    Schedule schedule = Schedule::inOrder(order);
    if (context.trace != nullptr) {
        traceSort(*context.trace, instance, schedule, rising, {{"normal time", normal}},
                  "The jobs are taken shortest first, and get the first and the last free "
                  "position in turn.");
    }
    return Outcome::optimal(
        std::move(schedule),
        fmt::format("The weights are in proportion to the normal times and all jobs share the rate "
                    "{}. Each pair of jobs then costs the product of their normal times, magnified "
                    "by their distance, so long jobs belong together: the longest, {}, in the "
                    "middle and the others on alternate sides. The mirror image is as good.",
                    formatNumber(times.rate(0)), instance.jobName(rising.back())));
}

} // namespace

Method rateRatio() {
    return {.id = "rate-ratio",
            .title = "Highest rate per unit of time first",
            .rows = {"8.c", "9.c"},
            .notation = "1 | pj + aj·t | Cmax",
            .conditions = "One machine with times that are linear in the start, added or scaled, "
                          "at rates above −1 that may differ by job; the makespan.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 8.6 and 9.8",
            .applies = [](const Analysis& analysis) { return makespanWith(analysis, {}); },
            .solve = solveMakespan};
}

Method rateRatioSeriesParallel() {
    return {.id = "rate-ratio-series-parallel",
            .title = "Blocks by their rate per unit of time",
            .rows = {"8.e"},
            .notation = "1 | pj + aj·t, SP-prec | Cmax",
            .conditions = "One machine with times that are linear in the start, at rates above −1 "
                          "that may differ by job, and a series-parallel precedence; the makespan.",
            .complexity = "O(n log n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Theorem 8.12",
            .applies =
                [](const Analysis& analysis) {
                    return needSeriesParallel(analysis,
                                              makespanWith(analysis, {Feature::Precedence}));
                },
            .effort = seriesParallelEffort,
            .solve = solveMakespan};
}

Method commonRateSeriesParallel() {
    return {.id = "common-rate-series-parallel",
            .title = "Blocks under a common rate",
            .rows = {"8.f"},
            .notation = "1 | pj + a·t, SP-prec | ξCmax + ηΣCj",
            .conditions = "One machine with time added at a common rate above −1 and a "
                          "series-parallel precedence; the makespan, the total completion time or "
                          "a sum of the two.",
            .complexity = "O(n log n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Theorem 8.13",
            .applies = commonRateBlocksApply,
            .effort = seriesParallelEffort,
            .solve = solveCommonRateBlocks};
}

Method linearWeights() {
    return {.id = "common-rate-weights",
            .title = "Positional weights under a common rate",
            .rows = {"8.d"},
            .notation = "1 | (pj + a·t)·g(r) | ξCmax + ηΣCj",
            .conditions = "One machine with time added at a common rate of either sign, and any "
                          "common position factors; the makespan, the total completion time or a "
                          "sum of the two.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorem 8.11",
            .applies = weightsApply,
            .solve = solveByWeights};
}

Method pyramid() {
    return {.id = "pyramid",
            .title = "Longest job in the middle",
            .rows = {"8.g"},
            .notation = "1 | pj + a·t, wj = c·pj | ΣwjCj",
            .conditions =
                "One machine from time 0, with time added at a common positive rate; the "
                "weighted completion time, with weights in proportion to the normal times.",
            .complexity = "O(n log n)",
            .citation = "Mosheiov (1996); Strusevich and Rustogi (2017), Section 8.3.3",
            .applies = pyramidApplies,
            .solve = solvePyramid};
}

} // namespace tempora::effects
