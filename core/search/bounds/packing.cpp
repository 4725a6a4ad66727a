#include "core/search/bounds/packing.h"

#include "core/engines/sorting.h"
#include "core/search/bounds/granularity.h"
#include "core/search/bounds/reach.h"

#include <cmath>

namespace tempora::bounds {
namespace {

/// The sizes of the jobs that must run, greatest first.
class Sizes {
public:
    explicit Sizes(const Stage& stage) : sums_{0} {
        const std::vector<Time> times =
            tabulate(static_cast<int>(stage.mandatory.size()),
                     [&](int k) { return stage.times[stage.mandatory[k]]; });
        for (const int k : fallingOrder(times)) {
            sizes_.push_back(times[k]);
            sums_.push_back(sums_.back() + times[k]);
        }
    }

    [[nodiscard]] Time total() const { return sums_.back(); }
    [[nodiscard]] Time least() const { return sizes_.back(); }

    /// Martello and Toth's (1990) L2, and a count of the items of which only so many fit.
    [[nodiscard]] double leastBins(Time capacity) const {
        const auto above = [&](Time size) {
            return std::ranges::lower_bound(sizes_, size, std::greater{}) - sizes_.begin();
        };
        capacity *= 1 + 1e-12;
        const auto large = above(capacity / 2);
        double bins = std::max(static_cast<double>(large), std::ceil(total() / capacity));
        auto lonely = large;
        for (auto count = large + 1; count <= std::ssize(sizes_) && sizes_[count - 1] > 0;
             ++count) {
            const Time smallest = sizes_[count - 1];
            while (lonely > 0 && sizes_[lonely - 1] <= capacity - smallest) {
                --lonely;
            }
            bins = std::max(
                {bins,
                 static_cast<double>(lonely) + std::ceil((sums_[count] - sums_[lonely]) / capacity),
                 std::ceil(static_cast<double>(count) / std::floor(capacity / smallest))});
        }
        return bins;
    }

    /// Of the k·m + r greatest, some r machines hold r·(k + 1) (Haouari, Gharbi and Jemmali, 2006).
    [[nodiscard]] Time crowdedLoad(int machines) const {
        Time load = 0;
        for (int count = 1; count <= std::ssize(sizes_); ++count) {
            const int crowded = (count - 1) % machines + 1;
            const int held = crowded * ((count - 1) / machines + 1);
            load = std::max(load, (sums_[count] - sums_[count - held]) / crowded);
        }
        return load;
    }

private:
    std::vector<Time> sizes_;
    std::vector<Time> sums_;
};

Time parallelLoad(const Sizes& sizes, int machines, Time unit, const Deadline& deadline) {
    Time load = Granularity::roundUp(sizes.crowdedLoad(machines), unit);
    // Each load at which the jobs provably do not fit is a bound.
    Time stride = unit > 0 ? unit * std::exp2(std::ceil(std::log2(1 + load / unit / 4))) : load / 4;
    for (int round = 0; round < 40 && load > 0 && stride >= unit && !deadline.reached(); ++round) {
        if (sizes.leastBins(load + stride - unit) > machines) {
            load += stride;
        } else {
            stride /= 2;
        }
    }
    return load;
}

} // namespace

WorkClock::WorkClock(const Analysis& analysis, Time most) {
    const Instance& instance = analysis.instance();
    const Downtime& downtime = instance.machine(0).downtime;
    if (instance.machineCount() == 1 && downtime &&
        1.0 * std::ssize(downtime.periods) * instance.jobCount() <= 2e7) {
        downtime_ = &downtime;
    }
    // No bound from here lies past this time, so neither does a step that could undercut one.
    const Time stretch = downtime.isPeriodic() ? 2 + 2 * downtime.rest / downtime.work : 1;
    const Time last = std::max(instance.start(), instance.release().most()) + downtime.work +
                      downtime.rest + (downtime.periods.empty() ? 0 : downtime.periods.back().to) +
                      2 * stretch * most;
    leeway_ = 2 * kTolerance * (1 + last);
    if (leeway_ < analysis.fact<Granularity>().timeUnit() / 2) {
        leeway_ = 0;
    }
}

Time WorkClock::whenDone(Time start, Time work) const {
    if (downtime_ == nullptr) {
        return start + work;
    }
    const double periods = downtime_->isPeriodic() ? 2 + work / downtime_->work
                                                   : static_cast<double>(downtime_->periods.size());
    const Time sure = work - 2 * periods * leeway_;
    return sure > 0 ? endAround(*downtime_, start, sure, true) : start;
}

Time packedLastEnd(const Analysis& analysis, const Stage& stage, const Deadline& deadline) {
    const Instance& instance = analysis.instance();
    const Downtime& downtime = instance.machine(0).downtime;
    const bool periodic = downtime.isPeriodic() && !downtime.resumable;
    const bool recurs = instance.activityCount() == 1 &&
                        instance.activity(0).use == Use::Recurring &&
                        instance.activityOn(0, 0).allowed;
    if (instance.isFlowShop() || stage.mandatory.empty() ||
        !(stage.machines > 1 || periodic || recurs)) {
        return 0;
    }
    const Sizes sizes(stage);
    if (stage.machines > 1) {
        return stage.opens + parallelLoad(sizes, stage.machines,
                                          analysis.fact<Granularity>().timeUnit(), deadline);
    }
    const WorkClock clock(analysis, sizes.total());
    if (periodic) {
        const Time room = clock.room(downtime.work);
        const double full = std::max(0.0, sizes.leastBins(room) - 1);
        const Time rest = std::clamp(sizes.total() - full * room,
                                     std::min(sizes.least(), downtime.work), downtime.work);
        return full * (downtime.work + downtime.rest) + rest - clock.room(0);
    }
    const Activity& rules = instance.activity(0);
    const Time duration = std::max(0.0, analysis.fact<Reach>().duration(0, 0).least);
    const Time span = std::min(rules.latestStart, rules.latestEnd - duration);
    if (!(span > 0 && span < kInfinity)) {
        return 0;
    }
    const double groups = sizes.leastBins(span + 2 * kTolerance * (1 + span + duration));
    return stage.opens + sizes.total() + std::max(0.0, groups - 1) * duration;
}

} // namespace tempora::bounds
