#pragma once

#include "core/search/exact/problem.h"

#include <optional>

namespace tempora::exact {

/// The sum of a number for each job over any set of up to 32 jobs, by two look-ups.
class SubsetSums {
public:
    explicit SubsetSums(std::span<const double> values);

    double operator[](JobSet set) const {
        return low_[set & (low_.size() - 1)] + high_[set >> split_];
    }

private:
    unsigned split_;
    std::vector<double> low_;
    std::vector<double> high_;
};

/// For one machine or a flow shop in which every job runs: the range of each job's actual time
/// after each set of jobs, whatever their order.
class SubsetTimes {
public:
    /// Whether there is one machine, which never waits, and each job always takes the same time.
    static bool areConstant(const Problem& problem);
    static bool fits(const Problem& problem);
    /// Nothing if the budget ends first.
    static std::optional<SubsetTimes> build(const Problem& problem, Meter& meter);

    [[nodiscard]] Range time(JobSet done, JobId job, MachineId machine = 0) const {
        return free_.empty() ? times_[job] : times_[(done * jobs_ + job) * machines_ + machine];
    }
    /// On one machine: from the end of the job before to this job's end.
    [[nodiscard]] Range gap(JobSet done, JobId job) const {
        const Range own = time(done, job);
        return {own.least, waits_ ? kInfinity : own.most};
    }
    /// When the machine is through with these jobs; only where times are not constant. The range is
    /// empty for a set that precedence rules out.
    [[nodiscard]] Range free(JobSet done, MachineId machine) const {
        return free_[done * machines_ + machine];
    }
    /// No job ends later; it may be infinite.
    [[nodiscard]] Time lastEnd() const { return lastEnd_; }

private:
    explicit SubsetTimes(const Problem& problem);
    void extend(const Problem& problem, JobSet done, std::span<const Range> anywhere);

    std::size_t jobs_;
    std::size_t machines_;
    bool waits_;
    Time lastEnd_ = 0;
    std::vector<Range> times_;
    std::vector<Range> free_;
};

} // namespace tempora::exact
