#include "core/analysis/decomposition.h"
#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/classical/rows.h"
#include "core/methods/priorities.h"

#include <algorithm>
#include <fmt/core.h>
#include <queue>

/// One plain machine with due dates or release dates.
namespace tempora::classical {
namespace {

JobColumn dueColumn(const Instance& instance) {
    return {"due date", [&](JobId job) { return instance.due()[job]; }};
}

Outcome solveByDueDate(const Analysis& analysis, const Context& context) {
    return sortedBy(analysis, context, Direction::Rising, {dueColumn(analysis.instance())},
                    "Times are fixed and all jobs are ready at the start. Swapping two neighbours "
                    "into the order of their due dates then never raises the largest lateness.");
}

/// For each job in the order, the place of the one given up when it came, or kNone.
std::vector<int> giveUpLongest(const Instance& instance, std::span<const JobId> order) {
    const int n = instance.jobCount();
    // Gathered ahead, so that the loop's branches do not wait for memory.
    const auto times = tabulate(n, [&](int k) { return instance.machine(0).baseTime(order[k]); });
    const auto dues = tabulate(n, [&](int k) { return instance.due()[order[k]]; });
    std::vector<int> givenUp(n, kNone);
    std::priority_queue<std::pair<Time, int>> onTime;
    Time now = instance.start();
    for (int k = 0; k < n; ++k) {
        if (!exceeds(now + times[k], dues[k])) {
            now += times[k];
            onTime.emplace(times[k], k);
        } else if (onTime.empty() || onTime.top().first <= times[k]) {
            givenUp[k] = k;
        } else {
            givenUp[k] = onTime.top().second;
            now -= onTime.top().first - times[k];
            onTime.pop();
            onTime.emplace(times[k], k);
        }
    }
    return givenUp;
}

void traceGivingUp(Trace& trace, const Instance& instance, std::span<const JobId> order,
                   std::span<const int> givenUp) {
    const std::vector<JobColumn> columns{
        {"time", [&](JobId job) { return instance.machine(0).baseTime(job); }},
        dueColumn(instance)};
    TablePicture table = jobTable(instance, order, columns);
    trace.push_back({"The jobs are tried in the order of their due dates.", {}, table});
    std::vector<JobId> kept;
    for (int k = 0; k < std::ssize(table.rows); ++k) {
        kept.push_back(order[k]);
        Time end = instance.start();
        for (const JobId job : kept) {
            end += instance.machine(0).baseTime(job);
        }
        std::string verdict = "it is on time";
        if (givenUp[k] != kNone) {
            std::erase(kept, order[givenUp[k]]);
            table.marked.emplace_back(givenUp[k], 0);
            verdict = fmt::format("it is late, so the longest job so far, {}, is given up",
                                  instance.jobName(order[givenUp[k]]));
        }
        trace.push_back(
            {fmt::format("{} would end at {} and is due at {}: {}.", instance.jobName(order[k]),
                         formatNumber(end), formatNumber(instance.due()[order[k]]), verdict),
             Schedule::inOrder(kept), table});
    }
}

Outcome solveFewestLate(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const int n = instance.jobCount();
    const auto byDue = risingOrder(tabulate(n, [&](JobId job) { return instance.due()[job]; }));
    const std::vector<int> givenUp = giveUpLongest(instance, byDue);
    if (context.trace != nullptr) {
        traceGivingUp(*context.trace, instance, byDue, givenUp);
    }
    std::vector<JobId> order = byDue;
    std::vector<JobId> late;
    for (const int place : givenUp) {
        if (place != kNone) {
            late.push_back(std::exchange(order[place], kNone));
        }
    }
    std::erase(order, kNone);
    order.insert(order.end(), late.begin(), late.end());
    return Outcome::optimal(
        Schedule::inOrder(order),
        fmt::format("Every late job costs the same, so the jobs are taken by due date, and "
                    "whenever one would be late the longest so far is given up: that frees the "
                    "most time for the rest. {}",
                    late.empty() ? "Here all are on time."
                                 : fmt::format("This gives up {} of {}, to run last; no order has "
                                               "fewer late.",
                                               late.size(), counted(n, "job"))));
}

Outcome solveByRelease(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    if (!analysis.has(Feature::Release)) {
        return inAnyOrder(analysis, context,
                          "Times are fixed and no job has to be waited for, so the machine is "
                          "never idle and every feasible order ends at the same time.");
    }
    const int n = instance.jobCount();
    const JobColumn release{"release date", [&](JobId job) { return instance.release()[job]; }};
    const std::string why = "Times are fixed, so only idle time can be saved, and the machine "
                            "idles least if it takes the jobs as they become ready.";
    if (!analysis.has(Feature::Precedence)) {
        return sortedBy(analysis, context, Direction::Rising, {release}, why);
    }
    const std::vector<JobId> feasible = Decomposition::feasibleOrder(analysis);
    auto ready =
        tabulate(n, [&](JobId job) { return std::max(instance.start(), instance.release()[job]); });
    for (const JobId job : feasible) {
        for (const JobId next : instance.precedence().successors(job)) {
            ready[next] = std::max(ready[next], ready[job] + instance.machine(0).baseTime(job));
        }
    }
    std::vector<JobId> order = risingOrder(tabulate(n, [&](int k) { return ready[feasible[k]]; }));
    for (JobId& place : order) {
        place = feasible[place];
    }
    Schedule schedule = Schedule::inOrder(order);
    const JobColumn key{"ready time", [&](JobId job) { return ready[job]; }};
    const std::string raising =
        "A job is ready once it is released and its predecessors could have ended.";
    if (context.trace != nullptr) {
        traceSort(*context.trace, instance, schedule, order, {release, key}, raising);
    }
    return Outcome::optimal(std::move(schedule),
                            fmt::format("{} {} The jobs run as {}.", why, raising,
                                        describeOrder(instance, order, key.value)));
}

} // namespace

Method earliestDueDate() {
    return {.id = "edd",
            .title = "Earliest due date first",
            .rows = {"1.a"},
            .notation = "1 || Lmax",
            .conditions = "One machine with fixed times; the largest lateness.",
            .complexity = "O(n log n)",
            .citation = "Jackson (1955)",
            .applies =
                [](const Analysis& analysis) {
                    return Verdict(analysis, {})
                        .need(analysis.instance().objective().kind == ObjectiveKind::MaxLateness,
                              "the largest lateness as objective");
                },
            .solve = solveByDueDate};
}

Method mooreHodgson() {
    return {.id = "moore-hodgson",
            .title = "Moore and Hodgson's rule",
            .rows = {"1.b"},
            .notation = "1 || ΣUj",
            .conditions =
                "One machine with fixed times; the number of late jobs, all of one weight.",
            .complexity = "O(n log n)",
            .citation = "Moore (1968)",
            .applies =
                [](const Analysis& analysis) {
                    const Instance& instance = analysis.instance();
                    return Verdict(analysis, {})
                        .need(instance.objective().kind == ObjectiveKind::LateJobs,
                              "the number of late jobs as objective")
                        .needCommon(instance, instance.weight(), "weight");
                },
            .solve = solveFewestLate};
}

Method earliestRelease() {
    return {.id = "earliest-release",
            .title = "Earliest release first",
            .rows = {"1.d"},
            .notation = "1 | rj, prec | Cmax",
            .conditions = "One machine with fixed times, any release dates and any precedence; "
                          "the makespan.",
            .complexity = "O(n log n + arcs)",
            .citation = "Jackson (1955); Lawler (1973)",
            .applies =
                [](const Analysis& analysis) {
                    return Verdict(analysis, {Feature::Release, Feature::Precedence})
                        .need(analysis.isMakespan(), kMakespanObjective);
                },
            .solve = solveByRelease};
}

} // namespace tempora::classical
