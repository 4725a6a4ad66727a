#include "core/methods/papers/linear_rejection.h"

#include "core/engines/sorting.h"
#include "core/methods/papers/job_times.h"
#include "core/methods/papers/two_ends.h"

#include <algorithm>

namespace tempora::papers {
namespace {

/// Prices choices of jobs both ways, and keeps the best.
class Ledger {
public:
    Ledger(const Instance& instance, double laterRate)
        : instance_(instance), peak_(instance), laterRate_(laterRate) {}

    [[nodiscard]] double rate(int position) const {
        return position == 0 ? peak_.makespanRate : laterRate_;
    }

    /// Returns the linear cost without rejection.
    template <class TimeAt> double offer(const std::vector<JobId>& order, const TimeAt& timeAt) {
        accepted_.assign(instance_.jobCount(), 0);
        Time later = 0;
        for (int r = 0; r < std::ssize(order); ++r) {
            accepted_[order[r]] = 1;
            later += r == 0 ? 0 : timeAt(r, order[r]);
        }
        double rejection = 0;
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            rejection += accepted_[job] != 0 ? 0 : instance_.rejectionCost()[job];
        }
        const Time first = order.empty() ? 0 : instance_.start() + timeAt(0, order[0]);
        const double value = peak_({first, first + later}) + rejection;
        const double linear = rate(0) * first + laterRate_ * later;
        result.optimum = std::min(result.optimum, linear + rejection);
        if (value < result.best.value) {
            result.best = {order, value};
        }
        if (value < kInfinity && instance_.jobCount() <= kMostJobsTraced) {
            result.met.push_back({order, value});
        }
        return linear;
    }

    LinearRejection result;

private:
    const Instance& instance_;
    PeakCost peak_;
    double laterRate_;
    std::vector<char> accepted_;
};

/// Where the ceiling on rejection costs starts, and the height at which it stops mattering.
struct CostScale {
    double least = 0;
    double most = 0;
};

CostScale scaleOf(const Instance& instance, const CostMatrix& times, const Ledger& ledger) {
    const int n = instance.jobCount();
    std::vector<double> cheapest =
        tabulate(n, [&](JobId j) { return instance.rejectionCost()[j]; });
    CostScale scale{.most = ledger.rate(0) * instance.start()};
    double smallest = kInfinity;
    const auto note = [&](double cost) {
        if (cost > 0 && cost < kInfinity) {
            smallest = std::min(smallest, cost);
            scale.most += cost;
        }
    };
    std::ranges::for_each(cheapest, note);
    for (int r = 0; r < n; ++r) {
        for (JobId job = 0; job < n; ++job) {
            const double cost = ledger.rate(r) * times(r, job);
            note(cost);
            cheapest[job] = cost < cheapest[job] ? cost : cheapest[job];
        }
    }
    for (const double cost : cheapest) {
        scale.least += cost < kInfinity ? cost : 0;
    }
    scale.least = std::max(scale.least, smallest < kInfinity ? smallest : 1);
    return scale;
}

} // namespace

LinearRejection rejectByThreshold(const Instance& instance, double laterRate) {
    Ledger ledger(instance, laterRate);
    const std::vector<Time> p = normalTimes(instance);
    const JobValues& rejection = instance.rejectionCost();
    const std::vector<double> extraIfFirst = tabulate(instance.jobCount(), [&](JobId job) {
        return ledger.rate(0) * p[job] - std::min(rejection[job], laterRate * p[job]);
    });
    std::vector<JobId> order;
    const auto timeAt = [&](int /*position*/, JobId job) { return p[job]; };
    ledger.offer(order, timeAt);
    order.push_back(
        static_cast<JobId>(std::ranges::min_element(extraIfFirst) - extraIfFirst.begin()));
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (job != order[0] && laterRate * p[job] < rejection[job]) {
            order.push_back(job);
        }
    }
    ledger.offer(order, timeAt);
    return std::move(ledger.result);
}

LinearRejection rejectByAssignment(const Instance& instance, const CostMatrix& times,
                                   double laterRate, const Deadline& deadline) {
    // A job that must run needs a finite rejection cost here, and a huge one would round the times
    // away. So all are cut to a ceiling, which is raised until the optimum stays below it: that
    // optimum then rejects no job whose cost was cut.
    constexpr double kHeadroom = 256;
    const int n = instance.jobCount();
    Ledger ledger(instance, laterRate);
    const CostScale scale = scaleOf(instance, times, ledger);
    std::vector<double> row(n);
    for (double ceiling = kHeadroom * scale.least; ceiling < kInfinity;) {
        const std::vector<double> saving = tabulate(
            n, [&](JobId job) { return std::min(instance.rejectionCost()[job], ceiling); });
        GrowingAssignment positions(n, n);
        ledger.result.met.clear();
        double cutOptimum = kInfinity;
        for (int r = 0; r <= n; ++r) {
            double linear = ledger.offer(positions.current().columnOf, times);
            for (JobId job = 0; job < n; ++job) {
                linear += positions.current().rowOf[job] == kUnassigned ? saving[job] : 0;
                row[job] = r < n ? ledger.rate(r) * times(r, job) - saving[job] : kInfinity;
            }
            cutOptimum = std::min(cutOptimum, linear);
            if (r == n || positions.addRow(row) == kUnassigned) {
                break;
            }
            if (deadline.reached()) {
                ledger.result.finished = false;
                return std::move(ledger.result);
            }
        }
        if (cutOptimum < ceiling || ceiling > 2 * scale.most) {
            return std::move(ledger.result);
        }
        ceiling = kHeadroom * cutOptimum;
    }
    ledger.result.finished = false;
    return std::move(ledger.result);
}

} // namespace tempora::papers
