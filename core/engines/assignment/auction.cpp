#include "core/engines/assignment/auction.h"

#include "core/engines/assignment/scans.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace tempora::assignment {
namespace {

constexpr double kStepDivisor = 4;
/// A round that takes more has met a matrix with no assignment, or one of wildly mixed scales.
constexpr int kMostBidsPerRow = 40;

/// How much the choice of column matters, for some rows, rising: the distance from the least cost
/// to the upper quartile, which a few huge costs do not move.
std::vector<double> sampledSpreads(const CostMatrix& costs) {
    constexpr int kRowsSampled = 15;
    std::vector<double> spreads;
    std::vector<double> allowed;
    for (int sample = 0; sample < kRowsSampled; ++sample) {
        allowed.clear();
        std::ranges::copy_if(costs.row(sample * (costs.rows() - 1) / (kRowsSampled - 1)),
                             std::back_inserter(allowed),
                             [](double cost) { return cost < kInfinity; });
        if (!allowed.empty()) {
            const auto quartile = allowed.begin() + std::ssize(allowed) * 3 / 4;
            std::ranges::nth_element(allowed, quartile);
            spreads.push_back(*quartile - std::ranges::min(allowed));
        }
    }
    std::ranges::sort(spreads);
    return spreads;
}

/// Rows bid for their best column, raising its price by their margin plus `step`, and oust its
/// holder, until only `leftOut` hold none. False if the round was given up.
bool runRound(const CostMatrix& costs, double step, double mostMargin, int leftOut,
              std::vector<double>& duals, const Deadline& deadline) {
    const int n = costs.rows();
    std::vector<int> holder(n, kUnassigned);
    std::vector<int> bidders(n);
    std::iota(bidders.begin(), bidders.end(), 0);
    for (int turn = 0; std::ssize(bidders) - turn > leftOut; ++turn) {
        if (turn > kMostBidsPerRow * n || (turn % 256 == 0 && deadline.reached())) {
            return false;
        }
        const int row = bidders[turn];
        const LeastTwo best = leastReducedCosts(costs.row(row), duals.data());
        if (best.column < 0) {
            return false;
        }
        duals[best.column] -= std::min(best.second - best.least, mostMargin) + step;
        if (const int ousted = std::exchange(holder[best.column], row); ousted != kUnassigned) {
            bidders.push_back(ousted);
        }
    }
    return true;
}

} // namespace

std::vector<double> auctionDuals(const CostMatrix& costs, int leftOut, const Deadline& deadline) {
    std::vector<double> duals(costs.columns());
    const std::vector<double> spreads = sampledSpreads(costs);
    if (spreads.empty()) {
        return duals;
    }
    const double typical = spreads[spreads.size() / 2];
    const double spread = std::min(spreads.back(), 1e6 * typical);
    // Neighbouring choices in a product of two even scales differ by about its spread over n².
    const double finest = 8 * typical / costs.rows() / costs.rows();
    double step = spread / 8;
    while (step > finest && runRound(costs, step, spread, leftOut, duals, deadline)) {
        step /= kStepDivisor;
    }
    return duals;
}

} // namespace tempora::assignment
