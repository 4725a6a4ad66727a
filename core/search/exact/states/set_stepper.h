#pragma once

#include "core/search/exact/states/set_table.h"
#include "core/search/exact/subset_times.h"

namespace tempora::exact {

/// Bounds the end of each job that may follow a set of jobs. It works out what the jobs share only
/// once for each set, which makes it several times faster than the timer.
class SetTable::Stepper {
public:
    /// From the set's earliest time on, the job's end is at least `end` + `growth` · delay.
    struct Tangent {
        Time end = 0;
        double growth = 0;
    };

    explicit Stepper(const StateSpace& space);

    void enter(JobSet done, Time earliest);
    [[nodiscard]] Tangent next(JobId job) const {
        const Job& own = jobs_[job];
        const bool waits = own.release > now_;
        if (young_ && own.release < settled_) {
            return {youngEnd(job), 0};
        }
        const double scaled =
            waits ? own.scaledAtRelease : valueOf(effect_.scaled, scaled_, job, now_);
        const double added = waits ? own.addedAtRelease : valueOf(effect_.added, added_, job, now_);
        const double cumulative = valueOf(effect_.cumulative, cumulative_, job, sum_);
        const double outer = outer_[position_ * jobs_.size() + job];
        const Time work = (own.base * scaled * cumulative + added) * outer;
        const Slopes& slopes = slopes_[band_ * jobs_.size() + job];
        const double growth = 1 + (own.base * slopes.scaled * cumulative + slopes.added) * outer;
        const bool grows = !waits && growth > 0 && cumulative >= 0 && outer >= 0;
        return {work >= -kTolerance ? std::max(now_, own.release) + work : kInfinity,
                grows ? growth : 0};
    }

private:
    struct Job {
        Time base = 0;
        Time release = 0;
        double scaledAtRelease = 1;
        double addedAtRelease = 0;
    };
    /// The least from a band of times on.
    struct Slopes {
        double scaled = 0;
        double added = 0;
    };

    /// `shared` is NaN for a curve that depends on the job.
    static double valueOf(const Curve& curve, double shared, JobId job, double x) {
        return std::isnan(shared) ? curve.at(job, x) : shared;
    }
    [[nodiscard]] Time youngEnd(JobId job) const;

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
    double scaled_ = 1;
    double added_ = 0;
    double cumulative_ = 1;
    /// Whether a later time might lead to an earlier end.
    bool young_ = false;
};

} // namespace tempora::exact
