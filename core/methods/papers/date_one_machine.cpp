#include "core/analysis/affine.h"
#include "core/analysis/shape.h"
#include "core/engines/assignment/forced_row.h"
#include "core/engines/sorting.h"
#include "core/methods/papers/families.h"
#include "core/methods/papers/job_times.h"
#include "core/methods/papers/two_ends.h"

#include <algorithm>

/// The minmax common due date on one machine, with every job accepted.
namespace tempora::papers {
namespace {

Verdict anyPositionApplies(const Analysis& analysis) {
    return peakVerdict(analysis, {Feature::Position, Feature::Factor});
}

Effort anyPositionEffort(const Analysis& analysis, const Options& /*options*/) {
    const double n = analysis.instance().jobCount();
    return {.seconds = n * n * (6e-8 + 5e-11 * n), .bytes = 16 * n * n};
}

/// One assignment gives the least makespan, and one more shortest-path search gives it for every
/// choice of the first job.
Outcome solveAnyPosition(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    if (anyPositionEffort(analysis, context.options).bytes > context.options.memoryLimit) {
        return Outcome::unknown("The table of times by position does not fit in the memory limit.");
    }
    const std::optional<CostMatrix> times = timesByPosition(instance, context.deadline);
    const Assignment shortest = times ? solveAssignment(*times, context.deadline)
                                      : Assignment{.status = AssignmentStatus::Stopped};
    if (shortest.status == AssignmentStatus::Infeasible) {
        return Outcome::infeasible(
            "In every order, some job's time at its position is negative or undefined.");
    }
    if (!shortest.optimal()) {
        return Outcome::unknown("Time ran out before the jobs were assigned to positions.");
    }
    const assignment::ForcedRow firstPosition(*times, shortest, 0);
    const std::vector<JobId> jobs = instance.jobIds();
    std::vector<Ends> ends;
    ends.reserve(jobs.size());
    for (const JobId job : jobs) {
        ends.push_back(
            {instance.start() + (*times)(0, job), instance.start() + firstPosition.costWith(job)});
    }
    return bestFirstJob(
        instance, context,
        {.jobs = jobs,
         .ends = ends,
         .order = [&](JobId job) { return firstPosition.columnsWith(job); },
         .rule = "The others take the positions that finish them soonest, a linear assignment."});
}

Verdict commonPositionApplies(const Analysis& analysis) {
    Verdict verdict = peakVerdict(analysis, {Feature::Position, Feature::Factor});
    const Effect& effect = *analysis.instance().machine(0).effect;
    verdict
        .need(!effect.position || !effect.position.dependsOnJob(),
              "the same position effect for all jobs")
        .need(effect.factor.least() >= 0, "factors of at least 0");
    return verdict ? verdict.need(analysis.fact<CommonFactors>().usable,
                                  "a factor of at least 0 at every position")
                   : verdict;
}

Outcome solveCommonPosition(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    if (!analysis.has(Feature::Position) && instance.machine(0).effect->factor.isConstant()) {
        return longestJobFirst(instance, context,
                               PeakCost(instance).sentence() +
                                   " The makespan is the same in every order.");
    }
    const int n = instance.jobCount();
    const std::vector<double>& g = analysis.fact<CommonFactors>().factors;
    const std::span<const double> later = std::span(g).subspan(1);
    const std::vector<int> dearest = fallingOrder(later);
    const std::vector<Time> normal = normalTimes(instance);
    const std::vector<JobId> jobs = risingOrder(normal);
    const std::vector<Time> p = tabulate(n, [&](int i) { return normal[jobs[i]]; });

    // Jobs shorter than the first keep their rank among the positions; longer ones move up by one.
    std::vector<Ends> ends(n);
    for (int f = n - 2; f >= 0; --f) {
        ends[f].last = ends[f + 1].last + later[dearest[f]] * p[f + 1];
    }
    Time shorter = 0;
    for (int f = 0; f < n; ++f) {
        ends[f].first = instance.start() + g[0] * p[f];
        ends[f].last += ends[f].first + shorter;
        shorter += f + 1 < n ? later[dearest[f]] * p[f] : 0;
    }
    const auto orderWith = [&](int f) {
        std::vector<JobId> order(n, jobs[f]);
        for (int rank = 0; rank + 1 < n; ++rank) {
            order[dearest[rank] + 1] = jobs[rank < f ? rank : rank + 1];
        }
        return order;
    };
    return bestFirstJob(instance, context,
                        {.jobs = jobs,
                         .ends = ends,
                         .order = orderWith,
                         .rule = "The others finish soonest when the shorter a job is, the "
                                 "greater the factor of its position."});
}

/// Each job's time as a line in its start, where `added` and `scaled` are affine.
struct LinearTimes {
    explicit LinearTimes(const Analysis& analysis) {
        const Machine& machine = analysis.instance().machine(0);
        const Effect& effect = *machine.effect;
        double growth = 1;
        lines.reserve(analysis.instance().jobCount());
        for (JobId job = 0; job < analysis.instance().jobCount(); ++job) {
            const Line line = timeByStart(effect, job, machine.baseTime(job));
            deteriorate = deteriorate && line.constant >= 0 && line.slope >= 0;
            growth *= 1 + line.slope;
            lines.push_back(line);
        }
        growthFits = growth < kInfinity;
    }

