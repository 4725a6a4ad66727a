#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/shape.h"
#include "core/timing/pricing.h"

namespace tempora::bounds {

/// The cost of the jobs decided so far.
struct Tally {
    /// Rejections included.
    double sum = 0;
    /// −∞ until a job runs.
    double peak = -kInfinity;
};

/// The objective as Σ summed(job) + peakWeight · max peaked(job). A fact of the Analysis.
class JobCosts {
public:
    explicit JobCosts(const Analysis& analysis);

    /// False where the solver chooses a due window or a start; every job then costs 0 here.
    [[nodiscard]] bool separable() const { return separable_; }
    /// Whether it is proved that no job's cost falls as the job ends later.
    [[nodiscard]] bool regular() const { return regular_; }
    /// Whether the peak is the last end, as with the makespan.
    [[nodiscard]] bool peakIsEnd() const { return peakIsEnd_; }
    /// Whether the objective is the largest of costs that differ by job.
    [[nodiscard]] bool isBottleneck() const { return peakWeight_ > 0 && !peakIsEnd_; }
    [[nodiscard]] bool hasSum() const { return hasSum_; }
    [[nodiscard]] double peakWeight() const { return peakWeight_; }

    [[nodiscard]] double summed(JobId job, Time end) const { return hasSum_ ? term(job, end) : 0; }
    [[nodiscard]] double peaked(JobId job, Time end) const {
        if (peakWeight_ == 0) {
            return 0;
        }
        return peakIsEnd_ ? end : term(job, end);
    }
    /// The least that these can be for an end within the range.
    [[nodiscard]] double leastSummed(JobId job, Range end) const {
        return hasSum_ ? leastTerm(job, end) : 0;
    }
    [[nodiscard]] double leastPeaked(JobId job, Range end) const {
        return isBottleneck() ? leastTerm(job, end) : peaked(job, end.least);
    }
    /// How fast `summed` grows with an end that is at least `from`, for regular costs.
    [[nodiscard]] Range slope(JobId job, Time from) const;
    /// For regular costs: `summed` at this end, and its least slope from there on.
    [[nodiscard]] std::pair<double, double> tangent(JobId job, Time end) const;
    /// The slope of `summed`, if that ends in a straight line; else 0.
    [[nodiscard]] double finalRate(JobId job) const;
    [[nodiscard]] double smithRatio(JobId job, Time work) const {
        return finalRate(job) > 0 ? work / finalRate(job) : kInfinity;
    }
    /// For regular costs: `peaked` is at least `limit` at any later end.
    [[nodiscard]] Time deadline(JobId job, double limit) const;

    /// False if the cost is undefined, which makes the schedule infeasible.
    bool add(Tally& tally, JobId job, Time end) const;
    [[nodiscard]] double value(Tally tally) const {
        return tally.sum + (tally.peak == -kInfinity ? 0 : peakWeight_ * tally.peak);
    }

private:
    friend class SmithSum;

    [[nodiscard]] double term(JobId job, Time end) const {
        return dueWindow_ ? windowCost(job, end) : jobCost(instance_, job, end);
    }
    [[nodiscard]] double leastTerm(JobId job, Range end) const;
    [[nodiscard]] Time windowOpens(JobId job) const;
    [[nodiscard]] double windowCost(JobId job, Time end) const;

    const Instance& instance_;
    Time horizon_ = kInfinity;
    double peakWeight_ = 0;
    bool separable_ = true;
    bool regular_ = true;
    bool peakIsEnd_ = false;
    bool hasSum_ = false;
    bool dueWindow_ = false;
};

/// A bound on summed regular costs. Each is at least its final line, and lines are least in Smith's
/// order on one machine as fast as all together, plus half of each job's own time (Eastman, Even
/// and Isaacs, 1964). A job that is not yet on its line there counts at its earliest end instead.
class SmithSum {
public:
    SmithSum(const JobCosts& costs, Time opens, double machines)
        : costs_(costs), opens_(opens), machines_(machines) {}

    /// In the order of `smithRatio`.
    void add(JobId job, Time work, Time tail, Time earliestEnd);
    [[nodiscard]] double value() const { return sum_; }

private:
    const JobCosts& costs_;
    Time opens_;
    double machines_;
    Time work_ = 0;
    double sum_ = 0;
};

} // namespace tempora::bounds
