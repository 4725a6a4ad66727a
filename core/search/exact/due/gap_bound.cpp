#include "core/search/exact/due/gap_bound.h"

#include "core/engines/sorting.h"

#include <utility>

namespace tempora::exact {
namespace {

/// Above this many jobs, the table is filled too slowly to try many multipliers.
constexpr int kMostJobsTuned = 17;

class GapTable {
public:
    GapTable(const Problem& problem, const SubsetTimes& times)
        : problem_(problem), times_(times), due_(problem.instance.objective().due),
          earliness_(tabulate(problem.jobs, [&](JobId job) { return due_.earliness[job]; })),
          tardiness_(tabulate(problem.jobs, [&](JobId job) { return due_.tardiness[job]; })),
          opening_(problem.jobs * due_.position),
          width_(due_.size == 0.0 ? tardiness_[problem.allJobs] : problem.jobs * due_.width),
          ahead_(std::make_unique_for_overwrite<double[]>(problem.allJobs + 1)) {}

    bool tune(Meter& meter) {
        const double most = tardiness_[problem_.allJobs];
        const bool both = due_.from && due_.size > 0.0;
        for (int round = 0; round < (both ? 3 : 1) && problem_.jobs <= kMostJobsTuned; ++round) {
            if (due_.size > 0.0) {
                maximise(width_, {0, most}, meter);
            }
            if (due_.from) {
                // A free start makes time before the first job a gain unless its rate is at least
                // 0.
                maximise(opening_, {due_.freeStart ? 0 : -earliness_[problem_.allJobs], most},
                         meter);
            }
        }
        fill(meter);
        return !meter.exhausted();
    }

    [[nodiscard]] double bound(const PartialSchedule& partial) const {
        JobSet done = 0;
        Time last = problem_.instance.start();
        double cost = fixedCost();
        for (int depth = 1; depth <= partial.depth(); ++depth) {
            if (const Step step = partial.moveAt(depth).step; step.isJob()) {
                cost += rate(done) * (partial.end(step.id()) - last) - allowance(done, step.id());
                last = partial.end(step.id());
                done |= only(step.id());
            }
        }
        return cost + ahead_[done];
    }

private:
    [[nodiscard]] double rate(JobSet done) const {
        return std::min({earliness_[done] + opening_, width_, tardiness_[problem_.allJobs ^ done]});
    }
    [[nodiscard]] double allowance(JobSet done, JobId job) const {
        return due_.slack == 0 ? 0
                               : due_.slack * problem_.instance.machine(0).p[job] *
                                     (rate(done) - rate(done | only(job)));
    }
    [[nodiscard]] double fixedCost() const {
        return rate(0) * problem_.instance.start() +
               due_.from.value_or(0) * (problem_.jobs * due_.position - rate(0)) +
               due_.size.value_or(0) * (problem_.jobs * due_.width - width_);
    }

    /// Returns the bound on the whole.
    double fill(Meter& meter) {
        ahead_[problem_.allJobs] = 0;
        for (JobSet done = problem_.allJobs; done-- > 0;) {
            const JobSet open = problem_.allJobs ^ done;
            const double here = rate(done);
            double least = kInfinity;
            for (const JobId job : JobsOf(open)) {
                if ((problem_.predecessors[job] & open) == 0) {
                    const Range gap = times_.gap(done, job);
                    least = std::min(least, here * (here < 0 ? gap.most : gap.least) -
                                                allowance(done, job) + ahead_[done | only(job)]);
                }
            }
            ahead_[done] = least;
            if (done % 4096 == 4095 && !meter.spend(100 * problem_.jobs)) {
                return -kInfinity;
            }
        }
        return fixedCost() + ahead_[0];
    }

    /// By golden section. Any multiplier in the range is sound.
    void maximise(double& multiplier, Range range, Meter& meter) {
        constexpr double kGolden = 0.618033988749895;
        const auto valueAt = [&](double x) {
            multiplier = x;
            return fill(meter);
        };
        double inner = range.least + kGolden * (range.most - range.least);
        double best = valueAt(inner);
        for (int step = 0; step < 12 && !meter.exhausted(); ++step) {
            const double other = range.least + range.most - inner;
            const double value = valueAt(other);
            const double worse = value > best ? std::exchange(inner, other) : other;
            best = std::max(best, value);
            (worse < inner ? range.least : range.most) = worse;
        }
        multiplier = inner;
    }

    const Problem& problem_;
    const SubsetTimes& times_;
    const DueAssignment& due_;
    SubsetSums earliness_;
    SubsetSums tardiness_;
    /// What a unit of time costs by putting off the window, and by widening it.
    double opening_;
    double width_;
    /// By the set of jobs done.
    std::unique_ptr<double[]> ahead_;
};

} // namespace

bool gapBoundIsTight(const DueAssignment& due) {
    return !due.from && due.size.value_or(0) == 0 && due.slack >= 0 && due.slack <= 1;
}

ExtraBound gapBound(const Problem& problem, const SubsetTimes& times, Meter& meter) {
    auto table = std::make_shared<GapTable>(problem, times);
    if (!table->tune(meter)) {
        return {};
    }
    return [table](const PartialSchedule& partial) { return table->bound(partial); };
}

} // namespace tempora::exact
