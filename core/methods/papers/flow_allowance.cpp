#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/papers/families.h"
#include "core/methods/papers/job_times.h"
#include "core/methods/papers/two_ends.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

/// Due dates of the form slack·p + q in a flow shop where each job takes equally long on all m
/// machines. There position k ends at s + Σ_{i≤k} p + (m − 1)·max_{i≤k} p.
namespace tempora::papers {
namespace {

/// Whether each job's due date allows for this many of its operations.
bool allowsFor(const Instance& instance, int operations) {
    return std::abs(instance.objective().due.slack * instance.machine(0).speed - operations) <=
           1e-15 * operations;
}

Verdict summedApplies(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const DueAssignment& due = instance.objective().due;
    Verdict verdict = dueVerdict(analysis, {Feature::FlowShop}, Aggregate::Sum);
    if (instance.objective().kind != ObjectiveKind::DueAssignment) {
        return verdict;
    }
    return verdict.need(allowsFor(instance, 1), "a slack of one operation's time")
        .need(!due.from, "an allowance that is free to be chosen")
        .need(due.size.value_or(0) == 0, "a window whose size is 0 or free to be chosen");
}

/// The candidates of the summed cost. Candidate r runs the r-th shortest job first, then the
/// shorter ones matched to the weights, then the longer ones by SPT. Ranks count from 1.
class Candidates {
public:
    explicit Candidates(const Instance& instance)
        : instance_(instance), n_(instance.jobCount()),
          earliness_(instance.objective().due.earliness[0]),
          allowanceCost_(n_ * instance.objective().due.position) {
        const DueAssignment& due = instance.objective().due;
        const std::vector<Time> normal = normalTimes(instance);
        jobs_ = risingOrder(normal);
        p_ = tabulate(n_ + 1, [&](int rank) { return rank == 0 ? 0 : normal[jobs_[rank - 1]]; });
        const double width = due.size ? kInfinity : n_ * due.width;
        w_ = tabulate(n_ + 1, [&](int i) {
            return std::min({earliness_ * i + allowanceCost_, width, due.tardiness[0] * (n_ - i)});
        });
        least_ = std::max(1, static_cast<int>(std::ranges::max_element(w_) - w_.begin()));
    }

    /// The first rank worth trying: where the weights peak.
    [[nodiscard]] int least() const { return least_; }
    [[nodiscard]] JobId job(int rank) const { return jobs_[rank - 1]; }
    /// What a unit of time between the starts of positions i and i + 1 on the last machine costs.
    [[nodiscard]] std::span<const double> weights() const { return w_; }

    /// For the ranks from `least()` up, in O(n) together.
    [[nodiscard]] std::vector<double> costs() const {
        const double others = instance_.machineCount() - 1;
        std::vector<double> costs(n_ + 1);
        for (int i = n_; i > least_; --i) {
            costs[i - 1] = costs[i] + w_[i] * p_[i] + others * w_[i - 1] * (p_[i] - p_[i - 1]);
        }
        std::vector<double> sums(n_ + 1);
        std::vector<double> moments(n_ + 1);
        for (int u = 1; u <= n_; ++u) {
            sums[u] = sums[u - 1] + p_[u];
            moments[u] = moments[u - 1] + u * p_[u];
        }
        // Past the peak w[r] only falls, so the weights above it keep their jobs for good. The
        // others, w[2] … w[rising], lie on a line, and job u takes w[r + 1 − u].
        double settled = 0;
        int taken = 0;
        int rising = least_ - 1;
        for (int r = least_; r <= n_; ++r) {
            while (rising >= 2 && w_[rising] >= w_[r]) {
                settled += w_[rising--] * p_[++taken];
            }
            settled += r >= 2 ? w_[r] * p_[++taken] : 0;
            const double line =
                (earliness_ * (r + 1) + allowanceCost_) * (sums[r - 1] - sums[taken]) -
                earliness_ * (moments[r - 1] - moments[taken]);
            costs[r] +=
                w_[0] * instance_.start() + (w_[1] + others * w_[0]) * p_[r] + settled + line;
        }
        costs.erase(costs.begin(), costs.begin() + least_);
        return costs;
    }

