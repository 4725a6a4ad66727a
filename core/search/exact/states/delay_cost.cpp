#include "core/search/exact/states/delay_cost.h"

#include "core/engines/sorting.h"

namespace tempora::exact {

using interval::operator*;
using interval::operator+;

Range delayCost(const StateSpace& space, JobSet open, JobSet certain, Time from) {
    const Problem& problem = space.problem();
    const Ordering& order = space.ordering();
    if (space.isMirrored() || problem.costs.isBottleneck() ||
        !(order.delayPersists || order.delayIsBounded)) {
        return interval::kFromZero;
    }
    // A job is delayed by its own growth, times that of whichever jobs precede it.
    Range others{1, 1};
    Range all{1, 1};
    Range rate;
    bool released = true;
    for (const JobId job : JobsOf(open)) {
        const Range growth = order.growth[job];
        const Range runs{holds(certain, job) ? 1.0 : 0.0, 1};
        const Range perhaps = interval::hull(growth, {1, 1});
        others = others * perhaps;
        all = all * (runs.least > 0 ? growth : perhaps);
        rate = rate + problem.costs.slope(job, from) * growth * runs;
        released = released && problem.instance.release()[job] <= from;
    }
    if (!released) {
        // After a wait, only the last few jobs may feel the delay.
        all = others;
    }
    const Range lastEnd{(open & certain) != 0 ? 1.0 : 0.0, open != 0 ? 1.0 : 0.0};
    rate = rate * others + interval::point(problem.costs.peakWeight()) * lastEnd * all;
    return {order.delayPersists && released ? rate.least : 0,
            order.delayIsBounded ? rate.most : kInfinity};
}

std::vector<double> leastDelayCosts(const StateSpace& space) {
    const Problem& problem = space.problem();
    const Ordering& order = space.ordering();
    std::vector<double> rates(problem.jobs + 1);
    if (space.isMirrored() || !order.delayPersists || problem.analysis.has(Feature::Rejection)) {
        return rates;
    }
    std::vector<double> slopes = tabulate(problem.jobs, [&](JobId job) {
        return problem.costs.slope(job, problem.instance.start()).least;
    });
    std::vector<double> growths =
        tabulate(problem.jobs, [&](JobId job) { return order.growth[job].least; });
    std::ranges::sort(slopes);
    std::ranges::sort(growths);
    // The k-th job from now is delayed by at least the product of the k least growths.
    std::vector<double> products;
    double product = 1;
    for (int open = 1; open <= problem.jobs; ++open) {
        product *= growths[open - 1];
        products.insert(std::ranges::upper_bound(products, product, std::greater{}), product);
        rates[open] = problem.costs.peakWeight() * product;
        for (int k = 0; k < open; ++k) {
            rates[open] += slopes[k] * products[k];
        }
    }
    return rates;
}

} // namespace tempora::exact
