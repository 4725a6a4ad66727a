#include "core/search/exact/states/relaxation.h"

#include <numeric>

namespace tempora::exact {
namespace {

/// Stands for ending, as a first step.
constexpr Step kStop = Step::activity(kUnlimited - 1);
constexpr int kArcsForWork = 40;
constexpr int kRoundsBetweenDrops = 12;
/// With a wider gap between the bound and the best schedule, too few arcs would go.
constexpr double kGapForDrops = 0.02;

/// The cost of the steps without one job, as the diagram counts it; NaN if they cannot run.
double costWithout(const StateSpace& space, const Sequence& steps, JobId skipped) {
    const bounds::JobCosts& costs = space.problem().costs;
    std::vector<double> point = space.initial();
    StateSpace::Cursor cursor;
    Mark mark;
    double sum = 0;
    Time last = 0;
    for (const Step step : steps) {
        if (step.isJob() && step.id() == skipped) {
            continue;
        }
        space.load(cursor, mark, point.data());
        const Time end = space.run(cursor, step, mark, point.data());
        if (step.isJob()) {
            sum += costs.summed(step.id(), end);
            last = end;
        }
    }
    return sum + costs.peakWeight() * last;
}

/// What each job adds to the cost of the best schedule.
std::vector<double> marginalPrices(const StateSpace& space) {
    const Problem& problem = space.problem();
    std::vector<double> prices(problem.jobs);
    const std::optional<Schedule> best = problem.incumbent.schedule();
    if (!best || space.isMirrored() || !problem.costs.regular()) {
        return prices;
    }
    const double whole = costWithout(space, best->machines[0], kNone);
    for (JobId job = 0; job < problem.jobs; ++job) {
        const double added = whole - costWithout(space, best->machines[0], job);
        prices[job] =
            std::min(std::isfinite(added) ? added : 0, problem.instance.rejectionCost()[job]);
    }
    return prices;
}

} // namespace

bool Relaxation::applies(const StateSpace& space) {
    const Problem& problem = space.problem();
    return problem.pruning.bounds && space.relaxes() &&
           (!problem.costs.isBottleneck() ||
            (problem.costs.regular() && !problem.analysis.has(Feature::Rejection)));
}

Relaxation::Relaxation(const StateSpace& space, Diagram diagram, std::vector<double> prices)
    : problem_(space.problem()), diagram_(std::move(diagram)), prices_(marginalPrices(space)),
      ways_(diagram_.nodes.size()) {
    findWays();
    if (prices.empty()) {
        return;
    }
    const double marginal = root_;
    prices_.swap(prices);
    findWays();
    if (root_ < marginal) {
        prices_.swap(prices);
        findWays();
    }
}

double Relaxation::priceOf(JobSet jobs) const {
    double sum = -noise_;
    for (const JobId job : JobsOf(jobs)) {
        sum += prices_[job];
    }
    return sum;
}

double Relaxation::limit() const {
    const double cutoff = problem_.cutoff();
    if (!problem_.costs.isBottleneck()) {
        return cutoff;
    }
    Time latest = -kInfinity;
    for (JobId job = 0; job < problem_.jobs; ++job) {
        latest = std::max(latest, problem_.costs.deadline(job, cutoff));
    }
    return latest;
}

double Relaxation::bound() const {
    if (!problem_.costs.isBottleneck() || root_ == kInfinity) {
        return root_;
    }
    double least = kInfinity;
    for (JobId job = 0; job < problem_.jobs; ++job) {
        const Time end = std::max(root_, problem_.instance.start());
        least = std::min(least, problem_.costs.leastPeaked(job, {end, kInfinity}));
    }
    return least;
}

void Relaxation::findWays() {
    for (int node = static_cast<int>(ways_.size()) - 1; node >= 0; --node) {
        Ways ways{diagram_.nodes[node].stop, kInfinity, kStop};
        for (const Diagram::Arc& arc : diagram_.arcsOf(node)) {
            const double cost = along(arc);
            ways.second = std::min(ways.second, std::max(cost, ways.best));
            ways.first = cost < ways.best ? arc.step : ways.first;
            ways.best = std::min(ways.best, cost);
        }
        ways_[node] = ways;
    }
    noise_ = 0;
    for (const double price : prices_) {
        noise_ += std::abs(price) * problem_.jobs * std::numeric_limits<double>::epsilon();
    }
    allPrices_ = std::accumulate(prices_.begin(), prices_.end(), 0.0) - noise_;
    root_ = ways_[0].best + allPrices_;
}

std::vector<double> Relaxation::subgradient() const {
    std::vector<double> missing(problem_.jobs, 1);
    Step last = kStop;
    for (int node = 0; node != kNone;) {
        const Diagram::Arc* chosen = nullptr;
        double least = diagram_.nodes[node].stop;
        for (const Diagram::Arc& arc : diagram_.arcsOf(node)) {
            if (along(arc) < least && !(last.isJob() && arc.step == last)) {
                least = along(arc);
                chosen = &arc;
            }
        }
        node = chosen != nullptr ? chosen->to : kNone;
        last = chosen != nullptr ? chosen->step : kStop;
        if (last.isJob()) {
            --missing[last.id()];
        }
    }
    for (JobId job = 0; job < problem_.jobs; ++job) {
        if (prices_[job] >= problem_.instance.rejectionCost()[job]) {
            missing[job] = std::min(missing[job], 0.0);
        }
    }
    return missing;
}

void Relaxation::dropArcs() {
    const double useless = limit();
    if (useless == kInfinity || useless - root_ > kGapForDrops * std::abs(useless)) {
        return;
    }
    whole_ = false;
    const double room = useless - allPrices_;
    std::vector<double> behind(ways_.size(), kInfinity);
    behind[0] = 0;
    int kept = 0;
    for (int node = 0; node < std::ssize(ways_); ++node) {
        const int first = kept;
        for (const Diagram::Arc arc : diagram_.arcsOf(node)) {
            if (behind[node] + along(arc) < room) {
                behind[arc.to] = std::min(behind[arc.to], behind[node] + reduced(arc));
                diagram_.arcs[kept++] = arc;
            }
        }
        diagram_.nodes[node].firstArc = first;
        diagram_.nodes[node].endArc = kept;
    }
    diagram_.arcs.resize(kept);
    findWays();
}

void Relaxation::tighten(int rounds, Meter& meter) {
    const double useless = limit();
    std::vector<double> bestPrices = prices_;
    std::vector<double> direction(problem_.jobs);
    double best = root_;
    double stride = 1;
    int failures = 0;
    for (int round = 0; round < rounds && best < useless && stride > 0.002; ++round) {
        if (!meter.spend(std::ssize(diagram_.arcs) / kArcsForWork + std::ssize(ways_) / 16)) {
            break;
        }
        if (round % kRoundsBetweenDrops == kRoundsBetweenDrops - 1) {
            dropArcs();
        }
        // Keeping part of the last direction damps the zigzag.
        const std::vector<double> missing = subgradient();
        double length = 0;
        for (JobId job = 0; job < problem_.jobs; ++job) {
            direction[job] = missing[job] + 0.6 * direction[job];
            length += direction[job] * direction[job];
        }
        if (std::ranges::count(missing, 0.0) == problem_.jobs || root_ == kInfinity) {
            break;
        }
        const double target = std::min(useless + 0.002 * std::abs(useless),
                                       problem_.costs.isBottleneck() || useless == kInfinity
                                           ? best + 0.05 * std::abs(best) + 1e-3
                                           : kInfinity);
        const double step = stride * (target - root_) / std::max(length, 1.0);
        for (JobId job = 0; job < problem_.jobs; ++job) {
            prices_[job] = std::min(prices_[job] + step * direction[job],
                                    problem_.instance.rejectionCost()[job]);
        }
        findWays();
        if (root_ > best) {
            best = root_;
            bestPrices = prices_;
            failures = 0;
        } else if (++failures > 3 + rounds / 40) {
            stride *= 0.6;
            failures = 0;
        }
    }
    prices_ = std::move(bestPrices);
    findWays();
    if (!meter.exhausted()) {
        dropArcs();
    }
}

} // namespace tempora::exact
