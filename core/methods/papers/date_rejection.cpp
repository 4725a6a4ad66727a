#include "core/base/text.h"
#include "core/methods/papers/families.h"
#include "core/methods/papers/job_times.h"
#include "core/methods/papers/linear_rejection.h"
#include "core/methods/papers/rejection_table.h"
#include "core/methods/papers/two_ends.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

/// The minmax common due date on one machine, where jobs may be rejected.
namespace tempora::papers {
namespace {

Verdict rejectionVerdict(const Analysis& analysis, Features effects, bool followsMakespan) {
    Verdict verdict = peakVerdict(analysis, effects | Features{Feature::Rejection});
    verdict.need(analysis.has(Feature::Rejection), "jobs that may be rejected")
        .need(analysis.instance().machine(0).effect->factor.least() >= 0, "factors of at least 0");
    if (!verdict) {
        return verdict;
    }
    return verdict.need(PeakCost(analysis.instance()).followsMakespan() == followsMakespan,
                        followsMakespan ? "an earliness cost no greater than the due date's"
                                        : "an earliness cost greater than the due date's");
}

Verdict cheapEarlinessApplies(const Analysis& analysis) {
    return rejectionVerdict(analysis, {Feature::Position, Feature::Factor}, true);
}

Verdict dearEarlinessApplies(const Analysis& analysis) {
    return rejectionVerdict(analysis, {Feature::Position, Feature::Factor}, false);
}

Verdict tableApplies(const Analysis& analysis) {
    Verdict verdict = rejectionVerdict(analysis, {}, false);
    const JobValues& p = analysis.instance().machine(0).p;
    bool whole = p.most() <= 0x1p53;
    for (JobId job = 0; verdict && whole && job < analysis.instance().jobCount(); ++job) {
        whole = p[job] == std::floor(p[job]);
    }
    return verdict.need(whole, "normal times that are whole numbers");
}

Effort linearEffort(const Analysis& analysis, const Options& /*options*/) {
    const double n = analysis.instance().jobCount();
    if (!analysis.has(Feature::Position)) {
        return {.seconds = 3e-8 * n, .bytes = 40 * n};
    }
    return {.seconds = 2e-10 * n * n * n + 5e-8 * n * n, .bytes = 16 * n * n};
}

void traceAcceptances(const Instance& instance, const LinearRejection& found, std::string opening,
                      Trace& trace) {
    trace.push_back({std::move(opening), {}, {}});
    CandidatesPicture picture;
    for (const Acceptance& choice : found.met) {
        if (picture.marked == kNone || choice.value < picture.candidates[picture.marked].value) {
            picture.marked = static_cast<int>(picture.candidates.size());
        }
        picture.candidates.push_back({counted(std::ssize(choice.order), "job"), choice.value});
        trace.push_back({fmt::format("Accepting {} of the {} costs {}, rejection included.",
                                     choice.order.size(), counted(instance.jobCount(), "job"),
                                     formatNumber(choice.value)),
                         Schedule::inOrder(choice.order), picture});
    }
}

/// One run for each rate at which the time after the first completion is to be priced.
std::vector<LinearRejection> solveLinear(const Analysis& analysis, const Context& context,
                                         std::span<const double> laterRates) {
    const Instance& instance = analysis.instance();
    std::optional<CostMatrix> times;
    if (analysis.has(Feature::Position) &&
        linearEffort(analysis, context.options).bytes <= context.options.memoryLimit) {
        times = timesByPosition(instance, context.deadline);
    }
    std::vector<LinearRejection> runs;
    for (const double rate : laterRates) {
        runs.push_back(!analysis.has(Feature::Position) ? rejectByThreshold(instance, rate)
                       : times ? rejectByAssignment(instance, *times, rate, context.deadline)
                               : LinearRejection{.finished = false});
        if (context.trace) {
            traceAcceptances(instance, runs.back(),
                             fmt::format("Charge {} for each unit of time up to the first "
                                         "completion and {} after it, and weigh that against each "
                                         "job's cost of rejection.",
                                         formatNumber(PeakCost(instance).makespanRate),
                                         formatNumber(rate)),
                             *context.trace);
        }
    }
    return runs;
}

/// What is left to say of a run that did not finish, or found nothing.
Outcome withoutProof(const LinearRejection& run) {
    if (run.finished) {
        return Outcome::infeasible("In every order of the jobs that must run, some job's time at "
                                   "its position is negative or undefined.");
    }
    const char* const why = "The assignment could not be finished within the limits.";
    return run.best.value < kInfinity ? Outcome::feasible(Schedule::inOrder(run.best.order), why)
                                      : Outcome::unknown(why);
}

Outcome solveCheapEarliness(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const PeakCost cost(instance);
    const LinearRejection run =
        std::move(solveLinear(analysis, context, {&cost.makespanRate, 1})[0]);
    if (!run.finished || run.best.value == kInfinity) {
        return withoutProof(run);
    }
    return Outcome::optimal(
        Schedule::inOrder(run.best.order),
        fmt::format("{} {} It is best to accept {} of the {}.", cost.sentence(),
                    analysis.has(Feature::Position)
                        ? "For each number of accepted jobs, a linear assignment then weighs each "
                          "job's time at each position against its cost of rejection."
                        : "A job is then worth running if its time at that rate costs less than "
                          "its rejection, unless rejecting all is cheaper still.",
                    run.best.order.size(), counted(instance.jobCount(), "job")));
}

/// The linear cost overstates the peak by no more than its price for the first completion.
Time latestFirstEnd(const Instance& instance) {
    const Position& position = instance.machine(0).effect->position;
    const std::vector<Time> normal = normalTimes(instance);
    Time longest = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        longest = std::max(longest, normal[job] * (position ? position.at(job, 1) : 1));
    }
    return instance.start() + longest;
}

Outcome solveDearEarliness(const Analysis& analysis, const Context& context) {
    const PeakCost cost(analysis.instance());
    const std::vector<LinearRejection> runs =
        solveLinear(analysis, context, std::array{cost.spreadRate, cost.makespanRate});
    const LinearRejection& above = runs[0];
    const LinearRejection& below = runs[1];
    if (!above.finished || above.best.value == kInfinity) {
        return withoutProof(above);
    }
    const double ratio = 2 - cost.makespanRate / cost.spreadRate;
    const double bound =
        std::max({above.optimum / ratio, below.finished ? below.optimum : 0,
                  above.optimum - cost.makespanRate * latestFirstEnd(analysis.instance())});
    const Acceptance& best = below.best.value < above.best.value ? below.best : above.best;
    return Outcome::approximate(
        Schedule::inOrder(best.order), ratio, std::min(bound, best.value),
        fmt::format("{} Choosing the jobs to reject is then NP-hard. The linear cost {}·L + "
                    "{}·(U − L) lies between the true cost and {} times it, and is minimised "
                    "exactly. The schedule accepts {} of the {}.",
                    cost.sentence(), formatNumber(cost.makespanRate), formatNumber(cost.spreadRate),
                    formatNumber(ratio), best.order.size(),
                    counted(analysis.instance().jobCount(), "job")));
}

} // namespace

