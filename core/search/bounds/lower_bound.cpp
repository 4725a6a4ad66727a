#include "core/search/bounds/lower_bound.h"

#include "core/engines/assignment.h"
#include "core/engines/sorting.h"
#include "core/search/bounds/due_bound.h"
#include "core/search/bounds/granularity.h"
#include "core/search/bounds/job_costs.h"
#include "core/search/bounds/packing.h"

#include <cmath>
#include <queue>

namespace tempora::bounds {
namespace {

constexpr int kMostJobsAssigned = 300;

/// Bounds from one stage, each a problem of the catalogue.
class StageBound {
public:
    StageBound(const Analysis& analysis, const Stage& stage, const Deadline& deadline)
        : analysis_(analysis), instance_(analysis.instance()), costs_(analysis.fact<JobCosts>()),
          stage_(stage), deadline_(deadline), kind_(instance_.objective().kind),
          count_(static_cast<int>(stage.mandatory.size())) {}

    [[nodiscard]] double value() const {
        const double weight = costs_.peakWeight();
        double optional = 0;
        double byLoad = 0;
        double leastPeak = 0;
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            const double rejection = instance_.rejectionCost()[job];
            const double load = weight * stage_.times[job] / stage_.capacity;
            const double summed = costs_.leastSummed(job, from(stage_.alone(job)));
            optional += rejection < kInfinity ? std::min(rejection, summed) : 0;
            byLoad += std::min(rejection, summed + load);
            leastPeak = count_ > 0
                            ? 0
                            : std::min(leastPeak, costs_.leastPeaked(job, from(stage_.alone(job))));
        }
        const double peak = weight == 0 ? 0 : weight * (count_ > 0 ? largest() : leastPeak);
        const double whole = optional + (costs_.hasSum() ? sum() : 0) + peak;
        return costs_.peakIsEnd() ? std::max(whole, byLoad) : whole;
    }

private:
    static Range from(Time end) { return {end, kInfinity}; }

    /// The jobs that must run, by rising key.
    template <class Key> [[nodiscard]] std::vector<JobId> by(const Key& key) const {
        std::vector<JobId> order =
            risingOrder(tabulate(count_, [&](int k) { return key(stage_.mandatory[k]); }));
        for (JobId& job : order) {
            job = stage_.mandatory[job];
        }
        return order;
    }
    [[nodiscard]] std::vector<JobId> byDueDate() const {
        return by([&](JobId job) { return instance_.due()[job]; });
    }

    [[nodiscard]] double largest() const {
        Time last = stage_.ends.back();
        if (!deadline_.reached()) {
            last = std::max(last, packedLastEnd(analysis_, stage_, deadline_));
        }
        if (!deadline_.reached() && (analysis_.has(Feature::Release) || instance_.isFlowShop() ||
                                     !instance_.precedence().empty())) {
            last = std::max(last, preemptiveLateness(JobValues(0.0)));
        }
        last = analysis_.fact<Granularity>().roundTime(last);
        double alone = -kInfinity;
        double atEnd = kInfinity;
        for (const JobId job : stage_.mandatory) {
            alone = std::max(alone, costs_.leastPeaked(job, from(stage_.alone(job))));
            atEnd = std::min(atEnd, costs_.leastPeaked(job, from(last)));
        }
        double peak = std::max(alone, atEnd);
        if (kind_ == ObjectiveKind::MaxLateness && !deadline_.reached()) {
            peak = std::max(peak, preemptiveLateness(instance_.due()));
            const std::vector<JobId> order = byDueDate();
            for (int k = 0; k < count_; ++k) {
                peak = std::max(peak, stage_.ends[k] - instance_.due()[order[k]]);
            }
        } else if (kind_ == ObjectiveKind::MaxCost && costs_.regular()) {
            peak = std::max(peak, cheapestLast());
        }
        return peak;
    }

    /// Jackson's rule with interruptions, on one machine as fast as all together.
    [[nodiscard]] Time preemptiveLateness(const JobValues& due) const {
        const std::vector<JobId> arrivals = by([&](JobId job) { return stage_.heads[job]; });
        // The delivery time, and the work that is left.
        std::priority_queue<std::pair<Time, Time>> waiting;
        Time now = 0;
        Time lateness = -kInfinity;
        for (int next = 0; next <= count_; ++next) {
            const Time until = next < count_ ? stage_.heads[arrivals[next]] : kInfinity;
            while (!waiting.empty() && now < until) {
                const auto [delivery, work] = waiting.top();
                waiting.pop();
                now += work;
                if (now > until) {
                    waiting.emplace(delivery, now - until);
                } else {
                    lateness = std::max(lateness, now + delivery);
                }
            }
            if (next < count_) {
                const JobId job = arrivals[next];
                waiting.emplace(stage_.tails[job] - due[job], stage_.times[job] / stage_.capacity);
                now = until;
            }
        }
        return lateness;
    }