    std::vector<Line> lines;
    bool deteriorate = true;
    bool growthFits = true;
};

Verdict deteriorationApplies(const Analysis& analysis) {
    Verdict verdict = peakVerdict(analysis, {Feature::Added, Feature::Scaled});
    const Effect& effect = *analysis.instance().machine(0).effect;
    verdict.need(effect.added || effect.scaled, "times that grow with the start time");
    if (!verdict || !verdict.need(isAffine(effect.added) && isAffine(effect.scaled),
                                  "times that are linear in the start time")) {
        return verdict;
    }
    const auto& times = analysis.fact<LinearTimes>();
    return verdict.need(times.deteriorate, "rates and times of at least 0")
        .need(times.growthFits, "a product of all (1 + rate) that does not overflow");
}

Outcome solveDeterioration(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const int n = instance.jobCount();
    const std::vector<Line>& lines = analysis.fact<LinearTimes>().lines;
    const std::vector<JobId> jobs = risingOrder(tabulate(n, [&](JobId job) {
        return lines[job].slope > 0 ? lines[job].constant / lines[job].slope : kInfinity;
    }));

    /// A run of jobs that starts at t ends at slope·t + offset.
    struct Run {
        double slope = 1;
        Time offset = 0;

        [[nodiscard]] Time end(Time start) const { return slope * start + offset; }
        [[nodiscard]] Run then(Run next) const { return {slope * next.slope, next.end(offset)}; }
    };
    std::vector<Run> alone(n);
    std::vector<Run> after(n + 1);
    for (int f = n - 1; f >= 0; --f) {
        alone[f] = {1 + lines[jobs[f]].slope, lines[jobs[f]].constant};
        after[f] = alone[f].then(after[f + 1]);
    }
    std::vector<Ends> ends(n);
    Run before;
    for (int f = 0; f < n; ++f) {
        ends[f].first = alone[f].end(instance.start());
        ends[f].last = after[f + 1].end(before.end(ends[f].first));
        before = before.then(alone[f]);
    }
    return bestFirstJob(instance, context,
                        {.jobs = jobs,
                         .ends = ends,
                         .rule = "The others finish soonest in rising order of normal time over "
                                 "deterioration rate."});
}

} // namespace

std::vector<Method> oneMachineDateMethods() {
    return {
        {.id = "peak-date-assignment",
         .title = "Each job first, the rest by assignment",
         .rows = {"date.a"},
         .notation = "1 | pjr | max(αE, βT, γd)",
         .conditions = "One machine, a common due date priced by its peak cost, and any position "
                       "effect, which may differ by job.",
         .complexity = "O(n³)",
         .citation = kDueDatePaper,
         .applies = anyPositionApplies,
         .effort = anyPositionEffort,
         .solve = solveAnyPosition},
        {.id = "peak-date-matching",
         .title = "Each job first, the rest by matching",
         .rows = {"date.b"},
         .notation = "1 | pj·g(r) | max(αE, βT, γd)",
         .conditions = "One machine, a common due date priced by its peak cost, and no effect or "
                       "one position effect for all jobs, monotone or not.",
         .complexity = "O(n log n)",
         .citation = kBeyondDueDatePaper,
         .applies = commonPositionApplies,
         .solve = solveCommonPosition},
        {.id = "peak-date-deterioration",
         .title = "Each job first, the rest by time over rate",
         .rows = {"date.f"},
         .notation = "1 | pj + bj·t | max(αE, βT, γd)",
         .conditions = "One machine, a common due date priced by its peak cost, and times that "
                       "grow linearly with the start, each at its own rate.",
         .complexity = "O(n log n)",
         .citation = kDueDatePaper,
         .applies = deteriorationApplies,
         .solve = solveDeterioration},
    };
}

} // namespace tempora::papers
