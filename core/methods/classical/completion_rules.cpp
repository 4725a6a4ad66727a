#include "core/engines/sorting.h"
#include "core/methods/classical/rows.h"
#include "core/methods/priorities.h"

#include <algorithm>
#include <fmt/core.h>

/// Fixed times, sorted for the sake of the completion times.
namespace tempora::classical {
namespace {

Outcome solveShortestFirst(const Analysis& analysis, const Context& context) {
    const Machine& machine = analysis.instance().machine(0);
    Outcome outcome = sortedBy(
        analysis, context, Direction::Rising,
        {{"time", [&](JobId job) { return machine.baseTime(job); }}},
        "Times are fixed and all jobs count alike. The k-th job to finish can end no sooner than "
        "the k shortest together, and shortest first achieves that for every k at once.");
    outcome.sptAlwaysOptimal = true;
    outcome.lptAlwaysOptimal = analysis.isMakespan();
    return outcome;
}

Outcome solveByRatio(const Analysis& analysis, const Context& context) {
    const Machine& machine = analysis.instance().machine(0);
    const JobValues weights = *analysis.completionWeights();
    const auto blockOf = [&](JobId job) { return Block{weights[job], machine.baseTime(job)}; };
    Outcome outcome = byPriority(
        analysis, context, {"weight", "time", "weight/time", blockOf},
        "Times are fixed, so of two neighbours the first costs its time multiplied by the other's "
        "weight. The one with more weight for each unit of time should therefore go first.");
    outcome.sptAlwaysOptimal = weights.isConstant() && !analysis.has(Feature::Precedence);
    return outcome;
}

Verdict weightedWith(const Analysis& analysis, Features accepted) {
    return Verdict(analysis, accepted)
        .need(analysis.completionWeights().has_value(), kWeightedObjective);
}

Outcome solveTwoStages(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const auto first = [&](JobId job) { return instance.machine(0).baseTime(job); };
    const auto second = [&](JobId job) { return instance.machine(1).baseTime(job); };
    const auto shorter = [&](JobId job) { return std::min(first(job), second(job)); };
    const std::vector<JobId> taken = risingOrder(tabulate(instance.jobCount(), shorter));
    std::vector<bool> leads(taken.size());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        leads[job] = first(job) <= second(job);
    }
    std::vector<JobId> order(taken.size());
    std::size_t front = 0;
    std::size_t back = order.size();
    for (const JobId job : taken) {
        order[leads[job] ? front++ : --back] = job;
    }
    Schedule schedule = Schedule::inOrder(order);
    const std::string& firstName = instance.machine(0).name;
    const std::string& secondName = instance.machine(1).name;
    if (context.trace != nullptr) {
        traceSort(*context.trace, instance, schedule, taken,
                  {{firstName, first}, {secondName, second}, {"shorter time", shorter}},
                  fmt::format("The jobs are taken by their shorter time. If that is on {}, the job "
                              "gets the first free position, and otherwise the last.",
                              firstName));
    }
    return Outcome::optimal(
        std::move(schedule),
        fmt::format("With two machines in a row, {1} should get work early and have little left "
                    "at the end. So the jobs that take no longer on {0} than on {1} ({2} of {3}) "
                    "lead, by rising time on {0}, and the others follow by falling time on {1}. "
                    "No swap of neighbours can improve on that.",
                    firstName, secondName, front, order.size()));
}

} // namespace

Method shortestFirst() {
    return {.id = "shortest-first",
            .title = "Shortest job first",
            .rows = {"2.a"},
            .notation = "1 || ξCmax + ηΣCj^z",
            .conditions = "One machine with fixed times; the makespan, the sum of any positive "
                          "power of the completion times, or both.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 2.2 to 2.4",
            .applies =
                [](const Analysis& analysis) {
                    return Verdict(analysis, {})
                        .need(analysis.completionCost().has_value(), kCompletionObjective);
                },
            .solve = solveShortestFirst};
}

Method smith() {
    return {.id = "wspt",
            .title = "Smith's ratio rule",
            .rows = {"2.b"},
            .notation = "1 || ΣwjCj",
            .conditions = "One machine with fixed times; the weighted completion time.",
            .complexity = "O(n log n)",
            .citation = "Smith (1956); Strusevich and Rustogi (2017), Theorem 2.6",
            .applies = [](const Analysis& analysis) { return weightedWith(analysis, {}); },
            .solve = solveByRatio};
}

Method seriesParallelSmith() {
    return {.id = "wspt-series-parallel",
            .title = "Smith's rule on blocks of jobs",
            .rows = {"3.a"},
            .notation = "1 | SP-prec | ΣwjCj",
            .conditions = "One machine with fixed times and a series-parallel precedence, such as "
                          "chains or trees; the total or weighted completion time.",
            .complexity = "O(n log n + arcs)",
            .citation = "Strusevich and Rustogi (2017), Theorems 3.1, 3.2 and 3.5",
            .applies =
                [](const Analysis& analysis) {
                    return needSeriesParallel(analysis,
                                              weightedWith(analysis, {Feature::Precedence}));
                },
            .effort = seriesParallelEffort,
            .solve = solveByRatio};
}

Method johnson() {
    return {.id = "johnson",
            .title = "Johnson's rule",
            .rows = {"1.e"},
            .notation = "F2 || Cmax",
            .conditions = "A flow shop of two machines with fixed times; the makespan.",
            .complexity = "O(n log n)",
            .citation = "Johnson (1954)",
            .applies =
                [](const Analysis& analysis) {
                    const Instance& instance = analysis.instance();
                    return Verdict(analysis,
                                   {Feature::FlowShop, Feature::Speeds, Feature::UnrelatedTimes})
                        .need(instance.isFlowShop() && instance.machineCount() == 2,
                              "a flow shop of two machines")
                        .need(analysis.isMakespan(), kMakespanObjective);
                },
            .solve = solveTwoStages};
}

} // namespace tempora::classical
