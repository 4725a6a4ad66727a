#include "core/analysis/affine.h"
#include "core/analysis/jet.h"
#include "core/base/text.h"
#include "core/methods/effects/rows.h"
#include "core/methods/effects/workload.h"

#include <cmath>
#include <fmt/core.h>

/// Times pj·f(Q)·g(r), where Q is the work done before.
namespace tempora::effects {
namespace {

Verdict withCumulative(const Analysis& analysis, Features alsoAccepted = {}) {
    return withEffect(analysis, {Feature::Cumulative}, "times that depend on the work done before",
                      alsoAccepted)
        .need(effectOf(analysis).cumulativeOf.least() >= 0, "no negative amounts of work");
}

Verdict makespanWith(const Analysis& analysis, Features alsoAccepted = {}) {
    return withCumulative(analysis, alsoAccepted).need(analysis.isMakespan(), kMakespanObjective);
}

Verdict& needCommonOfTimes(Verdict& verdict, const Analysis& analysis, Trend trend) {
    needCommonCurve(verdict, analysis, effectOf(analysis).cumulative, "the cumulative effect");
    if (needPositions(verdict, analysis, trend)) {
        verdict.need(analysis.fact<Workload>().followsTimes,
                     "work that is counted in proportion to the normal times");
    }
    return verdict;
}

Verdict convexApplies(const Analysis& analysis) {
    Verdict verdict = withCumulative(analysis);
    verdict.need(analysis.completionCost().has_value(), kCompletionObjective);
    if (needCommonOfTimes(verdict, analysis, Trend::NeverRises)) {
        verdict.need(cumulativeIs(analysis, Curvature::Convex),
                     "a cumulative factor that is proved convex and at least 0");
    }
    return verdict;
}

Verdict concaveApplies(const Analysis& analysis) {
    Verdict verdict = makespanWith(analysis);
    if (needCommonOfTimes(verdict, analysis, Trend::NeverFalls)) {
        verdict.need(cumulativeIs(analysis, Curvature::Concave),
                     "a cumulative factor that is proved concave and at least 0");
    }
    return verdict;
}

template <Curvature kCurvature>
Outcome solveCurved(const Analysis& analysis, const Context& context) {
    constexpr bool kConvex = kCurvature == Curvature::Convex;
    return byNormalTime(
        analysis, context, kConvex ? Direction::Rising : Direction::Falling,
        fmt::format("The cumulative factor is the same for all jobs and {} from 0 to {}, the most "
                    "work that can precede a job. Two neighbours then take no longer with the {} "
                    "one first, and the jobs after them meet the same work either way.",
                    kConvex ? "convex" : "concave", formatNumber(analysis.fact<Workload>().most),
                    kConvex ? "shorter" : "longer"));
}

/// For Analysis::fact: what each unit of earlier work adds to a job's time, where that is linear.
struct Sensitivities {
    explicit Sensitivities(const Analysis& analysis) : values(analysis.instance().jobCount()) {
        const Effect& effect = effectOf(analysis);
        const NormalTimes normal(analysis);
        const double most = analysis.fact<Workload>().most;
        for (JobId job = 0; job < analysis.instance().jobCount(); ++job) {
            const Line line = lineOf(effect.cumulative, job, 1);
            values[job] = normal(job) * line.slope;
            finite = finite && std::isfinite(values[job]);
            const double before = most + effect.cumulativeOf.least() - effect.cumulativeOf[job];
            neverNegative = neverNegative && line.constant >= 0 &&
                            normal(job) * (line.constant + line.slope * before) >= -kTolerance / 2;
        }
    }

