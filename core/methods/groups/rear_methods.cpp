#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/groups/conclusion.h"
#include "core/methods/groups/effect_parts.h"
#include "core/methods/groups/families.h"
#include "core/methods/groups/rising_lanes.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <queue>

/// ΣC on parallel machines whose jobs take p/speed + a·t (Strusevich and Rustogi, 2017, 11.3).
/// A job with k − 1 others behind it weighs (1 + (1 + a) + … + (1 + a)^(k−1)) / speed, which rises
/// with k for any a > −1. Each machine ends up in SPT order, where no time is negative.
namespace tempora::groups {
namespace {

/// A machine's weights, from its last job forwards.
struct RearWeights {
    explicit RearWeights(const Machine& machine)
        : first(machine.effect->factor[0] / machine.speed),
          ratio(1 + commonRate(machine.effect->added).value_or(0) * machine.effect->factor[0]) {}

    [[nodiscard]] double after(double weight) const {
        return std::min(first + ratio * weight, kHugeWeight);
    }
    [[nodiscard]] std::vector<double> firstOnes(int count) const {
        double weight = 0;
        return tabulate(count, [&](int) { return weight = after(weight); });
    }

    double first;
    double ratio;
};

Verdict rearApplies(const Analysis& analysis, Features further) {
    Verdict verdict(analysis,
                    further | Features{Feature::ParallelMachines, Feature::Speeds,
                                       Feature::MachineEffects, Feature::Added, Feature::Factor});
    verdict.need(analysis.has(Feature::ParallelMachines), "two or more parallel machines")
        .need(analysis.isTotalCompletion(), "the total completion time as objective")
        .need(analysis.instance().start() == 0 || !analysis.has(Feature::Added),
              "a start at time 0");
    if (!verdict) {
        return verdict;
    }
    for (const Machine& machine : analysis.instance().machines()) {
        const Effect& effect = *machine.effect;
        verdict.needCommon(analysis.instance(), effect.factor, "factor")
            .need(effect.factor.least() > 0, "a positive factor")
            .need(commonRate(effect.added).has_value(),
                  "an added time a·t, with one a for all jobs");
        if (!verdict || !verdict.need(RearWeights(machine).ratio > 0, "a rate above −1")) {
            break;
        }
    }
    return verdict;
}

Outcome finish(const Analysis& analysis, const Context& context,
               std::span<const std::vector<JobId>> orders, double cost, bool matched) {
    const Instance& instance = analysis.instance();
    Schedule schedule = Schedule::onMachines(orders);
    const std::string weights =
        "A job delays itself and all behind it, so the weight of a place depends only on its "
        "machine and on how many jobs follow, and it rises from the rear forwards.";
    if (context.trace != nullptr) {
        std::vector<double> weightAt;
        for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
            const std::vector<double> fromRear =
                RearWeights(instance.machine(machine)).firstOnes(std::ssize(orders[machine]));
            weightAt.insert(weightAt.end(), fromRear.rbegin(), fromRear.rend());
        }
        traceSeating(
            *context.trace, instance, schedule, Seating(schedule),
            [&](JobId, int seat) { return weightAt[seat]; }, matched, weights);
    }
    const std::string explanation = fmt::format(
        "{} {} {}", weights,
        matched
            ? "So the jobs are taken longest first, and each goes to the front of the machine "
              "whose next weight is least."
            : "The times differ by machine, so one linear assignment gives the jobs their places.",
        describeGroups(instance, schedule));
    if (matched && isUncapped(instance.machine(0).p, instance.jobCount(), cost)) {
        return Outcome::optimal(std::move(schedule), explanation);
    }
    const double value =
        analysis.completionCost()->total * (cost + instance.start() * instance.jobCount());
    return conclude(instance, std::move(schedule), value, true, explanation);
}

Outcome fillFromRear(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    using Offer = std::pair<double, MachineId>;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
    std::vector<RearWeights> weights;
    weights.reserve(instance.machineCount());
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        offers.emplace(weights.emplace_back(instance.machine(machine)).first, machine);
    }
    const std::vector<double> p =
        tabulate(instance.jobCount(), [&](JobId job) { return instance.machine(0).p[job]; });
    std::vector<JobId> longestFirst = risingOrder(p);
    std::ranges::reverse(longestFirst);

