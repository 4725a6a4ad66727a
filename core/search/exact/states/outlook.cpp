#include "core/search/exact/states/outlook.h"

#include "core/engines/sorting.h"
#include "core/search/exact/states/delay_cost.h"

namespace tempora::exact {
namespace {

float roundedDown(double bound) {
    constexpr double kLargest = std::numeric_limits<float>::max();
    return bound < -kLargest / 2
               ? -std::numeric_limits<float>::infinity()
               : static_cast<float>(std::min(bound - 2e-7 * std::abs(bound), kLargest));
}

} // namespace

Outlook::Outlook(const StateSpace& space, Guides guides, bool partOfShop)
    : space_(space), problem_(space.problem()), guides_(guides), partOfShop_(partOfShop) {
    const bounds::JobCosts& costs = problem_.costs;
    deadlines_ = tabulate(problem_.jobs, [&](JobId job) {
        return costs.isBottleneck() && costs.regular() ? costs.deadline(job, problem_.cutoff())
                                                       : kInfinity;
    });
    const bool lateness = problem_.instance.objective().kind == ObjectiveKind::MaxLateness;
    byDeadline_ = risingOrder(tabulate(problem_.jobs, [&](JobId job) {
        return lateness ? problem_.instance.due()[job] : deadlines_[job];
    }));
    std::erase_if(byDeadline_, [&](JobId job) { return !holds(problem_.mandatory, job); });
    for (const JobId job :
         JobsOf(partOfShop && costs.hasSum() && costs.regular() ? problem_.mandatory : 0)) {
        const auto times =
            std::span(problem_.leastTimes).subspan(job * problem_.machines, problem_.machines);
        bySmithsRule_.emplace_back(job, std::ranges::min(times));
    }
    std::ranges::sort(bySmithsRule_, {}, [&](const auto& entry) {
        return costs.smithRatio(entry.first, entry.second);
    });
}

double Outlook::summedBound(const Label& label, Time now) const {
    const Instance& instance = problem_.instance;
    double sum = label.tally.sum;
    for (const JobId job : JobsOf(problem_.allJobs & ~label.done)) {
        const Time end =
            std::max(now, instance.release()[job]) + problem_.leastTime(job, problem_.machines - 1);
        sum += std::min(instance.rejectionCost()[job],
                        problem_.costs.leastSummed(job, {end, kInfinity}));
    }
    return sum;
}

double Outlook::elsewhere(JobSet done) const {
    const Instance& instance = problem_.instance;
    bounds::SmithSum sum(problem_.costs, instance.start(), problem_.machines);
    for (const auto& [job, work] : bySmithsRule_) {
        if (!holds(done, job)) {
            sum.add(job, work, 0, std::max(instance.start(), instance.release()[job]) + work);
        }
    }
    return sum.value();
}

// Of the k most urgent open jobs, one ends after the work of all.
double Outlook::peakBound(const Label& label, Time now, Time lastEnd) const {
    const bounds::JobCosts& costs = problem_.costs;
    const bool lastIsCheapest =
        costs.peakIsEnd() || problem_.instance.objective().kind == ObjectiveKind::MaxLateness;
    double peak = label.tally.peak;
    double last = kInfinity;
    Time work = 0;
    for (const JobId job : byDeadline_) {
        if (holds(label.done, job)) {
            continue;
        }
        const Time least = problem_.leastTime(job, problem_.machines - 1);
        const Time alone = std::max(now, problem_.instance.release()[job]) + least;
        work += least;
        const Time loaded = std::max(now + work, alone);
        if (loaded >= deadlines_[job]) {
            return kInfinity;
        }
        peak = std::max(peak, costs.leastPeaked(job, {lastIsCheapest ? loaded : alone, kInfinity}));
        last = std::min(last, lastEnd > now ? costs.leastPeaked(job, {lastEnd, kInfinity}) : peak);
    }
    return last == kInfinity ? peak : std::max(peak, last);
}

void Outlook::anchor(Label& label, const double* point) const {
    const Relaxation& relaxation = *guides_.relaxation;
    double load = 0;
    for (const JobId job : JobsOf(label.done)) {
        load += problem_.instance.machine(0).p[job];
    }
    const int depth = std::popcount(label.done) + space_.phase(label.mark).activitiesRun;
    const int node = relaxation.diagram().nodeNear(space_, depth, label.mark, point, load);
    if (node != kNone &&
        relaxation.ahead(node, label.done) > relaxation.ahead(label.node, label.done)) {
        label.node = node;
    }
}

void Outlook::judge(Label& label, const double* point, double openPrices, double delayRate) const {
    const bounds::JobCosts& costs = problem_.costs;
    const Time now = space_.now(point, problem_.instance.isFlowShop() ? problem_.machines - 1 : 0);
    double ahead = -kInfinity;
    if (guides_.relaxation != nullptr) {
        const Time behind = point[0] - guides_.relaxation->diagram().nodes[label.node].clock;
        ahead = guides_.relaxation->ahead(label.node, label.done) + openPrices + delayRate * behind;
    }
    double bound =
        costs.isBottleneck() || !problem_.pruning.bounds ? -kInfinity : label.tally.sum + ahead;
    if (partOfShop_ && problem_.pruning.bounds) {
        // Another machine's peak may be below the 0 of one that has no job.
        bound = label.tally.peak == -kInfinity ? -kInfinity
                                               : costs.value(label.tally) + elsewhere(label.done);
    } else if (ahead == kInfinity) {
        bound = kInfinity;
    } else if (bound == -kInfinity && problem_.pruning.bounds && !space_.isMirrored()) {
        const double peak = costs.peakWeight() > 0 ? peakBound(label, now, ahead) : 0;
        bound = summedBound(label, now) + costs.peakWeight() * peak;
        // Peaks that the future is sure to pass are all alike.
        label.tally.peak = costs.isBottleneck() ? peak : label.tally.peak;
    }
    if (guides_.sets != nullptr) {
        bound = std::max(bound, label.tally.sum + guides_.sets->ahead(label.done, now));
    }
    if (guides_.flow != nullptr) {
        bound = std::max(bound, guides_.flow->bound(label.done, point, label.tally));
    }
    label.bound = roundedDown(bound);
    const double estimate = bound > -kInfinity ? bound : label.tally.sum;
    const Time urgency = costs.isBottleneck() ? std::max(now, ahead) : now;
    label.rank = bound < problem_.cutoff() ? estimate + 1e-7 * urgency : kInfinity;
}

void Outlook::judge(Shard& shard, std::vector<int>& group, Counts& counts) const {
    const Relaxation* relaxation = guides_.relaxation;
    const JobSet done = shard[group[0]].done;
    const JobSet open = problem_.allJobs & ~done;
    if (relaxation != nullptr && relaxation->isWhole() && problem_.mandatory == problem_.allJobs) {
        for (const int at : group) {
            anchor(shard[at], shard.point(at));
        }
    }
    Range rate = interval::kFromZero;
    if (group.size() > 1 || relaxation != nullptr) {
        Time from = kInfinity;
        for (const int at : group) {
            from = std::min(from, relaxation != nullptr
                                      ? relaxation->diagram().nodes[shard[at].node].clock
                                      : shard.point(at)[0]);
        }
        rate = delayCost(space_, open, partOfShop_ ? 0 : problem_.mandatory, from);
    }
    const double prices = relaxation != nullptr ? relaxation->priceOf(open) : 0;
    for (const int at : group) {
        Label& label = shard[at];
        if (label.done == done) {
            judge(label, shard.point(at), prices, space_.isYoung(shard.point(at)) ? 0 : rate.least);
        } else {
            // Two keys collided.
            std::vector<int> alone{at};
            judge(shard, alone, counts);
        }
    }
    counts.bounded += static_cast<std::int64_t>(
        std::erase_if(group, [&](int at) { return shard[at].rank == kInfinity; }));
    if (rate.least == 0 && rate.most == kInfinity) {
        return;
    }
    for (const int at : group) {
        const auto outweighs = [&](int other) {
            return other != at && shard[other].rank < kInfinity && shard.outweighs(other, at, rate);
        };
        if (shard[at].done == done && std::ranges::any_of(group, outweighs)) {
            shard[at].rank = kInfinity;
            ++counts.dominated;
        }
    }
}

} // namespace tempora::exact
