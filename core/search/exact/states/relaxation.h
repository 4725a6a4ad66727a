#pragma once

#include "core/search/exact/states/diagram.h"

namespace tempora::exact {

/// Lagrangian relaxation of "each job runs once" over a diagram (Abdul-Razaq and Potts, 1988): each
/// job has a price, which a path earns whenever it runs the job. For any prices, the cheapest path
/// from a node plus the open jobs' prices bounds the cost of what is left.
class Relaxation {
public:
    /// Whether the objective and the machine have such a relaxation.
    static bool applies(const StateSpace& space);

    /// Starts from the better of the given prices, if any, and the marginal ones.
    Relaxation(const StateSpace& space, Diagram diagram, std::vector<double> prices = {});

    /// Raises the bound by subgradient steps, and drops the arcs that no better schedule uses.
    void tighten(int rounds, Meter& meter);

    [[nodiscard]] const Diagram& diagram() const { return diagram_; }
    [[nodiscard]] const std::vector<double>& prices() const { return prices_; }
    [[nodiscard]] double priceOf(JobSet jobs) const;
    /// The cheapest way on from the node, before the prices of the open jobs.
    [[nodiscard]] double ahead(int node, JobSet done) const {
        const Step first = ways_[node].first;
        return first.isJob() && holds(done, first.id()) ? ways_[node].second : ways_[node].best;
    }
    /// Whether a state may go on from any node that outdoes it. Once arcs were dropped for the cost
    /// of the paths to them, it must keep to its own.
    [[nodiscard]] bool isWhole() const { return whole_; }
    /// A path that costs this much is of no use.
    [[nodiscard]] double limit() const;
    /// On the value of any schedule that is better than the best one.
    [[nodiscard]] double bound() const;

private:
    /// The two cheapest ways on from a node that differ in their first step. With them, no path
    /// runs a job twice in a row.
    struct Ways {
        double best = 0;
        double second = 0;
        Step first;
    };

    [[nodiscard]] double along(const Diagram::Arc& arc) const {
        const Ways& next = ways_[arc.to];
        return reduced(arc) +
               (next.first == arc.step && arc.step.isJob() ? next.second : next.best);
    }
    [[nodiscard]] double reduced(const Diagram::Arc& arc) const {
        return arc.step.isJob() ? arc.cost - prices_[arc.step.id()] : arc.cost;
    }
    void findWays();
    [[nodiscard]] std::vector<double> subgradient() const;
    void dropArcs();

    const Problem& problem_;
    Diagram diagram_;
    std::vector<double> prices_;
    std::vector<Ways> ways_;
    double root_ = -kInfinity;
    /// What rounding may add where prices cancel; every sum of prices is lowered by it.
    double noise_ = 0;
    double allPrices_ = 0;
    bool whole_ = true;
};

} // namespace tempora::exact
