#include "core/base/text.h"
#include "core/engines/common_unit.h"
#include "core/engines/sorting.h"
#include "core/methods/partition/stop.h"
#include "core/methods/partition/subjects.h"
#include "core/methods/tracing.h"

#include <cmath>
#include <fmt/core.h>
#include <numeric>

/// Machines that stop again and again.
namespace tempora::partition {
namespace {

Verdict needPauses(const Analysis& analysis, bool objective, std::string_view objectiveName) {
    const Downtime& downtime = analysis.instance().machine(0).downtime;
    return Verdict(analysis, {Feature::Downtime})
        .need(downtime && downtime.resumable, "downtime that pauses a job")
        .need(objective, objectiveName);
}

Outcome workThroughPauses(const Analysis& analysis, const Context& context) {
    const auto& times = analysis.fact<Times>();
    const std::vector<JobId> order = risingOrder(times.of);
    Outcome outcome = Outcome::optimal(
        Schedule::inOrder(order),
        fmt::format("Downtime only pauses a job, so a job's end depends on nothing but the work "
                    "done up to it. {}",
                    analysis.isMakespan()
                        ? fmt::format("The last job ends after all {} units of work, in any order.",
                                      formatNumber(times.total))
                        : "Shortest first makes that work least for the first job, the second and "
                          "every later one at once."));
    outcome.sptAlwaysOptimal = true;
    outcome.lptAlwaysOptimal = analysis.isMakespan();
    if (context.trace != nullptr) {
        traceSort(*context.trace, analysis.instance(), *outcome.schedule, order,
                  {{"p", [&](JobId job) { return times.of[job]; }}},
                  "Take the jobs shortest first, and pause whichever meets the downtime.");
    }
    return outcome;
}

/// The stretches of work between periodic downtime, or between uses of a recurring activity.
struct Shifts {
    explicit Shifts(const Analysis& analysis) : byActivity(analysis.has(Feature::Activities)) {
        const Instance& instance = analysis.instance();
        std::function<bool(Time)> fits;
        if (byActivity) {
            earliest = instance.activity(0).earliest;
            rest = instance.activityOn(0, 0).duration.constant;
            fits = [&](Time load) {
                return meetsWindow(instance.activity(0), std::max(load, earliest), rest);
            };
        } else {
            earliest = instance.machine(0).downtime.work;
            rest = instance.machine(0).downtime.rest;
            fits = [&](Time load) { return !exceeds(load, earliest); };
        }
        room = fits(0) ? greatestLoad(std::numeric_limits<Time>::max() / 4, fits) : -1;
    }

    /// The tolerance at the edge of downtime grows with the clock.
    [[nodiscard]] Time roomUpToShift(double shifts) const {
        return byActivity ? room : room + kTolerance * shifts * (earliest + rest);
    }