    std::vector<double> values;
    bool finite = true;
    bool neverNegative = true;
};

Verdict linearApplies(const Analysis& analysis) {
    Verdict verdict = makespanWith(analysis, {Feature::Precedence});
    verdict.need(isAffine(effectOf(analysis).cumulative), "times that are linear in the work done");
    if (needPositions(verdict, analysis, Trend::Flat)) {
        verdict.need(analysis.fact<Sensitivities>().finite, "a defined time for every job");
    }
    return verdict;
}

Verdict anyOrderApplies(const Analysis& analysis) {
    Verdict verdict = linearApplies(analysis);
    if (!verdict) {
        return verdict;
    }
    const auto& sensitivity = analysis.fact<Sensitivities>();
    const auto rate = commonRatio(
        analysis.instance().jobCount(), [&](JobId job) { return sensitivity.values[job]; },
        [&](JobId job) { return effectOf(analysis).cumulativeOf[job]; });
    return verdict.need(rate.has_value(), "one rate for all jobs, on the sum of the normal times")
        .need(sensitivity.neverNegative, "times that no order makes negative");
}

Outcome solveAnyOrder(const Analysis& analysis, const Context& context) {
    return inAnyOrder(analysis, context,
                      "Times are linear in the work done, at one rate for all jobs. Of any two "
                      "jobs the later then changes by the same amount, whichever it is: the rate "
                      "times both normal times. So every feasible order ends at the same time.");
}

Outcome solveLinear(const Analysis& analysis, const Context& context) {
    const std::vector<double>& sensitivity = analysis.fact<Sensitivities>().values;
    const JobValues& work = effectOf(analysis).cumulativeOf;
    const auto blockOf = [&](JobId job) { return Block{sensitivity[job], work[job]}; };
    return byPriority(analysis, context, {"sensitivity", "work", "sensitivity/work", blockOf},
                      "Each unit of earlier work changes a job's time by its sensitivity: its rate "
                      "times its normal time. Of two neighbours, the one with more sensitivity for "
                      "each unit of its own work should therefore go first.");
}

/// The second derivative of a common factor, if it is the same at every Q.
std::optional<double> constantBend(const Analysis& analysis) {
    const interval::Jet jet = interval::jetOf(effectOf(analysis).cumulative,
                                              {{0, analysis.fact<Workload>().most}}, kNone, true);
    return jet.defined && jet.bend.least == jet.bend.most ? std::optional(jet.bend.least)
                                                          : std::nullopt;
}

Verdict squareApplies(const Analysis& analysis) {
    Verdict verdict = makespanWith(analysis, {Feature::Precedence});
    if (needCommonOfTimes(verdict, analysis, Trend::Flat)) {
        verdict.need(constantBend(analysis).value_or(0) != 0,
                     "a cumulative factor that is quadratic, such as (1 + b·Q)²");
    }
    return needSeriesParallel(analysis, verdict);
}

Outcome solveSquare(const Analysis& analysis, const Context& context) {
    const NormalTimes normal(analysis);
    const bool convex = *constantBend(analysis) > 0;
    const auto blockOf = [&](JobId job) {
        const Time p = normal(job);
        return convex ? Block{p, p * p} : Block{p * p, p};
    };
    return byPriority(
        analysis, context,
        convex ? PriorityRule{"p", "p²", "p/p²", blockOf}
               : PriorityRule{"p²", "p", "p²/p", blockOf},
        fmt::format("The cumulative factor is a {} quadratic. Its linear part adds the same in any "
                    "order, and its square favours, of two neighbours, the one with the higher {}, "
                    "wherever they stand.",
                    convex ? "convex" : "concave", convex ? "Σp/Σp²" : "Σp²/Σp"));
}

} // namespace

Method cumulativeShortestFirst() {
    return {.id = "cumulative-shortest-first",
            .title = "Shortest first, under a convex cumulative effect",
            .rows = {"10.a"},
            .notation = "1 | pj·f(Q)·g(r), f convex, g↓ | ξCmax + ηΣCj^z",
            .conditions = "One machine with a common convex factor of the normal times done, and "
                          "common position factors that never rise; any combined objective.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 10.1, 10.2, 10.5 and 10.6",
            .applies = convexApplies,
            .solve = solveCurved<Curvature::Convex>};
}

Method cumulativeLongestFirst() {
    return {.id = "cumulative-longest-first",
            .title = "Longest first, under a concave cumulative effect",
            .rows = {"10.b"},
            .notation = "1 | pj·f(Q)·g(r), f concave, g↑ | Cmax",
            .conditions = "One machine with a common concave factor of the normal times done, and "
                          "common position factors that never fall; the makespan.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 10.3 to 10.5",
            .applies = concaveApplies,
            .solve = solveCurved<Curvature::Concave>};
}

Method cumulativeAnyOrder() {
    return {.id = "cumulative-any-order",
            .title = "Any order, under a linear cumulative effect",
            .rows = {"10.c"},
            .notation = "1 | pj·(1 + b·Q), prec | Cmax",
            .conditions = "One machine with times that are linear in the normal times done, at a "
                          "common rate, and any precedence; the makespan.",
            .complexity = "O(n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Lemma 10.2",
            .applies = anyOrderApplies,
            .solve = solveAnyOrder};
}

Method cumulativeSquare() {
    return {.id = "cumulative-square",
            .title = "Blocks under a quadratic cumulative effect",
            .rows = {"10.d"},
            .notation = "1 | pj·(1 + b·Q)², SP-prec | Cmax",
            .conditions = "One machine with a common quadratic factor of the normal times done, "
                          "and a series-parallel precedence; the makespan.",
            .complexity = "O(n log n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Theorem 10.8",
            .applies = squareApplies,
            .effort = seriesParallelEffort,
            .solve = solveSquare};
}

Method cumulativeRatio() {
    return {.id = "cumulative-ratio",
            .title = "Highest sensitivity per unit of work first",
            .rows = {"10.e"},
            .notation = "1 | pj·(1 + bj·Σq), SP-prec | Cmax",
            .conditions = "One machine with times that are linear in any column's sum so far, at "
                          "rates that may differ by job, and a series-parallel precedence or none; "
                          "the makespan.",
            .complexity = "O(n log n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Theorems 10.7 and 10.9",
            .applies =
                [](const Analysis& analysis) {
                    const Verdict verdict = linearApplies(analysis);
                    return analysis.has(Feature::Precedence) ? needSeriesParallel(analysis, verdict)
                                                             : verdict;
                },
            .effort = seriesParallelEffort,
            .solve = solveLinear};
}

} // namespace tempora::effects