std::vector<Method> rejectionDateMethods() {
    return {
        {.id = "peak-date-rejection",
         .title = "Accept one more job at a time",
         .rows = {"date.c"},
         .notation = "1 | pjr, rej, α ≤ γ | max(αE, βT, γd) + Σej",
         .conditions = "One machine with rejection and any position effect, and a common due date "
                       "priced by its peak cost, where earliness costs no more than the date.",
         .complexity = "O(n³)",
         .citation = kDueDatePaper,
         .applies = cheapEarlinessApplies,
         .effort = linearEffort,
         .solve = solveCheapEarliness},
        {.id = "peak-date-rejection-ratio",
         .title = "Accept jobs by a linear stand-in for the peak",
         .rows = {"date.d"},
         .notation = "1 | pjr, rej, α > γ | max(αE, βT, γd) + Σej",
         .conditions = "One machine with rejection and any position effect, and a common due date "
                       "priced by its peak cost, where earliness costs more than the date. The "
                       "ratio is 2 − γ(α + β)/(α(β + γ)).",
         .guarantee = Guarantee::Ratio,
         .complexity = "O(n³)",
         .citation = kBeyondDueDatePaper,
         .applies = dearEarlinessApplies,
         .effort = linearEffort,
         .solve = solveDearEarliness},
        {.id = "peak-date-rejection-table",
         .title = "Dynamic programme over the accepted length",
         .rows = {"date.e"},
         .notation = "1 | rej, α > γ | max(αE, βT, γd) + Σej",
         .conditions =
             "One machine with rejection, whole normal times and no effect, and a common "
             "due date priced by its peak cost, where earliness costs more than the date.",
         .guarantee = Guarantee::PseudoPolynomial,
         .complexity = "O(n·Σp)",
         .citation = kBeyondDueDatePaper,
         .applies = tableApplies,
         .effort = rejectionTableEffort,
         .solve = solveByRejectionTable},
    };
}

} // namespace tempora::papers
