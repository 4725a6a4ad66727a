#include "core/methods/effects/positional_weights.h"

#include "core/base/text.h"
#include "core/engines/matching.h"
#include "core/methods/effects/conditions.h"

#include <algorithm>
#include <fmt/core.h>

namespace tempora::effects {
namespace {

std::string describeWeights(std::span<const double> weights, bool neverRise, bool neverFall) {
    const std::string first = formatNumber(weights.front());
    const std::string last = formatNumber(weights.back());
    if (neverRise && neverFall) {
        return fmt::format("Here every position weighs {}, so all orders are equally good.", first);
    }
    if (neverRise || neverFall) {
        return fmt::format(
            "Here the weights {} from {} to {}, so the {} job goes first, whatever the sizes are.",
            neverRise ? "fall" : "rise", first, last, neverRise ? "smallest" : "largest");
    }
    const auto peak = std::ranges::max_element(weights);
    const bool oneHill = std::is_sorted(weights.begin(), peak) &&
                         std::is_sorted(peak, weights.end(), std::greater{});
    return fmt::format("Here the weights start at {}, peak at {} in position {} and end at {}{}.",
                       first, formatNumber(*peak), peak - weights.begin() + 1, last,
                       oneHill ? ", so the order is V-shaped: large, then small, then large" : "");
}

} // namespace

std::vector<double> positionalWeights(const Analysis& analysis, double rate) {
    const CompletionCost& cost = *analysis.completionCost();
    const auto& factors = analysis.fact<PositionFactors>();
    std::vector<double> weights(analysis.instance().jobCount());
    // What it costs if position r ends one unit later.
    double delay = cost.makespan;
    for (int r = analysis.instance().jobCount(); r >= 1; --r) {
        const double g = factors.at(r);
        delay += cost.total;
        weights[r - 1] = g == 0 ? 0 : g * delay;
        delay *= 1 + rate * g;
    }
    return weights;
}

Outcome byMatching(const Analysis& analysis, const Context& context,
                   std::span<const double> weights, std::span<const double> sizes,
                   bool sizesFollowP, const std::string& why) {
    const Matching matching = matchBySorting(weights, sizes);
    Schedule schedule = Schedule::inOrder(matching.itemAt);
    if (context.trace != nullptr) {
        traceMatching(*context.trace, analysis.instance(), schedule, weights, sizes,
                      matching.itemAt, why);
    }
    const bool neverRise = std::is_sorted(weights.rbegin(), weights.rend());
    const bool neverFall = std::is_sorted(weights.begin(), weights.end());
    Outcome outcome = Outcome::optimal(
        std::move(schedule),
        fmt::format("{} Such a sum is least when the largest job takes the lightest position, the "
                    "next largest the next lightest, and so on. {}",
                    why, describeWeights(weights, neverRise, neverFall)));
    outcome.sptAlwaysOptimal = sizesFollowP && neverRise;
    outcome.lptAlwaysOptimal = sizesFollowP && neverFall;
    return outcome;
}

} // namespace tempora::effects