    std::vector<std::vector<JobId>> orders(instance.machineCount());
    double cost = 0;
    for (const JobId job : longestFirst) {
        const auto [weight, machine] = offers.top();
        offers.pop();
        offers.emplace(weights[machine].after(weight), machine);
        orders[machine].push_back(job);
        cost += weight * p[job];
    }
    for (std::vector<JobId>& order : orders) {
        std::ranges::reverse(order);
    }
    Outcome outcome = finish(analysis, context, orders, cost, true);
    outcome.sptAlwaysOptimal = outcome.status == Status::Optimal &&
                               !analysis.has(Feature::Speeds) &&
                               !analysis.has(Feature::MachineEffects);
    return outcome;
}

Effort assignmentEffort(const Analysis& analysis, const Options&) {
    const double n = analysis.instance().jobCount();
    const double m = analysis.instance().machineCount();
    return {2e-5 + 2 * laneSeconds(n, m), laneBytes(n, 2 * m)};
}

Outcome assignFromRear(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    if (assignmentEffort(analysis, context.options).bytes > context.options.memoryLimit) {
        return Outcome::unknown("The assignment would not fit in memory.");
    }
    const int n = instance.jobCount();
    std::vector<std::vector<double>> weights;
    std::vector<double> shortest(n, kInfinity);
    for (const Machine& machine : instance.machines()) {
        weights.push_back(RearWeights(machine).firstOnes(n));
        for (JobId job = 0; job < n; ++job) {
            shortest[job] = std::min(shortest[job], machine.baseTime(job));
        }
    }
    FilledLanes filled = fillLanes(
        fallingOrder(shortest), instance.machineCount(),
        [&](JobId job, MachineId machine, int depth) {
            return instance.machine(machine).p[job] * weights[machine][depth];
        },
        context.deadline);
    if (filled.jobs.empty()) {
        return Outcome::unknown("Time ran out before the assignment was solved.");
    }
    // Under learning the weights level off, and equal ones leave the order open.
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        std::ranges::sort(filled.jobs[machine], {}, [&](JobId job) {
            return std::pair(instance.machine(machine).p[job], job);
        });
    }
    return finish(analysis, context, filled.jobs, filled.cost, false);
}

} // namespace

std::vector<Method> rearMethods() {
    return {
        {.id = "rear-weights",
         .title = "Cheapest places from the rear",
         .rows = {"11.e"},
         .notation = "Qm | pⱼ/sᵢ + aᵢ·t | ΣCⱼ",
         .conditions = "Parallel machines of any speeds, each with one rate a > −1 for all jobs, "
                       "and a start at time 0.",
         .complexity = "O(n log n)",
         .citation = "Strusevich and Rustogi (2017), Theorems 11.7 and 11.8",
         .applies = [](const Analysis& analysis) { return rearApplies(analysis, {}); },
         .effort =
             [](const Analysis& analysis, const Options& options) {
                 Effort effort = sortingEffort(analysis, options);
                 effort.seconds *= 1.5;
                 return effort;
             },
         .solve = fillFromRear},
        {.id = "rear-assignment",
         .title = "Assignment to places from the rear",
         .rows = {"11.f"},
         .notation = "Rm | pᵢⱼ + aᵢ·t | ΣCⱼ",
         .conditions = "Unrelated machines, each with one rate a > −1 for all jobs, and a start at "
                       "time 0.",
         .complexity = "O(n³)",
         .citation = "Strusevich and Rustogi (2017), Theorem 11.9",
         .applies =
             [](const Analysis& analysis) {
                 return rearApplies(analysis, {Feature::UnrelatedTimes});
             },
         .effort = assignmentEffort,
         .solve = assignFromRear},
    };
}

} // namespace tempora::groups