    [[nodiscard]] Schedule schedule(int r) const {
        std::vector<JobId> order = jobs_;
        order[0] = job(r);
        const std::vector<int> dearest = fallingOrder(weights().subspan(2, r - 1));
        for (int shorter = 0; shorter < r - 1; ++shorter) {
            order[dearest[shorter] + 1] = jobs_[shorter];
        }
        return Schedule::inOrder(order);
    }

private:
    const Instance& instance_;
    int n_;
    double earliness_;
    double allowanceCost_;
    std::vector<JobId> jobs_;
    std::vector<Time> p_;
    std::vector<double> w_;
    int least_ = 1;
};

void traceCandidates(const Instance& instance, const Candidates& candidates,
                     std::span<const double> costs, Trace& trace) {
    trace.push_back({"At the best allowance, each unit of time between two starts on the last "
                     "machine has a weight that depends only on the position. The weights rise, "
                     "then fall.",
                     {},
                     {}});
    if (instance.jobCount() > kMostJobsTraced) {
        return;
    }
    TablePicture weights{.rows = {"weight"}, .shaded = true};
    for (const double weight : candidates.weights()) {
        weights.columns.push_back(std::to_string(weights.cells.size()));
        weights.cells.push_back(weight);
    }
    trace.back().picture = std::move(weights);
    CandidatesPicture picture{.marked = 0};
    for (int i = 0; i < std::ssize(costs); ++i) {
        const int rank = candidates.least() + i;
        const std::string name = instance.jobName(candidates.job(rank));
        picture.marked = costs[i] < costs[picture.marked] ? i : picture.marked;
        picture.candidates.push_back({name + " first", costs[i]});
        trace.push_back({fmt::format("Put {} first, match the shorter jobs to the next weights and "
                                     "run the longer ones by SPT: that costs {}.",
                                     name, formatNumber(costs[i])),
                         candidates.schedule(rank), picture});
    }
}

Outcome solveSummed(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const Candidates candidates(instance);
    const std::vector<double> costs = candidates.costs();
    if (!std::ranges::all_of(costs, [](double cost) { return std::isfinite(cost); })) {
        return Outcome::unknown("The costs are too large to compute.");
    }
    if (context.trace) {
        traceCandidates(instance, candidates, costs, *context.trace);
    }
    const int rank =
        candidates.least() + static_cast<int>(std::ranges::min_element(costs) - costs.begin());
    Outcome outcome = Outcome::optimal(
        candidates.schedule(rank),
        fmt::format("Each job takes equally long on all machines, so the cost is a sum of times "
                    "with positional weights that rise and then fall. Some best order starts with "
                    "one job, matches the shorter ones to the next weights, shortest to greatest, "
                    "and ends with the longer ones by SPT. Of the {} worth trying first, {} is the "
                    "best.",
                    counted(std::ssize(costs), "job"), instance.jobName(candidates.job(rank))));
    // No allowance and no window is then worth its cost, which leaves the total tardiness.
    const DueAssignment& due = instance.objective().due;
    outcome.sptAlwaysOptimal =
        due.position >= due.tardiness[0] && (due.size || due.width >= due.tardiness[0]);
    return outcome;
}

Verdict largestApplies(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    return dueVerdict(analysis, {Feature::FlowShop}, Aggregate::Max)
        .need(instance.objective().kind != ObjectiveKind::DueAssignment ||
                  allowsFor(instance, instance.machineCount()),
              "a slack of the job's time on all machines");
}

Outcome solveLargest(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const JobValues& p = instance.machine(0).p;
    const int last = std::min(instance.machineCount(), instance.jobCount());
    std::vector<JobId> order = instance.jobIds();
    std::partial_sort(order.rbegin(), order.rbegin() + last, order.rend(),
                      [&](JobId a, JobId b) { return std::pair(p[a], a) > std::pair(p[b], b); });
    const std::string reason =
        "A job's window allows for its own work, so only its waiting counts, and the cost depends "
        "on the least and the greatest wait. The first job never waits, and in every order some "
        "job waits for the total of all times but the longest.";
    const std::string rule = fmt::format(
        "No job waits longer than that if the order ends with the {}, {} last of all; the others "
        "go in any order.",
        last == 1 ? "longest job" : fmt::format("{} longest jobs by SPT", last),
        instance.jobName(order.back()));
    Outcome outcome = Outcome::optimal(Schedule::inOrder(order), reason + " " + rule);
    if (context.trace) {
        context.trace->push_back({reason, {}, {}});
        context.trace->push_back(
            {rule, instance.jobCount() <= kMostJobsTraced ? *outcome.schedule : Schedule{}, {}});
    }
    outcome.sptAlwaysOptimal = true;
    return outcome;
}

} // namespace

std::vector<Method> flowAllowanceMethods() {
    return {
        {.id = "allowance-sum",
         .title = "Each job first for a summed flow allowance",
         .rows = {"allowance.a", "allowance.b"},
         .notation = "Fm | pij = pj, dj = pj + q | Σ(αE + βT + γq + δD)",
         .conditions = "One machine, or a flow shop in which each job takes equally long on all "
                       "machines. A job is due its own time plus a common allowance, as a date or "
                       "a window, and the costs are summed.",
         .complexity = "O(n log n + n·m)",
         .citation = "“Minsum and minmax scheduling on a proportionate flowshop with common "
                     "flow-allowance”, Algorithms 1 and 2, corrected",
         .applies = summedApplies,
         .solve = solveSummed},
        {.id = "allowance-max",
         .title = "Longest jobs last for a minmax flow allowance",
         .rows = {"allowance.c", "allowance.d"},
         .notation = "Fm | pij = pj, dj = m·pj + q | max(αE, βT) + γq + δD",
         .conditions = "One machine, or a flow shop in which each job takes equally long on all "
                       "machines. A job is due its time on all machines plus a common allowance, "
                       "as a date or a window, and the largest penalty counts.",
         .complexity = "O(n·m)",
         .citation = "“Minsum and minmax scheduling on a proportionate flowshop with common "
                     "flow-allowance”, Algorithms 3 and 4",
         .applies = largestApplies,
         .solve = solveLargest},
    };
}

} // namespace tempora::papers
