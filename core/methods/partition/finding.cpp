#include "core/methods/partition/finding.h"

#include "core/base/text.h"
#include "core/engines/common_unit.h"
#include "core/engines/sorting.h"
#include "core/methods/tracing.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

#include <cmath>

namespace tempora::partition {
namespace {

constexpr std::size_t kMostStatesShown = 12;
/// Each further job may double the list of sums.
constexpr int kMostJobsSummed = 15;

/// Evenly spread over the list, both ends included.
TablePicture statesPicture(std::span<const LoadState> states) {
    TablePicture table{.rows = {"load", "least cost"}};
    const std::size_t shown = std::min(states.size(), kMostStatesShown);
    table.cells.resize(2 * shown);
    for (std::size_t i = 0; i < shown; ++i) {
        const std::size_t index = shown > 1 ? i * (states.size() - 1) / (shown - 1) : 0;
        table.columns.push_back(fmt::format("state {}", index + 1));
        table.cells[i] = states[index].load;
        table.cells[shown + i] = states[index].cost;
    }
    return table;
}

/// A step for each job, with the greatest of the sums that the jobs so far can make.
void traceSums(Trace& trace, const Instance& instance, const Times& times, Time capacity) {
    std::vector<Time> sums{0};
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        for (const Time sum : std::vector(sums)) {
            if (!exceeds(sum + times.of[job], capacity)) {
                sums.push_back(sum + times.of[job]);
            }
        }
        std::ranges::sort(sums, std::greater());
        sums.erase(std::ranges::unique(sums, nearlyEqual).begin(), sums.end());
        TablePicture table{.columns = {"sum"}, .marked = {{0, 0}}};
        for (std::size_t i = 0; i < std::min(sums.size(), kMostStatesShown); ++i) {
            table.rows.push_back(std::to_string(i + 1));
            table.cells.push_back(sums[i]);
        }
        trace.push_back(
            {fmt::format("Add {} ({}) to each sum so far. That leaves {}, the greatest being {}.",
                         instance.jobName(job), formatNumber(times.of[job]),
                         counted(std::ssize(sums), "sum that fits", "different sums that fit"),
                         formatNumber(sums.front())),
             {},
             std::move(table)});
    }
}

} // namespace

Times::Times(const Analysis& analysis) {
    const Machine& machine = analysis.instance().machine(0);
    of = tabulate(analysis.instance().jobCount(), [&](JobId job) { return machine.p[job]; });
    unit = commonUnit(of);
    if (unit) {
        *unit /= machine.speed;
    }
    for (Time& time : of) {
        time /= machine.speed;
        total += time;
        longest = std::max(longest, time);
    }
}

double Times::loadsUpTo(Time load) const {
    return unit ? std::min(load, total) / *unit + 1 : kInfinity;
}

Time Times::roundingOf(Time limit, Time horizon) const {
    // Whole loads do not crowd the edge of the tolerance.
    return unit ? 0
                : std::min(kTolerance / 2 * limit,
                           static_cast<double>(of.size()) * 0x1p-52 * horizon);
}

Verdict& needWholeTimes(Verdict& verdict, const Analysis& analysis) {
    return verdict.need(!verdict || analysis.fact<Times>().unit.has_value(),
                        "times that are whole multiples of one unit");
}

Allowance allowanceOf(const Context& context) {
    return {context.deadline, 0.8 * static_cast<double>(context.options.memoryLimit)};
}

Effort effortOf(Workload workload, const Analysis& analysis, const Options& options) {
    const Effort sorting = sortingEffort(analysis, options);
    return {sorting.seconds + workload.seconds, sorting.bytes + workload.bytes};
}

std::vector<JobId> smithOrder(const Times& times, const JobValues& weights) {
    if (weights.isConstant()) {
        return risingOrder(times.of);
    }
    return fallingOrder(tabulate(static_cast<int>(times.of.size()), [&](JobId job) {
        return times.of[job] > 0 ? weights[job] / times.of[job] : kInfinity;
    }));
}

Sides::Sides(std::span<const JobId> order, const std::vector<bool>& chosen) {
    for (std::size_t place = 0; place < order.size(); ++place) {
        (chosen[place] ? taken : left).push_back(order[place]);
    }
}

Schedule Sides::onTwoMachines() const {
    return Schedule::onMachines(std::vector{taken, left});
}

