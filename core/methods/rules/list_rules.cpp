#include "core/methods/rules/list_rules.h"

#include "core/base/text.h"
#include "core/engines/sorting.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora {
namespace {

/// Each job's least normal time over the machines.
std::vector<double> normalTimes(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const auto machines = instance.machines().first(
        analysis.has(Feature::UnrelatedTimes) ? instance.machineCount() : 1);
    return tabulate(instance.jobCount(), [&](JobId job) {
        double least = kInfinity;
        for (const Machine& machine : machines) {
            least = std::min(least, machine.p[job]);
        }
        return least;
    });
}

/// One step for each job, in the order in which the rule took them.
void recordSteps(const Instance& instance, const Schedule& schedule, std::span<const JobId> order,
                 std::span<const double> times, std::string_view extreme, Trace& trace) {
    const int shown = std::min(instance.jobCount(), kMostJobsTraced);
    TablePicture table{.columns = {"normal time"}, .shaded = true};
    for (const JobId job : order.first(shown)) {
        table.rows.push_back(instance.jobName(job));
        table.cells.push_back(times[job]);
    }
    trace.push_back(
        {fmt::format("Sort the jobs by normal time, the {} first.", extreme), {}, table});
    if (shown < instance.jobCount()) {
        return;
    }
    Schedule partial{std::vector<Sequence>(schedule.machines.size())};
    std::vector<bool> placed(shown);
    const auto isNext = [&](JobId job) {
        return !placed[job] && std::ranges::all_of(instance.precedence().predecessors(job),
                                                   [&](JobId before) { return placed[before]; });
    };
    for (int count = 0; count < shown; ++count) {
        const auto next = std::ranges::find_if(order, isNext);
        placed[*next] = true;
        table.marked = {{static_cast<int>(next - order.begin()), 0}};
        std::string where = "goes next";
        for (MachineId machine = 0; machine < std::ssize(schedule.machines); ++machine) {
            const Sequence& steps = schedule.machines[machine];
            if (const auto at = std::ranges::find(steps, Step::job(*next)); at != steps.end()) {
                partial.machines[machine].assign(steps.begin(), at + 1);
                if (schedule.machines.size() > 1) {
                    where = "ends first on " + instance.machine(machine).name;
                }
            }
        }
        trace.push_back(
            {fmt::format("{}, with {}, is the {} job that is free to go; it {}.",
                         instance.jobName(*next), formatNumber(times[*next]), extreme, where),
             partial, table});
    }
}

Outcome solveByRule(const Analysis& analysis, const Context& context, bool shortest) {
    const Instance& instance = analysis.instance();
    const std::vector<double> times = normalTimes(analysis);
    const std::vector<JobId> order = shortest ? risingOrder(times) : fallingOrder(times);
    const std::string_view extreme = shortest ? "shortest" : "longest";
    Outcome outcome = listSchedule(instance, order, context.deadline);
    outcome.explanation = fmt::format(
        "{} always takes the job with the {} normal time{}{}.{}{}", shortest ? "SPT" : "LPT",
        extreme,
        analysis.has(Feature::Precedence) ? " among those whose predecessors are placed" : "",
        analysis.has(Feature::ParallelMachines) ? ", and puts it where it ends first" : "",
        analysis.has(Feature::Activities) ? " It uses no optional activity." : "",
        outcome.explanation);
    if (context.trace != nullptr) {
        recordSteps(instance, *outcome.schedule, order, times, extreme, *context.trace);
    }
    return outcome;
}

template <bool Shortest> Method rule() {
    return {
        .id = Shortest ? "spt" : "lpt",
        .title = Shortest ? "Shortest processing time first" : "Longest processing time first",
        .notation = "any",
        .conditions = "Any instance. It rejects no job and uses no optional activity.",
        .guarantee = Guarantee::Heuristic,
        .complexity = "O(n log n + n·m)",
        .citation = "Strusevich and Rustogi (2017), Chapter 2",
        .applies = [](const Analysis&) { return Verdict::always(); },
        .solve = [](const Analysis& analysis,
                    const Context& context) { return solveByRule(analysis, context, Shortest); }};
}

} // namespace

Method sptRule() {
    return rule<true>();
}

Method lptRule() {
    return rule<false>();
}

} // namespace tempora
