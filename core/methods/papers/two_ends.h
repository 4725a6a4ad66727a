#pragma once

#include "core/methods/method.h"

#include <functional>
#include <span>
#include <string>
#include <vector>

/// With unit costs common to all jobs, a minmax due-date cost depends only on the first and the
/// last completion. It never rises with the first, and never falls with the last.
namespace tempora::papers {

struct Ends {
    Time first = 0;
    Time last = 0;
};

/// max(αE, βT, γd) at the best date d.
struct PeakCost {
    explicit PeakCost(const Instance& instance);

    [[nodiscard]] double operator()(Ends ends) const;
    /// Whether the spread never decides, so that the cost is a multiple of the makespan.
    [[nodiscard]] bool followsMakespan() const { return spreadRate <= makespanRate; }
    /// The cost formula with this instance's numbers, as a sentence.
    [[nodiscard]] std::string sentence() const;

    /// βγ/(β + γ), for each unit of the last completion.
    double makespanRate = 0;
    /// αβ/(α + β), for each unit between the first completion and the last.
    double spreadRate = 0;
};

/// A `due_assignment` objective with this aggregate, and unit costs common to all jobs.
Verdict dueVerdict(const Analysis& analysis, Features accepted, Aggregate aggregate);
/// The objective that PeakCost prices: `peak`, with one common date to be chosen.
Verdict peakVerdict(const Analysis& analysis, Features accepted);

/// For each job of `jobs`, the ends when it goes first and the others finish soonest.
struct FirstJobChoices {
    std::span<const JobId> jobs;
    /// `last` is infinite for a job that cannot go first.
    std::span<const Ends> ends;
    /// The whole order for an index into `jobs`; by default `jobs` with that one moved to the
    /// front.
    std::function<std::vector<JobId>(int)> order;
    /// How the others finish soonest, as a sentence.
    std::string rule;
};

/// The cheapest of the choices, explained and traced.
Outcome bestFirstJob(const Instance& instance, const Context& context,
                     const FirstJobChoices& choices);

/// The longest job, then the others in file order; `reason` says why that is optimal, as LPT is.
Outcome longestJobFirst(const Instance& instance, const Context& context,
                        const std::string& reason);

std::vector<JobId> movedToFront(std::span<const JobId> order, int index);

} // namespace tempora::papers
