#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/partition/finding.h"
#include "core/methods/partition/subjects.h"

#include <cmath>
#include <fmt/core.h>

namespace tempora::partition {
namespace {

template <Accuracy accuracy> Verdict applies(const Analysis& analysis) {
    Verdict verdict(analysis, {});
    verdict.need(analysis.instance().objective().kind == ObjectiveKind::LateJobs,
                 "the weight of late jobs as objective");
    return accuracy == Accuracy::Exact ? needWholeTimes(verdict, analysis) : verdict;
}

template <Accuracy accuracy> Effort effort(const Analysis& analysis, const Options& options) {
    const Instance& instance = analysis.instance();
    const double loads =
        analysis.fact<Times>().loadsUpTo(std::max(0.0, instance.due().most() - instance.start()));
    return effortOf(splitWorkload(instance.jobCount(), loads, epsilonOf(accuracy, options), true),
                    analysis, options);
}

/// A knapsack whose capacity grows from job to job: those on time run first, by due date.
template <Accuracy accuracy>
Outcome chooseOnTime(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto& times = analysis.fact<Times>();
    const std::vector<JobId> order =
        risingOrder(tabulate(instance.jobCount(), [&](JobId job) { return instance.due()[job]; }));
    SplitProblem problem{.unit = times.unit};
    for (const JobId job : order) {
        const Time due = instance.due()[job];
        const Time lastEnd = due + kTolerance * std::max(1.0, std::abs(due));
        problem.items.push_back({.size = times.of[job],
                                 .leave = instance.weight()[job],
                                 .capacity = lastEnd - instance.start()});
    }
    const double epsilon = epsilonOf(accuracy, context.options);
    const Split split = solveSplit(problem, epsilon, allowanceOf(context));
    const Sides sides(order, split.taken);
    Finding finding{sides.inTurn(false), split.bound, provedRatio(split, epsilon)};
    if (context.trace != nullptr) {
        traceSplit(instance, context, problem, split, epsilon, order, finding.schedule,
                   {"among the punctual jobs", "among the late ones"});
    }
    return conclude(instance, std::move(finding),
                    fmt::format("Jobs that are on time may as well run first, by due date, so all "
                                "that matters of the earlier ones is their load. {} In the end {} "
                                "given up.",
                                thinningSentence(epsilon, times.unit),
                                counted(std::ssize(sides.left), "job is", "jobs are")));
}

} // namespace

std::vector<Method> lateJobMethods() {
    return {
        {.id = "lawler-moore",
         .title = "Table of on-time loads",
         .rows = {"1.c"},
         .notation = "1 || ΣwjUj",
         .conditions = "One plain machine, and times that are whole in some unit.",
         .guarantee = Guarantee::PseudoPolynomial,
         .complexity = "O(nT)",
         .citation = "Lawler and Moore (1969)",
         .applies = applies<Accuracy::Exact>,
         .effort = effort<Accuracy::Exact>,
         .solve = chooseOnTime<Accuracy::Exact>},
        {.id = "late-jobs-fptas",
         .title = "Thinned on-time loads",
         .rows = {"1.c"},
         .notation = "1 || ΣwjUj",
         .conditions = "One plain machine.",
         .guarantee = Guarantee::Fptas,
         .complexity = "O(rounds·n²/ε)",
         .citation =
             "Lawler and Moore (1969), thinned as in Strusevich and Rustogi (2017), Section 4.3",
         .applies = applies<Accuracy::Approximate>,
         .effort = effort<Accuracy::Approximate>,
         .solve = chooseOnTime<Accuracy::Approximate>},
    };
}

} // namespace tempora::partition
