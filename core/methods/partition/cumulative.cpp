#include "core/analysis/affine.h"
#include "core/analysis/shape.h"
#include "core/base/text.h"
#include "core/engines/common_unit.h"
#include "core/engines/sorting.h"
#include "core/methods/partition/halves.h"
#include "core/methods/partition/subjects.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

/// Linear cumulative wear and one maintenance that resets it.
namespace tempora::partition {
namespace {

/// A job takes base + sensitivity·Q, and adds its wear to Q.
struct Wear {
    explicit Wear(const Analysis& analysis) {
        const Machine& machine = analysis.instance().machine(0);
        const Line first = lineOf(machine.effect->cumulative, 0, 1);
        for (JobId job = 0; job < analysis.instance().jobCount(); ++job) {
            const Line line = lineOf(machine.effect->cumulative, job, 1);
            base.push_back(machine.baseTime(job) * line.constant);
            sensitivity.push_back(machine.baseTime(job) * line.slope);
            added.push_back(machine.effect->cumulativeOf[job]);
            total += added.back();
            nonNegative = nonNegative && line.constant >= 0 && line.slope >= 0 && added.back() >= 0;
            byLoadAlone = byLoadAlone && line.constant == first.constant &&
                          line.slope == first.slope && added.back() == machine.p[job];
        }
        rate = first.slope * machine.speed;
        unit = nonNegative ? commonUnit(added) : std::nullopt;
    }

