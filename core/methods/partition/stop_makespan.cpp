#include "core/methods/partition/stop_makespan.h"

#include "core/base/text.h"
#include "core/engines/subset_sum.h"
#include "core/methods/partition/stop.h"
#include "core/methods/partition/subjects.h"

#include <fmt/core.h>

namespace tempora::partition {
namespace {

constexpr std::string_view kMakespan = "the makespan as objective";

Outcome serviceFirst(const Analysis& analysis, const Context& context) {
    const std::vector<JobId> jobs = analysis.instance().jobIds();
    std::optional<Outcome> outcome = withoutChoice(analysis, context, jobs);
    if (!outcome) {
        const auto& stop = analysis.fact<Stop>();
        outcome = Outcome::optimal(
            Sides(jobs, std::vector(jobs.size(), false)).inTurn(true),
            fmt::format("{} It cannot wait until the end, so the makespan includes it, and it is "
                        "never shorter than at the very start, where it takes {}. The order of "
                        "the jobs is immaterial.",
                        stop.sentence, formatNumber(stop.lengthAfter(0))));
        if (context.trace != nullptr) {
            context.trace->push_back(
                {"The service runs first, where it is shortest.", Schedule{{{Step::activity(0)}}}});
        }
    }
    outcome->sptAlwaysOptimal = outcome->lptAlwaysOptimal = true;
    return std::move(*outcome);
}

} // namespace

Effort fillingEffort(const Analysis& analysis, const Options& options, double epsilon) {
    const auto& stop = analysis.fact<Stop>();
    const double loads =
        stop.allFit ? 1 : analysis.fact<Times>().loadsUpTo(std::max(0.0, stop.room));
    return effortOf(subsetSumWorkload(analysis.instance().jobCount(), loads, epsilon), analysis,
                    options);
}

Outcome fillBeforeStop(const Analysis& analysis, const Context& context, double epsilon) {
    const Instance& instance = analysis.instance();
    const std::vector<JobId> jobs = instance.jobIds();
    if (std::optional<Outcome> outcome = withoutChoice(analysis, context, jobs)) {
        return std::move(*outcome);
    }
    const auto& times = analysis.fact<Times>();
    const auto& stop = analysis.fact<Stop>();
    const SubsetSum sum =
        solveSubsetSum(times.of, stop.room, times.unit, epsilon, allowanceOf(context));
    const Sides sides(jobs, sum.taken);
    Finding finding{sides.inTurn(stop.isService()),
                    analysis.completionCost()->makespan *
                        (stop.origin + times.total + stop.delayAfter(sum.most)),
                    provedRatio(sum.most <= sum.load, sum.finished, epsilon)};
    if (context.trace != nullptr) {
        tracePacking(*context.trace, instance, times, sides.taken, stop.room, finding.schedule,
                     fmt::format("before the {}", stop.name()), epsilon);
    }
    return conclude(
        instance, std::move(finding),
        fmt::format(
            "{} Only the time spent waiting for the {} can be saved, so the task is to fill "
            "the room of {} before it: a subset-sum problem. {} The load found is {}.",
            stop.sentence, stop.name(), formatNumber(stop.room),
            thinningSentence(epsilon, times.unit), formatNumber(sum.load)));
}

std::vector<Method> stopMakespanMethods() {
    return {
        {.id = "service-first",
         .title = "Service first",
         .rows = {"14.a"},
         .notation = "1 | τ ≤ D, Δ(τ) | Cmax",
         .conditions =
             "One plain machine and one required activity with a deadline, whose duration "
             "never falls as its start is put off.",
         .complexity = "O(n)",
         .citation = "Strusevich and Rustogi (2017), Theorem 14.1",
         .applies =
             [](const Analysis& analysis) {
                 return needStop(analysis, {.service = true, .rising = true}, analysis.isMakespan(),
                                 kMakespan);
             },
         .solve = serviceFirst},
        {.id = "stop-makespan-fptas",
         .title = "Fill the time before the stop, approximately",
         .rows = {"13.e", "14.e"},
         .notation = "1 | CMP(1), N-Res | Cmax and 1 | MP ∈ [s,t], Δ | Cmax",
         .conditions = "One plain machine with one break that cannot pause a job, or with one "
                       "required activity of constant duration in a window.",
         .guarantee = Guarantee::Fptas,
         .complexity = "O(n/ε)",
         .citation = "Strusevich and Rustogi (2017), Theorems 4.5, 13.3 and 14.7",
         .applies =
             [](const Analysis& analysis) {
                 return needStop(analysis, {.fixedBreak = true, .service = true},
                                 analysis.isMakespan(), kMakespan);
             },
         .effort =
             [](const Analysis& analysis, const Options& options) {
                 return fillingEffort(analysis, options, options.epsilon);
             },
         .solve =
             [](const Analysis& analysis, const Context& context) {
                 return fillBeforeStop(analysis, context, context.options.epsilon);
             }},
    };
}

} // namespace tempora::partition
