#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/papers/families.h"
#include "core/methods/papers/job_times.h"
#include "core/methods/papers/two_ends.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

/// The minmax common due date on several machines.
namespace tempora::papers {
namespace {

/// Equal jobs, each on the open machine where it ends first. Machines close from the fastest down.
class EqualJobs {
public:
    explicit EqualJobs(const Analysis& analysis)
        : instance_(analysis.instance()), work_(analysis.fact<CommonFactors>().factors),
          byRank_(fallingOrder(tabulate(instance_.machineCount(),
                                        [&](MachineId i) { return instance_.machine(i).speed; }))),
          counts_(byRank_.size()), waiting_(instance_.jobCount()) {
        std::partial_sum(work_.begin(), work_.end(), work_.begin());
        for (int rank = 0; rank < std::ssize(byRank_); ++rank) {
            unit_.push_back(instance_.machine(byRank_[rank]).baseTime(0));
            nextEnds_.emplace(unit_[rank] * work_[0], rank);
        }
    }

    /// Places the jobs that have no machine. False if the deadline came first.
    bool handOut(const Deadline& deadline) {
        while (waiting_ > 0) {
            const auto [end, rank] = nextEnds_.top();
            nextEnds_.pop();
            if (rank < fastest_) {
                continue;
            }
            last_ = end;
            if (++counts_[rank] < std::ssize(work_)) {
                nextEnds_.emplace(unit_[rank] * work_[counts_[rank]], rank);
            }
            if (--waiting_ % 65536 == 65535 && deadline.reached()) {
                return false;
            }
        }
        return true;
    }

    /// Closes all machines of the greatest speed. False, with none closed, if no other is left.
    bool closeFastest() {
        const Time unit = unit_[fastest_];
        if (unit == unit_.back()) {
            return false;
        }
        for (; unit_[fastest_] == unit; ++fastest_) {
            waiting_ += std::exchange(counts_[fastest_], 0);
        }
        return true;
    }

    [[nodiscard]] const Machine& fastest() const { return instance_.machine(byRank_[fastest_]); }
    [[nodiscard]] Ends ends() const {
        return {instance_.start() + unit_[fastest_] * work_[0], instance_.start() + last_};
    }
    /// How many jobs each machine has, from the fastest down.
    [[nodiscard]] const std::vector<int>& counts() const { return counts_; }

    [[nodiscard]] Schedule schedule(std::span<const int> counts) const {
        Schedule result{std::vector<Sequence>(counts.size())};
        JobId next = 0;
        for (int rank = 0; rank < std::ssize(counts); ++rank) {
            Sequence& sequence = result.machines[byRank_[rank]];
            sequence.resize(counts[rank]);
            std::ranges::generate(sequence, [&] { return Step::job(next++); });
        }
        return result;
    }

private:
    using NextEnd = std::pair<Time, int>;

