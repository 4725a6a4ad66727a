#include "core/search/bounds/job_costs.h"

#include "core/search/bounds/reach.h"

#include <cmath>

namespace tempora::bounds {
namespace {

constexpr int kMostCostsProvedSingly = 2000;

bool neverFalls(const Instance& instance, const Reach& reach) {
    const Formula& cost = instance.objective().maxCost.cost;
    const auto holds = [&](JobId job, Time first) {
        return shapeOf(cost, {first, reach.horizon()}, job).neverFalls;
    };
    if (holds(kNone, instance.start())) {
        return true;
    }
    if (instance.jobCount() > kMostCostsProvedSingly) {
        return false;
    }
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (!holds(job, instance.start())) {
            return false;
        }
    }
    return true;
}

} // namespace

JobCosts::JobCosts(const Analysis& analysis) : instance_(analysis.instance()) {
    const Objective& objective = instance_.objective();
    switch (objective.kind) {
    case ObjectiveKind::Makespan:
        peakWeight_ = 1;
        peakIsEnd_ = true;
        break;
    case ObjectiveKind::Combined:
        peakWeight_ = objective.makespan;
        peakIsEnd_ = peakWeight_ > 0;
        hasSum_ = objective.total > 0;
        break;
    case ObjectiveKind::DueAssignment:
        regular_ = false;
        separable_ = objective.due.from && objective.due.size && !objective.due.freeStart;
        dueWindow_ = separable_;
        hasSum_ = separable_ && objective.due.aggregate == Aggregate::Sum;
        peakWeight_ = separable_ && !hasSum_ ? 1 : 0;
        break;
    case ObjectiveKind::MaxCost:
        horizon_ = analysis.fact<Reach>().horizon();
        regular_ = neverFalls(instance_, analysis.fact<Reach>());
        peakWeight_ = 1;
        break;
    case ObjectiveKind::MaxLateness:
        peakWeight_ = 1;
        break;
    default:
        hasSum_ = true;
    }
}

Time JobCosts::windowOpens(JobId job) const {
    const DueAssignment& due = instance_.objective().due;
    return *due.from + due.slack * instance_.machine(0).p[job];
}

double JobCosts::windowCost(JobId job, Time end) const {
    const DueAssignment& due = instance_.objective().due;
    const Time opens = windowOpens(job);
    const double penalty = std::max(
        {0.0, due.earliness[job] * (opens - end), due.tardiness[job] * (end - opens - *due.size)});
    const double position = due.position * *due.from;
    const double width = due.width * *due.size;
    return due.aggregate == Aggregate::Peak ? std::max({penalty, position, width})
                                            : penalty + position + width;
}

double JobCosts::leastTerm(JobId job, Range end) const {
    if (dueWindow_) {
        return windowCost(job, std::max(end.least, std::min(windowOpens(job), end.most)));
    }
    if (!regular_) {
        return -kInfinity;
    }
    // Nothing is proved of a cost past the horizon, where no job ends.
    const double cost = jobCost(instance_, job, std::min(end.least, horizon_));
    return std::isnan(cost) ? -kInfinity : cost;
}

Range JobCosts::slope(JobId job, Time from) const {
    const Objective& objective = instance_.objective();
    const double weight = instance_.weight()[job];
    switch (objective.kind) {
    case ObjectiveKind::TotalCompletion:
        return {1, 1};
    case ObjectiveKind::WeightedCompletion:
        return {weight, weight};
    case ObjectiveKind::WeightedTardiness:
        return {from >= instance_.due()[job] ? weight : 0, weight};
    case ObjectiveKind::Combined: {
        if (!hasSum_ || objective.power == 1) {
            return {objective.total, objective.total};
        }
        const double first =
            objective.total * objective.power * std::pow(std::max(0.0, from), objective.power - 1);
        return objective.power > 1 ? Range{first, kInfinity} : Range{0, first};
    }
    case ObjectiveKind::LateJobs:
        return {0, kInfinity};
    default:
        return {0, 0};
    }
}

std::pair<double, double> JobCosts::tangent(JobId job, Time end) const {
    const Objective& objective = instance_.objective();
    const double cost = summed(job, end);
    if (objective.kind == ObjectiveKind::Combined && objective.power > 1 && end > 0) {
        return {cost, objective.power * cost / end};
    }
    return {cost, slope(job, end).least};
}

double JobCosts::finalRate(JobId job) const {
    const Range last = slope(job, kInfinity);
    return last.least == last.most && last.most < kInfinity ? last.most : 0;
}

Time JobCosts::deadline(JobId job, double limit) const {
    if (peakIsEnd_ || limit == kInfinity) {
        return limit;
    }
    if (instance_.objective().kind == ObjectiveKind::MaxLateness) {
        return limit + instance_.due()[job];
    }
    const auto reached = [&](Time end) { return leastTerm(job, {end, end}) >= limit; };
    Time early = instance_.start();
    if (reached(early)) {
        return -kInfinity;
    }
    Time late = early + 1;
    while (!reached(late)) {
        if (late > std::min(horizon_, 1e100)) {
            return kInfinity;
        }
        early = late;
        late *= 4;
    }
    constexpr int kHalvings = 100;
    for (int halving = 0; halving < kHalvings && late - early > 1e-15 * late; ++halving) {
        const Time middle = (early + late) / 2;
        (reached(middle) ? late : early) = middle;
    }
    return late;
}

bool JobCosts::add(Tally& tally, JobId job, Time end) const {
    const double peak = peaked(job, end);
    tally.sum += summed(job, end);
    tally.peak = std::max(tally.peak, peak);
    return std::isfinite(peak) && std::isfinite(tally.sum);
}

void SmithSum::add(JobId job, Time work, Time tail, Time earliestEnd) {
    const Instance& instance = costs_.instance_;
    const double rate = costs_.finalRate(job);
    const Time end = opens_ + (work_ + work / 2) / machines_ + work / 2 + tail;
    const Time due =
        instance.objective().kind == ObjectiveKind::WeightedTardiness ? instance.due()[job] : 0;
    if (rate > 0 && end >= due) {
        work_ += work;
        sum_ += rate * (end - due);
    } else {
        sum_ += costs_.leastSummed(job, {earliestEnd, kInfinity});
    }
}

} // namespace tempora::bounds