    std::vector<Time> base;
    std::vector<double> sensitivity;
    std::vector<double> added;
    double total = 0;
    std::optional<double> unit;
    bool nonNegative = true;
    /// Whether all jobs wear alike, by their p: a group of load P then takes rate·P²/2 and terms
    /// that are the same for every split.
    bool byLoadAlone = true;
    double rate = 0;
};

template <Accuracy accuracy> Verdict appliesToWear(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    Verdict verdict(analysis,
                    {Feature::Cumulative, Feature::Activities, Feature::ActivityMultiplier});
    verdict.need(analysis.isMakespan(), "the makespan as objective")
        .need(analysis.has(Feature::Cumulative), "a cumulative effect")
        .need(instance.activityCount() == 1 && instance.activity(0).count == 1 &&
                  instance.activityOn(0, 0).allowed,
              "exactly one activity");
    if (!verdict) {
        return verdict;
    }
    const ActivityOnMachine& activity = instance.activityOn(0, 0);
    const Duration& duration = activity.duration;
    verdict
        .need(isAffine(instance.machine(0).effect->cumulative), "a cumulative effect linear in Q")
        .need(duration.formula == nullptr && duration.carry.empty() && duration.constant >= 0 &&
                  duration.rate.least() >= 0,
              "a duration made of a constant and a rate, both at least 0")
        .needCommon(instance, duration.rate, "rate in the activity's duration")
        .needCommon(instance, activity.multiplier, "multiplier")
        .need(activity.multiplier.least() > 0, "a positive multiplier");
    if (verdict) {
        const auto& wear = analysis.fact<Wear>();
        verdict.need(wear.nonNegative, "wear and rates that are at least 0");
        verdict.need(accuracy != Accuracy::Exact || !verdict || wear.unit.has_value(),
                     "wear that is whole in some unit");
    }
    return verdict;
}

template <Accuracy accuracy> Verdict appliesToEvenWear(const Analysis& analysis) {
    Verdict verdict = appliesToWear<accuracy>(analysis);
    if (verdict) {
        const ActivityOnMachine& activity = analysis.instance().activityOn(0, 0);
        verdict.need(analysis.fact<Wear>().byLoadAlone, "wear by p, at one rate for all jobs")
            .need(activity.duration.isConstant() && activity.multiplier.is(1),
                  "a maintenance of constant duration and with no multiplier");
    }
    return verdict;
}

/// The maintenance need not come before the last job, and then costs nothing.
Outcome concludeWithOrWithout(const Instance& instance, std::span<const JobId> order,
                              Finding finding, const std::string& explanation) {
    Schedule unbroken = Sides(order, std::vector(order.size(), true))
                            .inTurn(instance.activity(0).use == Use::Required);
    Evaluator evaluator(instance);
    const double without = evaluator.value(unbroken);
    const double with = evaluator.value(finding.schedule);
    if (without <= with) {
        finding.schedule = std::move(unbroken);
    }
    finding.bound = std::min(finding.bound, without);
    return conclude(instance, std::move(finding),
                    fmt::format("{} With the maintenance between two groups the value is {}; with "
                                "none before the last job it is {}.",
                                explanation, formatNumber(with), formatNumber(without)));
}

template <Accuracy accuracy> Outcome splitEvenly(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto& times = analysis.fact<Times>();
    const double epsilon = epsilonOf(accuracy, context.options);
    const SubsetSum half = lighterHalf(analysis, context, epsilon / (1 + epsilon));
    const std::vector<JobId> jobs = instance.jobIds();
    const Sides sides(jobs, half.taken);
    Finding finding{sides.inTurn(true), 0,
                    provedRatio(half.most <= half.load, half.finished, epsilon)};
    // Raising the lighter load from y to y' saves rate·(y' − y)·(P − y − y').
    const double saving = analysis.fact<Wear>().rate * (half.most - half.load) *
                          std::max(0.0, times.total - half.most - half.load);
    finding.bound =
        Evaluator(instance).value(finding.schedule) - analysis.completionCost()->makespan * saving;
    if (context.trace != nullptr) {
        tracePacking(*context.trace, instance, times, sides.taken, times.total / 2,
                     finding.schedule, "before the maintenance", epsilon);
    }
    return concludeWithOrWithout(
        instance, jobs, std::move(finding),
        fmt::format("All jobs wear the machine alike, so a group's length depends on its load and "
                    "not on its order. Two groups do best with loads as close as can be to {} "
                    "each: a subset-sum problem. {}",
                    formatNumber(times.total / 2), thinningSentence(epsilon, times.unit)));
}

template <Accuracy accuracy> Outcome splitByWear(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto& wear = analysis.fact<Wear>();
    const ActivityOnMachine& activity = instance.activityOn(0, 0);
    const std::vector<JobId> order = fallingOrder(tabulate(instance.jobCount(), [&](JobId job) {
        return wear.added[job] > 0 ? wear.sensitivity[job] / wear.added[job] : kInfinity;
    }));
    const double before = 1 + activity.duration.rate.least();
    const double after = activity.multiplier.least();
    SplitProblem problem{.constant = instance.start() + activity.duration.constant,
                         .unit = wear.unit};
    for (const JobId job : order) {
        problem.items.push_back({wear.added[job], before * wear.base[job],
                                 before * wear.sensitivity[job], after * wear.base[job],
                                 after * wear.sensitivity[job]});
    }
    const double epsilon = epsilonOf(accuracy, context.options);
    const Split split = solveSplit(problem, epsilon, allowanceOf(context));
    Finding finding{Sides(order, split.taken).inTurn(true),
                    analysis.completionCost()->makespan * split.bound, provedRatio(split, epsilon)};
    if (context.trace != nullptr) {
        traceSplit(instance, context, problem, split, epsilon, order, finding.schedule,
                   {"before the maintenance", "after the maintenance"});
    }
    return concludeWithOrWithout(
        instance, order, std::move(finding),
        fmt::format(
            "Within a group, the jobs that suffer most for the wear they cause go first. So "
            "all that matters of the earlier jobs is how much of their wear, {} in the end, "
            "comes before the maintenance. {}",
            formatNumber(wear.total), thinningSentence(epsilon, wear.unit)));
}

template <Accuracy accuracy> Effort wearEffort(const Analysis& analysis, const Options& options) {
    const auto& wear = analysis.fact<Wear>();
    return effortOf(splitWorkload(analysis.instance().jobCount(),
                                  wear.unit ? wear.total / *wear.unit + 1 : kInfinity,
                                  epsilonOf(accuracy, options), false),
                    analysis, options);
}

template <Accuracy accuracy> Method evenSplit() {
    constexpr bool kExact = accuracy == Accuracy::Exact;
    return {.id = kExact ? "even-split-sums" : "even-split-fptas",
            .title = kExact ? "Even split around the maintenance"
                            : "Nearly even split around the maintenance",
            .rows = {"19.a"},
            .notation = "1 | pj(1 + b·P), MP(η) | Cmax",
            .conditions =
                "One machine that wears by p at one rate, and one maintenance of constant "
                "duration. To be exact it needs times that are whole in some unit.",
            .guarantee = kExact ? Guarantee::PseudoPolynomial : Guarantee::Fptas,
            .complexity = kExact ? "O(nP)" : "O(n/ε)",
            .citation = "Strusevich and Rustogi (2017), Lemma 19.1 and Theorem 19.4",
            .applies = appliesToEvenWear<accuracy>,
            .effort = halvingEffort<accuracy>,
            .solve = splitEvenly<accuracy>};
}

template <Accuracy accuracy> Method wearSplit() {
    constexpr bool kExact = accuracy == Accuracy::Exact;
    return {.id = kExact ? "wear-split-table" : "wear-split-fptas",
            .title = kExact ? "Table of the wear before the maintenance"
                            : "Thinned wear before the maintenance",
            .rows = {"19.b"},
            .notation = "1 | pj(1 + bj·Q), MP(ζτ + η), σ | Cmax",
            .conditions = "One machine with linear cumulative wear, and one maintenance whose rate "
                          "and multiplier all jobs share. To be exact it needs wear that is whole "
                          "in some unit.",
            .guarantee = kExact ? Guarantee::PseudoPolynomial : Guarantee::Fptas,
            .complexity = kExact ? "O(n·Σq)" : "O(rounds·n²/ε)",
            .citation = "Strusevich and Rustogi (2017), Theorems 19.1 and 19.6",
            .applies = appliesToWear<accuracy>,
            .effort = wearEffort<accuracy>,
            .solve = splitByWear<accuracy>};
}

} // namespace

std::vector<Method> cumulativeMethods() {
    return {evenSplit<Accuracy::Exact>(), evenSplit<Accuracy::Approximate>(),
            wearSplit<Accuracy::Exact>(), wearSplit<Accuracy::Approximate>()};
}

} // namespace tempora::partition