    /// Lawler's rule, for as many steps as time allows: each step's least cost is a bound.
    [[nodiscard]] double cheapestLast() const {
        std::vector<JobId> open = stage_.mandatory;
        Time work = 0;
        for (const JobId job : open) {
            work += stage_.times[job];
        }
        double peak = -kInfinity;
        for (double spent = 0; !open.empty() && spent < 4e6 && !deadline_.reached();
             spent += std::ssize(open)) {
            const Time end = stage_.opens + std::max(0.0, work) / stage_.capacity;
            const std::vector<double> cost = tabulate(static_cast<int>(open.size()), [&](int k) {
                return costs_.leastPeaked(open[k], from(std::max(end + stage_.tails[open[k]],
                                                                 stage_.ends[open.size() - 1])));
            });
            const auto last = std::ranges::min_element(cost) - cost.begin();
            peak = std::max(peak, cost[last]);
            work -= stage_.times[open[last]];
            open.erase(open.begin() + last);
        }
        return peak;
    }

    [[nodiscard]] double sum() const {
        double best = 0;
        for (const JobId job : stage_.mandatory) {
            best += costs_.leastSummed(job, from(stage_.alone(job)));
        }
        for (const auto bound : {&StageBound::matched, &StageBound::bySmithsRule,
                                 &StageBound::lateWeight, &StageBound::assigned}) {
            best = deadline_.reached() ? best : std::max(best, (this->*bound)());
        }
        return best;
    }

    /// The earliest ends go to the heaviest or the most urgent jobs.
    [[nodiscard]] double matched() const {
        const bool dated = kind_ == ObjectiveKind::WeightedTardiness;
        if (kind_ == ObjectiveKind::LateJobs) {
            return 0;
        }
        const std::vector<JobId> order =
            dated ? byDueDate() : by([&](JobId job) { return -instance_.weight()[job]; });
        double total = 0;
        for (int k = 0; k < count_; ++k) {
            total += dated ? instance_.weight().least() *
                                 std::max(0.0, stage_.ends[k] - instance_.due()[order[k]])
                           : costs_.summed(order[k], stage_.ends[k]);
        }
        return total;
    }

    [[nodiscard]] double bySmithsRule() const {
        const std::vector<JobId> order =
            by([&](JobId job) { return costs_.smithRatio(job, stage_.times[job]); });
        SmithSum total(costs_, stage_.opens, stage_.capacity);
        for (const JobId job : order) {
            total.add(job, stage_.times[job], stage_.tails[job], stage_.alone(job));
        }
        return total.value();
    }

    /// Moore's rule, where part of a job may be late for its share of the weight.
    [[nodiscard]] double lateWeight() const {
        if (kind_ != ObjectiveKind::LateJobs) {
            return 0;
        }
        // Minus the weight for a unit of work, and the work that is still on time.
        std::priority_queue<std::pair<double, Time>> kept;
        double late = 0;
        Time work = 0;
        for (const JobId job :
             by([&](JobId id) { return instance_.due()[id] - stage_.tails[id]; })) {
            const Time due = instance_.due()[job];
            if (exceeds(stage_.alone(job), due)) {
                late += instance_.weight()[job];
            } else if (stage_.times[job] > 0) {
                kept.emplace(-instance_.weight()[job] / stage_.times[job], stage_.times[job]);
                work += stage_.times[job];
                const Time leeway = 2 * kTolerance * (1 + std::abs(instance_.due().most()));
                const Time room =
                    (due + leeway - stage_.tails[job] - stage_.opens) * stage_.capacity;
                while (work > room && !kept.empty()) {
                    const auto [rate, size] = kept.top();
                    const Time dropped = std::min(size, work - room);
                    kept.pop();
                    late -= rate * dropped;
                    work = dropped < size ? room : work - size;
                    if (dropped < size) {
                        kept.emplace(rate, size - dropped);
                    }
                }
            }
        }
        return late;
    }

    [[nodiscard]] double assigned() const {
        if (count_ > kMostJobsAssigned || count_ == 0) {
            return 0;
        }
        CostMatrix matrix(count_, count_);
        for (int row = 0; row < count_; ++row) {
            const JobId job = stage_.mandatory[row];
            for (int k = 0; k < count_; ++k) {
                matrix(row, k) = costs_.summed(job, std::max(stage_.alone(job), stage_.ends[k]));
            }
        }
        const Assignment best = solveAssignment(matrix, deadline_);
        return best.optimal() ? best.cost : 0;
    }

    const Analysis& analysis_;
    const Instance& instance_;
    const JobCosts& costs_;
    const Stage& stage_;
    const Deadline& deadline_;
    ObjectiveKind kind_;
    int count_;
};

} // namespace

double lowerBound(const Analysis& analysis, const Deadline& deadline) {
    const ObjectiveKind kind = analysis.instance().objective().kind;
    double best =
        kind == ObjectiveKind::MaxLateness || kind == ObjectiveKind::MaxCost ? -kInfinity : 0;
    forEachStage(analysis, deadline, [&](const Stage& stage) {
        const double bound = kind == ObjectiveKind::DueAssignment
                                 ? dueBound(analysis, stage, deadline)
                                 : StageBound(analysis, stage, deadline).value();
        // A bound that overflows proves nothing that could be shown.
        best = std::isfinite(bound) ? std::max(best, bound) : best;
    });
    return analysis.fact<Granularity>().roundValue(best);
}

} // namespace tempora::bounds