Schedule Sides::inTurn(bool withActivity) const {
    Schedule schedule = Schedule::inOrder(taken);
    Sequence& sequence = schedule.machines[0];
    sequence.reserve(taken.size() + left.size() + 1);
    if (withActivity) {
        sequence.push_back(Step::activity(0));
    }
    for (const JobId job : left) {
        sequence.push_back(Step::job(job));
    }
    return schedule;
}

std::optional<double> provedRatio(bool lostNothing, bool finished, double epsilon) {
    if (!finished) {
        return std::nullopt;
    }
    return lostNothing ? 1 : 1 + epsilon;
}

std::optional<double> provedRatio(const Split& split, double epsilon) {
    return provedRatio(split.bound >= split.cost, split.finished, epsilon);
}

Outcome conclude(const Instance& instance, Finding finding, std::string explanation) {
    if (finding.ratio == 1) {
        return Outcome::optimal(std::move(finding.schedule), std::move(explanation));
    }
    if (!finding.ratio) {
        explanation += " The run was cut short by the limit on time or memory, so only a lower "
                       "bound vouches for this result.";
        const double ratio = Evaluator(instance).value(finding.schedule) / finding.bound;
        if (ratio <= 0 || !std::isfinite(ratio)) {
            return Outcome::feasible(std::move(finding.schedule), std::move(explanation));
        }
        finding.ratio = ratio;
    }
    return Outcome::approximate(std::move(finding.schedule), *finding.ratio, finding.bound,
                                std::move(explanation));
}

std::string thinningSentence(double epsilon, std::optional<double> unit) {
    if (epsilon == 0) {
        return fmt::format("Loads are multiples of {}, and every one that matters is tried.",
                           formatNumber(unit.value_or(1)));
    }
    return fmt::format("Loads that are nearly as good as others are dropped, which costs at most "
                       "{}; where none had to go, the result is optimal.",
                       formatPercent(epsilon));
}

void traceSplit(const Instance& instance, const Context& context, const SplitProblem& problem,
                const Split& split, double epsilon, std::span<const JobId> order,
                const Schedule& schedule, SideNames names) {
    Trace& trace = *context.trace;
    const JobColumn size{"p", [&](JobId job) { return instance.machine(0).baseTime(job); }};
    trace.push_back(
        {fmt::format("The jobs are taken in this order, and each goes {} or {}. A state "
                     "is the load {}, with the least cost that leads to it.",
                     names.taken, names.left, names.taken),
         {},
         jobTable(instance, order, {&size, 1})});
    if (order.size() > kMostJobsTraced) {
        return;
    }
    const auto record = [&](int item, std::span<const LoadState> states) {
        trace.push_back(
            {fmt::format("After {}, {} kept. On the way to the best of the last states, "
                         "this job goes {}.",
                         instance.jobName(order[item]),
                         counted(std::ssize(states), "state is", "states are"),
                         split.taken[item] ? names.taken : names.left),
             partOf(schedule, order.first(item + 1)), statesPicture(states)});
    };
    observeSplit(problem, epsilon, split.cost, {context.deadline, 1e7}, record);
}

void tracePacking(Trace& trace, const Instance& instance, const Times& times,
                  std::span<const JobId> packed, Time capacity, const Schedule& schedule,
                  std::string_view where, double epsilon) {
    const JobColumn size{"p", [&](JobId job) { return times.of[job]; }};
    trace.push_back({fmt::format("Only the load {} matters. It is to come as close to {} as it "
                                 "can, without going over.",
                                 where, formatNumber(capacity)),
                     {},
                     jobTable(instance, instance.jobIds(), {&size, 1})});
    if (epsilon == 0 && instance.jobCount() <= kMostJobsSummed) {
        traceSums(trace, instance, times, capacity);
    }
    trace.push_back({fmt::format("Of the sums that {}, these jobs give the greatest found.",
                                 epsilon == 0 ? "fit" : "are kept when close ones count as one"),
                     {},
                     jobTable(instance, packed, {&size, 1})});
    if (instance.jobCount() > kMostJobsTraced) {
        return;
    }
    Time load = 0;
    for (std::size_t i = 0; i < packed.size(); ++i) {
        load += times.of[packed[i]];
        trace.push_back({fmt::format("{} brings the load {} to {}.", instance.jobName(packed[i]),
                                     where, formatNumber(load)),
                         partOf(schedule, packed.first(i + 1)), trace.back().picture});
    }
}

} // namespace tempora::partition
