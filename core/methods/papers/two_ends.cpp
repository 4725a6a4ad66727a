#include "core/methods/papers/two_ends.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora::papers {
namespace {

/// The cost for each unit of length where penalties at these two rates meet.
double balancedRate(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * (b / (a + b));
}

std::vector<JobId> orderFor(const FirstJobChoices& choices, int index) {
    return choices.order ? choices.order(index) : movedToFront(choices.jobs, index);
}

void traceChoices(const Instance& instance, const FirstJobChoices& choices, Trace& trace) {
    const PeakCost cost(instance);
    trace.push_back({cost.sentence() + " So try each job first. " + choices.rule, {}, {}});
    if (instance.jobCount() > kMostJobsTraced) {
        return;
    }
    CandidatesPicture picture;
    for (int i = 0; i < std::ssize(choices.jobs); ++i) {
        const Ends ends = choices.ends[i];
        const std::string name = instance.jobName(choices.jobs[i]);
        if (!(ends.last < kInfinity)) {
            trace.push_back(
                {fmt::format("No order with {} first has valid times.", name), {}, picture});
            continue;
        }
        if (picture.marked == kNone || cost(ends) < picture.candidates[picture.marked].value) {
            picture.marked = static_cast<int>(picture.candidates.size());
        }
        picture.candidates.push_back({name + " first", cost(ends)});
        trace.push_back({fmt::format("With {} first, the jobs end from {} to {}, which costs {}.",
                                     name, formatNumber(ends.first), formatNumber(ends.last),
                                     formatNumber(cost(ends))),
                         Schedule::inOrder(orderFor(choices, i)), picture});
    }
}

} // namespace

PeakCost::PeakCost(const Instance& instance) {
    const DueAssignment& due = instance.objective().due;
    makespanRate = balancedRate(due.tardiness[0], due.position);
    spreadRate = balancedRate(due.tardiness[0], due.earliness[0]);
}

double PeakCost::operator()(Ends ends) const {
    return std::max(makespanRate * ends.last, spreadRate * (ends.last - ends.first));
}

std::string PeakCost::sentence() const {
    if (followsMakespan()) {
        return fmt::format("Earliness never sets the peak here, so at the best due date a schedule "
                           "costs {} times its makespan.",
                           formatNumber(makespanRate));
    }
    return fmt::format("At the best due date, a schedule whose first job ends at L and whose last "
                       "ends at U costs max({}·U, {}·(U − L)).",
                       formatNumber(makespanRate), formatNumber(spreadRate));
}

Verdict dueVerdict(const Analysis& analysis, Features accepted, Aggregate aggregate) {
    const Instance& instance = analysis.instance();
    const Objective& objective = instance.objective();
    Verdict verdict(analysis, accepted);
    verdict.need(objective.kind == ObjectiveKind::DueAssignment &&
                     objective.due.aggregate == aggregate,
                 aggregate == Aggregate::Sum   ? "a due-date objective that sums its costs"
                 : aggregate == Aggregate::Max ? "a due-date objective with the largest penalty "
                                                 "added to the window's cost"
                                               : "a due-date objective that takes the peak cost");
    if (objective.kind == ObjectiveKind::DueAssignment) {
        verdict.needCommon(instance, objective.due.earliness, "earliness cost")
            .needCommon(instance, objective.due.tardiness, "tardiness cost");
    }
    return verdict;
}

Verdict peakVerdict(const Analysis& analysis, Features accepted) {
    Verdict verdict = dueVerdict(analysis, accepted, Aggregate::Peak);
    const Objective& objective = analysis.instance().objective();
    if (objective.kind == ObjectiveKind::DueAssignment) {
        verdict.need(objective.due.size == 0.0, "a due date (a window of size 0)")
            .need(!objective.due.from, "a due date that is free to be chosen")
            .need(objective.due.slack == 0, "one due date for all jobs (no slack)");
    }
    return verdict;
}

Outcome bestFirstJob(const Instance& instance, const Context& context,
                     const FirstJobChoices& choices) {
    const PeakCost cost(instance);
    int best = kNone;
    double least = kInfinity;
    for (int i = 0; i < std::ssize(choices.ends); ++i) {
        if (choices.ends[i].last < kInfinity && cost(choices.ends[i]) < least) {
            least = cost(choices.ends[i]);
            best = i;
        }
    }
    if (best == kNone) {
        return Outcome::unknown("The times or their costs are too large to compute.");
    }
    if (context.trace) {
        traceChoices(instance, choices, *context.trace);
    }
    return Outcome::optimal(
        Schedule::inOrder(orderFor(choices, best)),
        fmt::format("{} So each job is tried first. {} The best start is with {}: the jobs then "
                    "end from {} to {}.",
                    cost.sentence(), choices.rule, instance.jobName(choices.jobs[best]),
                    formatNumber(choices.ends[best].first), formatNumber(choices.ends[best].last)));
}

Outcome longestJobFirst(const Instance& instance, const Context& context,
                        const std::string& reason) {
    const JobValues& p = instance.machine(0).p;
    JobId longest = 0;
    while (p[longest] < p.most()) {
        ++longest;
    }
    const std::string choice =
        fmt::format("So the longest job, {}, goes first, to make the first completion as late as "
                    "it can be.",
                    instance.jobName(longest));
    if (context.trace) {
        context.trace->push_back({reason, {}, {}});
        context.trace->push_back({choice, Schedule::inOrder({&longest, 1}), {}});
    }
    Outcome outcome = Outcome::optimal(Schedule::inOrder(movedToFront(instance.jobIds(), longest)),
                                       reason + " " + choice + " The others follow in any order.");
    outcome.lptAlwaysOptimal = true;
    return outcome;
}

std::vector<JobId> movedToFront(std::span<const JobId> order, int index) {
    std::vector<JobId> moved(order.begin(), order.end());
    std::rotate(moved.begin(), moved.begin() + index, moved.begin() + index + 1);
    return moved;
}

} // namespace tempora::papers
