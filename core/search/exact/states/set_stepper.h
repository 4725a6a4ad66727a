#pragma once

#include "core/search/exact/states/set_table.h"

namespace tempora::exact {

/// Bounds the end of each job that may follow a set of jobs. It works out what the jobs share only
/// once for each set, which makes it several times faster than the timer.
class SetTable::Stepper {
public:
    explicit Stepper(const StateSpace& space);

    void enter(JobSet done, Time earliest);
    /// Q after the set that was entered.
    [[nodiscard]] double sum() const { return sum_; }
    /// Infinite if the job cannot run there.
    [[nodiscard]] Time end(JobId job) const {
        const Job& own = jobs_[job];
        if (own.release > now_ || young_) {
            return unusualEnd(job);
        }
        return endFrom(job, now_, scaled_.at(job, now_), added_.at(job, now_));
    }
    /// From the set's earliest time on, a delay puts off the job's end by at least this multiple.
    [[nodiscard]] double growth(JobId job) const {
        const double cumulative = cumulative_.at(job, sum_);
        const double outer = outer_[position_ * jobs_.size() + job];
        const Slopes& slopes = slopes_[band_ * jobs_.size() + job];
        const double rate =
            1 + (jobs_[job].base * slopes.scaled * cumulative + slopes.added) * outer;
        return !young_ && jobs_[job].release <= now_ && rate > 0 && cumulative >= 0 && outer >= 0
                   ? rate
                   : 0;
    }
    /// The job's summed cost at this end, and its least slope from there on.
    [[nodiscard]] std::pair<double, double> cost(JobId job, Time end) const {
        const Job& own = jobs_[job];
        if (costs_.hasSum() && !linear_) {
            return costs_.tangent(job, end);
        }
        const double rate = end >= own.due ? own.rate : 0;
        return {rate * (end - own.due), rate};
    }

private:
    struct Job {
        Time base = 0;
        Time release = 0;
        double scaledAtRelease = 1;
        double addedAtRelease = 0;
        /// If costs are linear: 0 up to `due`, and growing at `rate` from there.
        double rate = 0;
        Time due = 0;
    };
    /// One of the effect's curves, with its value at the present point if all jobs share that.
    struct Part {
        Part(const Curve& source, double absent)
            : curve(source), byJob(source && source.dependsOnJob()), shared(absent) {}

        void moveTo(double x) { shared = curve && !byJob ? curve.at(0, x) : shared; }
        [[nodiscard]] double at(JobId job, double x) const {
            return byJob ? curve.at(job, x) : shared;
        }

        const Curve& curve;
        bool byJob;
        double shared;
    };
    /// The least from a band of times on.
    struct Slopes {
        double scaled = 0;
        double added = 0;
    };

    [[nodiscard]] Time endFrom(JobId job, Time start, double scaled, double added) const {
        const Time work = (jobs_[job].base * scaled * cumulative_.at(job, sum_) + added) *
                          outer_[position_ * jobs_.size() + job];
        return work >= -kTolerance ? start + work : kInfinity;
    }
    [[nodiscard]] Time unusualEnd(JobId job) const;

    const bounds::JobCosts& costs_;
    bool linear_;
    const Effect& effect_;
    Time settled_;
    SubsetSums sums_;
    std::vector<Job> jobs_;
    /// The position's factor times the job's: by position, then by job.
    std::vector<double> outer_;
    std::vector<Time> bands_;
    /// By band, then by job.
    std::vector<Slopes> slopes_;

    std::size_t position_ = 0;
    std::size_t band_ = 0;
    Time now_ = 0;
    double sum_ = 0;
    Part scaled_{effect_.scaled, 1};
    Part added_{effect_.added, 0};
    Part cumulative_{effect_.cumulative, 1};
    /// Whether a later time might lead to an earlier end.
    bool young_ = false;
};

} // namespace tempora::exact