    bool byActivity;
    /// Every shift but the last takes at least this long, and is followed by `rest`.
    Time earliest = 0;
    Time rest = 0;
    Time room = 0;
};

struct Packing {
    Sequence sequence;
    int shifts = 0;
};

/// First fit on jobs by falling time, one shift at a time: a shift takes the longest job left that
/// fits until none does, which comes to the same and needs few searches. The lightest shift is
/// last.
Packing firstFit(const Times& times, std::span<const JobId> order, Time room, bool byActivity) {
    const auto count = static_cast<int>(order.size());
    const std::vector<Time> sorted = tabulate(count, [&](int i) { return times.of[order[i]]; });
    std::vector<int> onward(count + 1);
    std::iota(onward.begin(), onward.end(), 0);
    const auto firstLeft = [&](int from) {
        while (onward[from] != from) {
            from = onward[from] = onward[onward[from]];
        }
        return from;
    };
    Packing packing;
    Sequence& sequence = packing.sequence;
    sequence.reserve(byActivity ? 2 * order.size() : order.size());
    std::tuple<Time, std::ptrdiff_t, std::ptrdiff_t> lightest{kInfinity, 0, 0};
    for (; firstLeft(0) < count; ++packing.shifts) {
        const std::ptrdiff_t begin = std::ssize(sequence);
        Time load = 0;
        const auto overruns = [&](Time time) { return load + time > room; };
        for (int next = firstLeft(0); next < count;) {
            sequence.push_back(Step::job(order[next]));
            load += sorted[next];
            onward[next] = next + 1;
            next = firstLeft(next);
            if (next < count && overruns(sorted[next])) {
                next =
                    firstLeft(std::partition_point(sorted.begin() + next, sorted.end(), overruns) -
                              sorted.begin());
            }
        }
        if (byActivity) {
            sequence.push_back(Step::activity(0));
        }
        if (load <= std::get<0>(lightest)) {
            lightest = {load, begin, std::ssize(sequence)};
        }
    }
    const auto [load, begin, end] = lightest;
    std::rotate(sequence.begin() + begin, sequence.begin() + end, sequence.end());
    if (byActivity) {
        sequence.pop_back();
    }
    return packing;
}

/// From the fewest shifts that could hold the jobs.
Time leastMakespan(const Times& times, const Shifts& shifts, double shiftsUsed) {
    Time room = shifts.roomUpToShift(shiftsUsed);
    room = times.unit ? wholeUnits(room, *times.unit) * *times.unit : room;
    if (room <= 0 || times.total <= shifts.room) {
        return times.total;
    }
    const auto overHalf =
        std::ranges::count_if(times.of, [&](Time time) { return 2 * time > withRounding(room); });
    const double full = std::max(std::ceil(times.total / withRounding(room)),
                                 std::max(1.0, static_cast<double>(overHalf))) -
                        1;
    const Time last = std::max(std::ranges::min(times.of), times.total - full * room);
    return std::max(times.total + (shifts.byActivity ? full * shifts.rest : 0),
                    full * (shifts.earliest + shifts.rest) + last);
}

Outcome tooLong(const Analysis& analysis, const Shifts& shifts) {
    const Instance& instance = analysis.instance();
    if (shifts.room < 0) {
        return Outcome::infeasible(
            fmt::format("{} can never meet its window.", instance.activityName(0)));
    }
    const auto& times = analysis.fact<Times>();
    const auto longest = static_cast<JobId>(std::ranges::max_element(times.of) - times.of.begin());
    const std::string sentence = fmt::format(
        "{} takes {}, and the machine never works longer than {} at a stretch.",
        instance.jobName(longest), formatNumber(times.longest), formatNumber(shifts.room));
    // A job that misses by a hair may be let through late on the clock, after up to 1000 waits.
    const Time lateRoom = shifts.roomUpToShift(instance.jobCount() + 1002.0);
    const bool borderline = std::ranges::any_of(
        times.of, [&](Time time) { return time > shifts.room && time <= lateRoom; });
    return borderline ? Outcome::unknown(sentence) : Outcome::infeasible(sentence);
}

Outcome firstFitDecreasing(const Analysis& analysis, const Context& context) {
    const auto& times = analysis.fact<Times>();
    const Shifts shifts(analysis);
    if (times.longest > shifts.room) {
        return tooLong(analysis, shifts);
    }
    const std::vector<JobId> order = fallingOrder(times.of);
    const Time horizon = 2 * times.total + analysis.instance().jobCount() * shifts.rest;
    const Time room = times.total <= shifts.room
                          ? shifts.room
                          : shifts.room - times.roundingOf(shifts.room, horizon);
    Packing packing = firstFit(times, order, room, shifts.byActivity);
    Finding finding{.bound = analysis.completionCost()->makespan *
                             leastMakespan(times, shifts, packing.shifts),
                    .ratio = 2};
    finding.schedule.machines.push_back(std::move(packing.sequence));
    if (context.trace != nullptr) {
        traceSort(*context.trace, analysis.instance(), finding.schedule, order,
                  {{"p", [&](JobId job) { return times.of[job]; }}},
                  "Take the jobs longest first, and put each in the first shift with room for it.");
    }
    return conclude(
        analysis.instance(), std::move(finding),
        fmt::format("The machine has to stop again and again, so the jobs must be packed "
                    "into shifts, each with a load of at most {}. Longest first, each "
                    "into the first shift with room, needs {}. No two of them could be "
                    "merged, so the makespan is at most twice the least.",
                    formatNumber(shifts.room), counted(packing.shifts, "shift")));
}

Verdict appliesToShifts(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const bool byActivity = analysis.has(Feature::Activities) && !analysis.has(Feature::Downtime);
    Verdict verdict(analysis, byActivity ? Features{Feature::Activities, Feature::ActivityWindow,
                                                    Feature::RecurringActivity}
                                         : Features{Feature::Downtime});
    verdict.need(analysis.isMakespan(), "the makespan as objective")
        .need(instance.start() == 0, "a start at time 0");
    if (byActivity) {
        const ActivityOnMachine& activity = instance.activityOn(0, 0);
        return verdict
            .need(instance.activityCount() == 1 && instance.activity(0).use == Use::Recurring &&
                      activity.allowed && instance.activity(0).hasWindow(),
                  "exactly one activity, recurring and with a window")
            .need(activity.duration.isConstant() && activity.duration.constant >= 0,
                  "an activity of constant duration");
    }
    const Downtime& downtime = instance.machine(0).downtime;
    verdict.need(downtime.isPeriodic() && !downtime.resumable,
                 "periodic downtime that cannot pause a job, or a recurring activity");
    if (!verdict) {
        return verdict;
    }
    // The tolerance grows with the clock, and must stay small even in the last shift.
    const double shifts =
        std::min<double>(instance.jobCount(), 2 * analysis.fact<Times>().total / downtime.work + 2);
    const double tolerance = kTolerance * (1 + shifts * (downtime.work + downtime.rest));
    return verdict.need(downtime.rest > 2 * tolerance && downtime.work > 100 * tolerance,
                        "periods of work and rest that are longer than the tolerance");
}

} // namespace

std::vector<Method> periodicMethods() {
    return {
        {.id = "pauses-any-order",
         .title = "Any order through the pauses",
         .rows = {"13.a"},
         .notation = "1 | CMP(K), Res | Cmax",
         .conditions = "One plain machine with any downtime that pauses a job.",
         .complexity = "O(n + K)",
         .citation = "Strusevich and Rustogi (2017), Theorem 13.1",
         .applies =
             [](const Analysis& analysis) {
                 return needPauses(analysis, analysis.isMakespan(), "the makespan as objective");
             },
         .solve = workThroughPauses},
        {.id = "pauses-spt",
         .title = "SPT through the pauses",
         .rows = {"13.b"},
         .notation = "1 | CMP(K), Res | ξCmax + ηΣCj^z",
         .conditions = "One plain machine with any downtime that pauses a job.",
         .complexity = "O(n log n)",
         .citation = "Strusevich and Rustogi (2017), Theorem 13.8",
         .applies =
             [](const Analysis& analysis) {
                 return needPauses(analysis, analysis.completionCost() && !analysis.isMakespan(),
                                   "the total completion time as objective");
             },
         .solve = workThroughPauses},
        {.id = "shifts-first-fit",
         .title = "Longest first into the first shift with room",
         .rows = {"13.j", "14.f"},
         .notation = "1 | CMP(period), N-Res | Cmax and 1 | MP(period), Δ | Cmax",
         .conditions = "One plain machine from time 0, with periodic downtime that cannot pause a "
                       "job or one recurring activity of constant duration. The ratio is 2.",
         .guarantee = Guarantee::Ratio,
         .complexity = "O(n log n)",
         .citation = "Strusevich and Rustogi (2017), Theorems 13.6 and 14.8",
         .applies = appliesToShifts,
         .solve = firstFitDecreasing},
    };
}

} // namespace tempora::partition
