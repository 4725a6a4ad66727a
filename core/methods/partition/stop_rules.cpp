#include "core/methods/partition/stop_rules.h"

#include "core/base/text.h"
#include "core/engines/knapsack.h"
#include "core/engines/sorting.h"
#include "core/methods/partition/subjects.h"
#include "core/methods/tracing.h"
#include "core/timing/evaluator.h"

#include <cmath>
#include <fmt/core.h>
#include <numbers>

namespace tempora::partition {
namespace {

constexpr std::string_view kTotalCompletion = "the total completion time as objective";

void tracePrefixes(Trace& trace, const Analysis& analysis, const Schedule& schedule) {
    const auto& prefix = analysis.fact<SmithPrefix>();
    const auto& times = analysis.fact<Times>();
    const JobColumn time{"p", [&](JobId job) { return times.of[job]; }};
    const JobColumn weight{"weight", [&](JobId job) { return prefix.weights[job]; }};
    const JobColumn ratio{"p / weight",
                          [&](JobId job) { return times.of[job] / prefix.weights[job]; }};
    traceSort(trace, analysis.instance(), schedule, prefix.order,
              prefix.weights.isConstant() ? std::vector{time} : std::vector{time, weight, ratio},
              "Sort the jobs as for a machine that never stops: least time per weight first.");
    std::vector<LabelledNumber> candidates;
    const std::size_t stride = prefix.delayCosts.size() / kMostSteps + 1;
    for (std::size_t count = prefix.bestCount() % stride; count < prefix.delayCosts.size();
         count += stride) {
        candidates.push_back({"after " + counted(static_cast<long long>(count), "job"),
                              prefix.undisturbed + prefix.delayCosts[count]});
    }
    traceCandidates(
        trace, std::move(candidates),
        fmt::format("Try the {} after 0, 1, 2, … jobs, for as long as they fit before it.",
                    analysis.fact<Stop>().name()),
        schedule);
}

/// With equal weights and no wait, the r-th job ends as early as it can for every r, given how many
/// come before the stop.
Outcome shortestFirst(const Analysis& analysis, const Context& context, bool mayWait) {
    const auto& prefix = analysis.fact<SmithPrefix>();
    if (std::optional<Outcome> outcome = withoutChoice(analysis, context, prefix.order)) {
        return std::move(*outcome);
    }
    const auto& stop = analysis.fact<Stop>();
    Finding finding{prefix.schedule(stop), prefix.bound, mayWait ? 9.0 / 7 : 1};
    if (context.trace != nullptr) {
        tracePrefixes(*context.trace, analysis, finding.schedule);
    }
    return conclude(
        analysis.instance(), std::move(finding),
        fmt::format("{} The jobs run shortest first, {} of them before the {}. {}", stop.sentence,
                    prefix.bestCount(), stop.name(),
                    mayWait ? "No order puts more before it, so only the wait for it can be "
                              "improved on, and the result is within 9/7 of the optimum."
                            : "For any number of jobs before it, the shortest ones make both it "
                              "and every job end soonest; every such number was tried."));
}

/// The better of Smith's order and of the schedule that delays the least weight.
Outcome lightestCover(const Analysis& analysis, const Context& context, double limit) {
    const Instance& instance = analysis.instance();
    const auto& prefix = analysis.fact<SmithPrefix>();
    if (std::optional<Outcome> outcome = withoutChoice(analysis, context, prefix.order)) {
        return std::move(*outcome);
    }
    const auto& stop = analysis.fact<Stop>();
    const auto& times = analysis.fact<Times>();
    const int count = instance.jobCount();
    // The knapsack's error is scaled by at most the limit, which is at most 2.
    const Split cover =
        solveKnapsack(tabulate(count, [&](int i) { return times.of[prefix.order[i]]; }),
                      tabulate(count, [&](int i) { return prefix.weights[prefix.order[i]]; }),
                      stop.room, context.options.epsilon / 2, allowanceOf(context));
    const Time leastDelay = std::min(stop.delayAfter(0), stop.delayAfter(stop.mostLoad));
    Finding finding{prefix.schedule(stop),
                    std::max(prefix.bound, prefix.undisturbed + leastDelay * cover.bound)};
    if (cover.finished) {
        finding.ratio = limit + context.options.epsilon;
    }
    Schedule covered = Sides(prefix.order, cover.taken).inTurn(stop.isService());
    Evaluator evaluator(instance);
    const double byOrder = evaluator.value(finding.schedule);
    const double byCover = evaluator.value(covered);
    if (context.trace != nullptr) {
        tracePrefixes(*context.trace, analysis, finding.schedule);
        traceCandidates(*context.trace,
                        {{"Smith's order", byOrder}, {"least weight delayed", byCover}},
                        fmt::format("A knapsack problem finds jobs of weight {} that make room for "
                                    "all others before the {}. Keep the better schedule.",
                                    formatNumber(cover.cost), stop.name()),
                        covered);
    }
    if (byCover < byOrder) {
        finding.schedule = std::move(covered);
    }
    return conclude(instance, std::move(finding),
                    fmt::format("{} Smith's order, by weight per time, costs {}. Delaying past the "
                                "{} about the least weight possible, {}, costs {}. The better of "
                                "the two is within {} + ε of the optimum.",
                                stop.sentence, formatNumber(byOrder), stop.name(),
                                formatNumber(cover.cost), formatNumber(byCover),
                                formatNumber(limit)));
}

Verdict needWeightedStop(const Analysis& analysis, StopKinds kinds) {
    return needStop(analysis, kinds, analysis.completionWeights().has_value(), kWeightedCompletion);
}

} // namespace

SmithPrefix::SmithPrefix(const Analysis& analysis)
    : weights(*analysis.completionWeights()), order(smithOrder(analysis.fact<Times>(), weights)) {
    const auto& times = analysis.fact<Times>();
    const auto& stop = analysis.fact<Stop>();
    std::vector<double> behind(order.size() + 1);
    for (std::size_t i = order.size(); i-- > 0;) {
        behind[i] = behind[i + 1] + weights[order[i]];
    }
    double leastDelayCost = kInfinity;
    Time load = 0;
    for (std::size_t i = 0; i < order.size(); ++i) {
        const Time time = times.of[order[i]];
        if (load <= stop.room) {
            const Time delay = stop.delayAfter(load);
            delayCosts.push_back(delay * behind[i]);
            // Any load from here to `reach` leaves at least this much of the job's weight behind.
            const Time reach = std::max(load, std::min(load + time, stop.mostLoad));
            const double share = weights.isConstant() || time == 0 ? 1 : 1 - (reach - load) / time;
            leastDelayCost = std::min(
                leastDelayCost,
                std::min(delay, stop.delayAfter(weights.isConstant() ? stop.mostLoad : reach)) *
                    (behind[i + 1] + share * weights[order[i]]));
        }
        load += time;
        undisturbed += weights[order[i]] * (stop.origin + load);
    }
    bound = undisturbed + leastDelayCost;
}

int SmithPrefix::bestCount() const {
    // The last of equals, since a break comes only when the next job no longer fits.
    return static_cast<int>(delayCosts.rend() -
                            std::min_element(delayCosts.rbegin(), delayCosts.rend())) -
           1;
}

Schedule SmithPrefix::schedule(const Stop& stop) const {
    Schedule result = Schedule::inOrder(order);
    if (stop.isService()) {
        result.machines[0].insert(result.machines[0].begin() + bestCount(), Step::activity(0));
    }
    return result;
}

std::vector<Method> stopRuleMethods() {
    return {
        {.id = "service-spt",
         .title = "SPT with the service in its best place",
         .rows = {"14.b"},
         .notation = "1 | τ ≤ D, Δ(τ) | ΣCj",
         .conditions =
             "One plain machine and one required activity with a deadline, whose duration "
             "never falls as its start is put off.",
         .complexity = "O(n log n)",
         .citation = "Strusevich and Rustogi (2017), Theorem 14.2",
         .applies =
             [](const Analysis& analysis) {
                 return needStop(analysis, {.service = true, .rising = true},
                                 analysis.isTotalCompletion(), kTotalCompletion);
             },
         .solve =
             [](const Analysis& analysis, const Context& context) {
                 Outcome outcome = shortestFirst(analysis, context, false);
                 outcome.sptAlwaysOptimal = true;
                 return outcome;
             }},
        {.id = "stop-spt",
         .title = "SPT around the stop",
         .rows = {"14.g"},
         .notation = "1 | MP ∈ [s,t], Δ | ΣCj",
         .conditions = "One plain machine with one break that cannot pause a job, or with one "
                       "required activity of constant duration in a window. The ratio is 9/7.",
         .guarantee = Guarantee::Ratio,
         .complexity = "O(n log n)",
         .citation = "Strusevich and Rustogi (2017), Theorem 14.10",
         .applies =
             [](const Analysis& analysis) {
                 return needStop(analysis, {.fixedBreak = true, .service = true},
                                 analysis.isTotalCompletion(), kTotalCompletion);
             },
         .solve = [](const Analysis& analysis,
                     const Context& context) { return shortestFirst(analysis, context, true); }},
        {.id = "break-cover",
         .title = "Least weight after the break",
         .rows = {"13.h"},
         .notation = "1 | CMP(1), N-Res | ΣwjCj",
         .conditions =
             "One plain machine with one break that cannot pause a job. The ratio is 2 + ε.",
         .guarantee = Guarantee::Ratio,
         .complexity = "O(n log n + n/ε²)",
         .citation = "Strusevich and Rustogi (2017), Theorems 13.10 and 13.11",
         .applies =
             [](const Analysis& analysis) {
                 return needWeightedStop(analysis, {.fixedBreak = true});
             },
         .solve = [](const Analysis& analysis,
                     const Context& context) { return lightestCover(analysis, context, 2); }},
        {.id = "pause-cover",
         .title = "Smith's order, or least weight after the pause",
         .rows = {"13.i"},
         .notation = "1 | CMP(1), Res | ΣwjCj",
         .conditions =
             "One plain machine with one break that pauses a job. The ratio is 1.618 + ε.",
         .guarantee = Guarantee::Ratio,
         .complexity = "O(n log n + n/ε²)",
         .citation = "Strusevich and Rustogi (2017), Lemma 13.6, Theorems 13.10 and 13.11",
         .applies =
             [](const Analysis& analysis) {
                 return needWeightedStop(analysis, {.resumableBreak = true});
             },
         .solve =
             [](const Analysis& analysis, const Context& context) {
                 return lightestCover(analysis, context, std::numbers::phi);
             }},
        {.id = "service-cover",
         .title = "Smith's order, or least weight after the service",
         .rows = {"14.d"},
         .notation = "1 | τ ≤ D, Δ(τ) concave | ΣwjCj",
         .conditions =
             "One plain machine and one required activity with a deadline, whose duration "
             "is concave in its start and never falls. The ratio is 1.707 + ε.",
         .guarantee = Guarantee::Ratio,
         .complexity = "O(n log n + n/ε²)",
         .citation = "Strusevich and Rustogi (2017), Theorems 14.4 and 14.5",
         .applies =
             [](const Analysis& analysis) {
                 return needWeightedStop(analysis,
                                         {.service = true, .rising = true, .concaveOnly = true});
             },
         .solve =
             [](const Analysis& analysis, const Context& context) {
                 return lightestCover(analysis, context, 1 + std::numbers::sqrt2 / 2);
             }},
    };
}

} // namespace tempora::partition