    const Instance& instance_;
    /// g(1) + … + g(k), at k − 1.
    std::vector<double> work_;
    std::vector<MachineId> byRank_;
    std::vector<Time> unit_;
    std::vector<int> counts_;
    std::priority_queue<NextEnd, std::vector<NextEnd>, std::greater<>> nextEnds_;
    int waiting_;
    int fastest_ = 0;
    Time last_ = 0;
};

Verdict equalJobsApply(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const Position& position = instance.machine(0).effect->position;
    Verdict verdict =
        peakVerdict(analysis, {Feature::ParallelMachines, Feature::Speeds, Feature::Position});
    verdict.need(instance.machineCount() > 1, "parallel machines")
        .needCommon(instance, instance.machine(0).p, "normal time")
        .need(!position || !position.dependsOnJob(), "the same position effect for all jobs");
    return verdict ? verdict.need(analysis.fact<CommonFactors>().usable,
                                  "a factor of at least 0 at every position")
                   : verdict;
}

Effort equalJobsEffort(const Analysis& analysis, const Options& /*options*/) {
    const double n = analysis.instance().jobCount();
    const double depth = std::log2(analysis.instance().machineCount());
    return {.seconds = 1e-8 * n * depth * (1 + depth), .bytes = 24 * n};
}

Outcome solveEqualJobs(const Analysis& analysis, const Context& context) {
    const PeakCost cost(analysis.instance());
    EqualJobs jobs(analysis);
    double least = kInfinity;
    std::vector<int> bestCounts;
    std::string choice;
    CandidatesPicture picture;
    do {
        if (!jobs.handOut(context.deadline)) {
            return Outcome::unknown("Time ran out before every set of machines was tried.");
        }
        const Ends ends = jobs.ends();
        const std::string trial =
            fmt::format("with no machine faster than {} in use, the jobs end from {} to {}",
                        jobs.fastest().name, formatNumber(ends.first), formatNumber(ends.last));
        const bool better = bestCounts.empty() || cost(ends) < least;
        if (better) {
            least = cost(ends);
            bestCounts = jobs.counts();
            choice = trial;
        }
        if (context.trace && std::ssize(picture.candidates) < kMostJobsTraced) {
            picture.marked = better ? static_cast<int>(picture.candidates.size()) : picture.marked;
            picture.candidates.push_back({"from " + jobs.fastest().name, cost(ends)});
            const bool small = analysis.instance().jobCount() <= kMostJobsTraced;
            context.trace->push_back(
                {fmt::format("Each job goes where it ends first: {}, which costs {}.", trial,
                             formatNumber(cost(ends))),
                 small ? jobs.schedule(jobs.counts()) : Schedule{}, picture});
        }
        // Fewer machines only finish later, so from here on the makespan alone is too dear.
    } while (cost.makespanRate * jobs.ends().last < least && jobs.closeFastest());
    return Outcome::optimal(
        jobs.schedule(bestCounts),
        fmt::format("{} The jobs are equal, so the fastest machine in use sets the first "
                    "completion, and giving each job to the machine where it ends first makes the "
                    "last one earliest. Of all choices of that machine this is the best: {}.",
                    cost.sentence(), choice));
}

Verdict twoMachineFlowApplies(const Analysis& analysis) {
    return peakVerdict(analysis, {Feature::FlowShop, Feature::UnrelatedTimes, Feature::Speeds})
        .need(analysis.instance().isFlowShop() && analysis.instance().machineCount() == 2,
              "a flow shop of two machines");
}

std::vector<JobId> johnsonOrder(std::span<const Time> a, std::span<const Time> b) {
    const int n = static_cast<int>(a.size());
    std::vector<JobId> order =
        risingOrder(tabulate(n, [&](JobId job) { return std::min(a[job], b[job]); }));
    const auto tail =
        std::ranges::stable_partition(order, [&](JobId job) { return a[job] <= b[job]; });
    std::ranges::reverse(tail);
    return order;
}

Outcome solveTwoMachineFlow(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const int n = instance.jobCount();
    const std::vector<Time> onFirst = normalTimes(instance, 0);
    const std::vector<Time> onSecond = normalTimes(instance, 1);
    const std::vector<JobId> jobs = johnsonOrder(onFirst, onSecond);
    const std::vector<Time> a = tabulate(n, [&](int k) { return onFirst[jobs[k]]; });
    const std::vector<Time> b = tabulate(n, [&](int k) { return onSecond[jobs[k]]; });

    // path[k] is the length of the path that changes machines at the k-th job.
    std::vector<Time> path(n);
    std::partial_sum(a.begin(), a.end(), path.begin());
    std::vector<Ends> ends(n);
    Time secondTotal = 0;
    Time longest = 0;
    for (int k = n - 1; k >= 0; --k) {
        secondTotal += b[k];
        path[k] += secondTotal;
        ends[k].last = longest;
        longest = std::max(longest, path[k]);
    }
    longest = -kInfinity;
    for (int f = 0; f < n; ++f) {
        ends[f] = {instance.start() + a[f] + b[f],
                   instance.start() +
                       std::max({a[f] + secondTotal, longest + a[f] - b[f], ends[f].last})};
        longest = std::max(longest, path[f]);
    }
    return bestFirstJob(
        instance, context,
        {.jobs = jobs, .ends = ends, .rule = "The others finish soonest in Johnson's order."});
}

Verdict proportionateFlowApplies(const Analysis& analysis) {
    return peakVerdict(analysis, {Feature::FlowShop})
        .need(analysis.instance().isFlowShop(), "a flow shop");
}

Outcome solveProportionateFlow(const Analysis& analysis, const Context& context) {
    return longestJobFirst(analysis.instance(), context,
                           PeakCost(analysis.instance()).sentence() +
                               " Each job takes equally long on all machines, which makes the "
                               "makespan the same in every order.");
}

Effort proportionateFlowEffort(const Analysis& analysis, const Options& /*options*/) {
    const double n = analysis.instance().jobCount();
    return {.seconds = 1e-8 * n, .bytes = 12 * n};
}

} // namespace

std::vector<Method> shopDateMethods() {
    return {
        {.id = "peak-date-equal-jobs",
         .title = "Close the fastest machines in turn",
         .rows = {"date.g"},
         .notation = "Qm | pj = p, g(r) | max(αE, βT, γd)",
         .conditions = "Equal jobs on parallel machines of any speeds, a common due date priced by "
                       "its peak cost, and no effect or one position effect for all.",
         .complexity = "O(m·n log m)",
         .citation = kBeyondDueDatePaper,
         .applies = equalJobsApply,
         .effort = equalJobsEffort,
         .solve = solveEqualJobs},
        {.id = "peak-date-johnson",
         .title = "Each job first, the rest in Johnson's order",
         .rows = {"date.h"},
         .notation = "F2 | | max(αE, βT, γd)",
         .conditions =
             "A flow shop of two machines, and a common due date priced by its peak cost.",
         .complexity = "O(n log n)",
         .citation = kBeyondDueDatePaper,
         .applies = twoMachineFlowApplies,
         .solve = solveTwoMachineFlow},
        {.id = "peak-date-proportionate",
         .title = "Longest job first in a proportionate flow shop",
         .rows = {"date.i"},
         .notation = "Fm | pij = pj | max(αE, βT, γd)",
         .conditions = "A flow shop in which each job takes equally long on all machines, and a "
                       "common due date priced by its peak cost.",
         .complexity = "O(n·m)",
         .citation = kBeyondDueDatePaper,
         .applies = proportionateFlowApplies,
         .effort = proportionateFlowEffort,
         .solve = solveProportionateFlow},
    };
}

} // namespace tempora::papers
