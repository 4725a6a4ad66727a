#include "core/base/text.h"
#include "core/methods/partition/halves.h"
#include "core/methods/partition/subjects.h"

#include <fmt/core.h>

namespace tempora::partition {
namespace {

Verdict needTwoMachines(const Analysis& analysis, Accuracy accuracy, bool objective,
                        std::string_view objectiveName) {
    Verdict verdict(analysis, {Feature::ParallelMachines});
    verdict.need(analysis.instance().machineCount() == 2, "exactly two machines")
        .need(objective, objectiveName);
    return accuracy == Accuracy::Exact ? needWholeTimes(verdict, analysis) : verdict;
}

template <Accuracy accuracy> Verdict appliesToMakespan(const Analysis& analysis) {
    return needTwoMachines(analysis, accuracy, analysis.isMakespan(), "the makespan as objective");
}

template <Accuracy accuracy> Verdict appliesToWeighted(const Analysis& analysis) {
    return needTwoMachines(analysis, accuracy, analysis.completionWeights().has_value(),
                           "the weighted completion time as objective");
}

template <Accuracy accuracy> Outcome balance(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto& times = analysis.fact<Times>();
    const double epsilon = epsilonOf(accuracy, context.options);
    const SubsetSum half = lighterHalf(analysis, context, epsilon);
    const Sides sides(instance.jobIds(), half.taken);
    Finding finding{sides.onTwoMachines(),
                    analysis.completionCost()->makespan *
                        (instance.start() + times.total - half.most),
                    provedRatio(half.most <= half.load, half.finished, epsilon)};
    if (context.trace != nullptr) {
        tracePacking(*context.trace, instance, times, sides.taken, times.total / 2,
                     finding.schedule, "on the first machine", epsilon);
    }
    return conclude(instance, std::move(finding),
                    fmt::format("On two identical machines the makespan is least when the lighter "
                                "load comes closest to {}, half of all work: a subset-sum problem. "
                                "{} The loads found are {} and {}.",
                                formatNumber(times.total / 2),
                                thinningSentence(epsilon, times.unit), formatNumber(half.load),
                                formatNumber(times.total - half.load)));
}

/// Eastman, Even and Isaacs (1964): half the cost on one machine, and a quarter of Σwp.
double halfOfOneMachine(const SplitProblem& problem) {
    double bound = problem.constant;
    Time load = 0;
    for (const SplitItem& item : problem.items) {
        load += item.size;
        bound += item.takeRate * load / 2 + item.take / 4;
    }
    return bound;
}

template <Accuracy accuracy> Outcome dealBySmith(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto& times = analysis.fact<Times>();
    const JobValues weights = *analysis.completionWeights();
    const std::vector<JobId> order = smithOrder(times, weights);
    SplitProblem problem{.unit = times.unit};
    for (const JobId job : order) {
        const double own = weights[job] * times.of[job];
        problem.items.push_back({times.of[job], own, weights[job], own, weights[job]});
        problem.constant += weights[job] * instance.start();
    }
    const double epsilon = epsilonOf(accuracy, context.options);
    const Split split = solveSplit(problem, epsilon, allowanceOf(context));
    Finding finding{Sides(order, split.taken).onTwoMachines(),
                    std::max(split.bound, halfOfOneMachine(problem)), provedRatio(split, epsilon)};
    if (context.trace != nullptr) {
        traceSplit(instance, context, problem, split, epsilon, order, finding.schedule,
                   {"on the first machine", "on the second machine"});
    }
    return conclude(instance, std::move(finding),
                    fmt::format("Each of the two identical machines does best in Smith's order, by "
                                "weight per time. So all that matters of the earlier jobs is how "
                                "much of their load, {} in the end, is on the first machine. {}",
                                formatNumber(times.total), thinningSentence(epsilon, times.unit)));
}

template <Accuracy accuracy>
Effort dealingEffort(const Analysis& analysis, const Options& options) {
    return effortOf(splitWorkload(analysis.instance().jobCount(),
                                  analysis.fact<Times>().loadsUpTo(kInfinity),
                                  epsilonOf(accuracy, options), false),
                    analysis, options);
}

} // namespace

SubsetSum lighterHalf(const Analysis& analysis, const Context& context, double epsilon) {
    const auto& times = analysis.fact<Times>();
    // A quarter of a unit absorbs the rounding of the total, and admits no further load.
    const Time margin = std::min(withRounding(times.total / 2) - times.total / 2,
                                 times.unit.value_or(kInfinity) / 4);
    return solveSubsetSum(times.of, times.total / 2 + margin, times.unit, epsilon,
                          allowanceOf(context));
}

std::vector<Method> twoMachineMethods() {
    constexpr std::string_view kWhole =
        "Two plain identical machines, and times that are whole in some unit.";
    constexpr std::string_view kAny = "Two plain identical machines.";
    return {
        {.id = "two-machine-sums",
         .title = "All loads of one machine",
         .rows = {"1.g"},
         .notation = "P2 || Cmax",
         .conditions = kWhole,
         .guarantee = Guarantee::PseudoPolynomial,
         .complexity = "O(nP)",
         .citation = "Bellman (1957); Strusevich and Rustogi (2017), Section 4.2",
         .applies = appliesToMakespan<Accuracy::Exact>,
         .effort = halvingEffort<Accuracy::Exact>,
         .solve = balance<Accuracy::Exact>},
        {.id = "two-machine-fptas",
         .title = "Thinned loads of one machine",
         .rows = {"4.d"},
         .notation = "P2 || Cmax",
         .conditions = kAny,
         .guarantee = Guarantee::Fptas,
         .complexity = "O(n/ε)",
         .citation = "Strusevich and Rustogi (2017), Theorem 4.5",
         .applies = appliesToMakespan<Accuracy::Approximate>,
         .effort = halvingEffort<Accuracy::Approximate>,
         .solve = balance<Accuracy::Approximate>},
        {.id = "half-product-table",
         .title = "Table of loads in Smith's order",
         .rows = {"4.b"},
         .notation = "P2 || ΣwjCj",
         .conditions = kWhole,
         .guarantee = Guarantee::PseudoPolynomial,
         .complexity = "O(nP)",
         .citation = "Strusevich and Rustogi (2017), Section 4.3.1",
         .applies = appliesToWeighted<Accuracy::Exact>,
         .effort = dealingEffort<Accuracy::Exact>,
         .solve = dealBySmith<Accuracy::Exact>},
        {.id = "half-product-fptas",
         .title = "Thinned loads in Smith's order",
         .rows = {"4.c"},
         .notation = "P2 || ΣwjCj",
         .conditions = kAny,
         .guarantee = Guarantee::Fptas,
         .complexity = "O(n²/ε)",
         .citation = "Strusevich and Rustogi (2017), Theorem 4.16",
         .applies = appliesToWeighted<Accuracy::Approximate>,
         .effort = dealingEffort<Accuracy::Approximate>,
         .solve = dealBySmith<Accuracy::Approximate>},
    };
}

} // namespace tempora::partition
