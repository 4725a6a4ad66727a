#pragma once

#include "core/search/exact/problem.h"

#include <optional>

namespace tempora::exact {

/// A bound for flow shops with any effects and regular costs. For each machine and each set of jobs
/// it holds the least cost of the other jobs if only that machine made them queue.
class FlowTables {
public:
    /// Nothing if they do not apply, are too large, or the budget ends first.
    static std::optional<FlowTables> build(const Problem& problem, Meter& meter);

    /// `free` has a time for each machine. The bound holds for schedules better than the best one.
    [[nodiscard]] double bound(JobSet done, const Time* free, Tally tally) const;

private:
    /// With the machine free at t, the open jobs' costs sum to at least sum + rate·t, and one of
    /// them is at least t + lateness past its date.
    struct Entry {
        double sum = kInfinity;
        double rate = kInfinity;
        Time lateness = kInfinity;
    };

    explicit FlowTables(const Problem& problem) : problem_(&problem) {}

    const Problem* problem_;
    /// By set, then by machine.
    std::vector<Entry> entries_;
};

} // namespace tempora::exact
