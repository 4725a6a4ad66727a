#include "core/search/bounds/due_bound.h"

#include "core/engines/matching.h"
#include "core/engines/sorting.h"
#include "core/search/bounds/reach.h"
#include "core/timing/due_window.h"

namespace tempora::bounds {
namespace {

/// The best window for ends that are as early as can be, and cost little when tardy. Where the
/// first job must end soon, that counts as well.
double byEnds(const Analysis& analysis, const Stage& stage) {
    using enum Feature;
    const Instance& instance = analysis.instance();
    const DueAssignment& due = instance.objective().due;
    const Range allowance = interval::point(due.slack) * rangeOf(instance.machine(0).p, kNone);
    std::vector<DuePoint> points;
    points.reserve(stage.ends.size());
    for (const Time end : stage.ends) {
        points.push_back({end - allowance.most, 0, due.tardiness.least()});
    }
    if (due.aggregate != Aggregate::Sum && !points.empty()) {
        // Of the k dearest jobs, one ends after the work of all.
        const std::vector<int> dearest =
            fallingOrder(tabulate(static_cast<int>(points.size()),
                                  [&](int k) { return due.tardiness[stage.mandatory[k]]; }));
        points.erase(points.begin(), points.end() - 1);
        Time work = 0;
        for (std::size_t k = 0; k < dearest.size(); ++k) {
            const JobId job = stage.mandatory[dearest[k]];
            work += stage.times[job];
            if (k % (dearest.size() / 500 + 1) == 0) {
                points.push_back(
                    {stage.opens + work / stage.capacity - allowance.most, 0, due.tardiness[job]});
            }
        }
        if (analysis.features().within({Precedence, Position, Added, Scaled, Cumulative, Factor})) {
            const Effect& effect = *instance.machine(0).effect;
            const Time first = EffectRange(effect, {.age = interval::point(instance.start())})
                                   .time(kNone, baseTimeRange(instance.machine(0), kNone))
                                   .most;
            if (first < kInfinity) {
                points.push_back(
                    {instance.start() + first - allowance.least, due.earliness.least(), 0});
            }
        }
    }
    return points.empty() ? 0 : dueCost(due, points, bestWindow(due, points)).total;
}

/// By k: the sum of the k least values.
std::vector<double> leastSums(const JobValues& values, int jobs) {
    const std::vector<double> all = tabulate(jobs, [&](JobId job) { return values[job]; });
    std::vector<double> sums{0};
    for (const JobId job : risingOrder(all)) {
        sums.push_back(sums.back() + all[job]);
    }
    return sums;
}

/// The time between two ends costs the least of three rates: through the early jobs before it, the
/// window's width, or the tardy jobs after it. These positional weights are matched with the times.
/// For a fixed opening or size, any rate may stand in for its unit cost, as a Lagrange multiplier.
double byPositions(const Instance& instance, const Stage& stage, const Deadline& deadline) {
    const DueAssignment& due = instance.objective().due;
    const int jobs = instance.jobCount();
    const std::vector<double> early = leastSums(due.earliness, jobs);
    const std::vector<double> tardy = leastSums(due.tardiness, jobs);
    const double most = tardy.back();
    const int steps = jobs <= 5000 ? 12 : 2;
    const auto rates = [&](bool fixed, double cost) {
        return fixed ? tabulate(steps + 1, [&](int i) { return most * i / steps; })
                     : std::vector{cost};
    };
    std::vector<Time> times;
    for (const JobId job : fallingOrder(stage.times)) {
        times.push_back(stage.times[job]);
    }
    double best = 0;
    for (const double opening : rates(due.from.has_value(), jobs * due.position)) {
        for (const double width : rates(due.size > 0.0, due.size ? most : jobs * due.width)) {
            if (deadline.reached()) {
                return best;
            }
            std::vector<double> weights = tabulate(jobs, [&](int k) {
                return std::min({early[k] + opening, width, tardy[jobs - k]});
            });
            const double fixed =
                weights[0] * stage.opens +
                due.from.value_or(0) * (jobs * due.position - weights[0]) +
                due.size.value_or(0) * (jobs * due.width - width) -
                std::abs(due.slack) * instance.machine(0).p.most() * std::min(width, most);
            best = std::max(best, fixed + leastMatchingCost(weights, times));
        }
    }
    return best;
}

} // namespace

double dueBound(const Analysis& analysis, const Stage& stage, const Deadline& deadline) {
    const Instance& instance = analysis.instance();
    // In a flow shop, only the last machine keeps the ends apart.
    const bool oneQueue = stage.machines == 1 && !analysis.has(Feature::Rejection) &&
                          (!instance.isFlowShop() || stage.last);
    const bool sums = instance.objective().due.aggregate == Aggregate::Sum;
    return std::max(byEnds(analysis, stage),
                    oneQueue && sums ? byPositions(instance, stage, deadline) : 0);
}

} // namespace tempora::bounds
