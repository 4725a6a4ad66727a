#include "core/methods/papers/scenario_optima.h"

#include "core/methods/papers/lawler.h"

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

using papers::JobCosts;

/// The optimal order when all offsets are low. Raising one job's offset only moves that job, and
/// its predecessors, forward. So the jobs behind it, and those ahead once it is placed, cost no
/// more than this order's value, which no scenario undercuts: only the stretch between needs
/// pricing.
class LowOrder {
public:
    LowOrder(const Instance& instance, JobCosts costs, std::vector<JobId> order)
        : instance_(instance), high_(instance.objective().maxCost.high), costs_(std::move(costs)),
          order_(std::move(order)), ends_(papers::completionsInOrder(instance, order_)),
          value_(papers::largestCost(instance, costs_, order_)), marks_(order_.size(), kNone) {}

    [[nodiscard]] JobId job(int position) const { return order_[position]; }

    /// For the cost C and no precedence; the positions must come in rising order.
    double jumpingOptimum(int position) {
        const JobId raised = order_[position];
        const auto ahead = std::span(order_).first(position);
        const int target = static_cast<int>(
            std::ranges::partition_point(
                ahead, [&](JobId other) { return costs_.offsets[other] >= high_[raised]; }) -
            ahead.begin());
        const Time p = instance_.machine(0).baseTime(raised);
        double optimum = std::max(value_, startOf(target) + p + high_[raised]);
        if (const auto peak = std::ranges::lower_bound(peaks_, target); peak != peaks_.end()) {
            optimum = std::max(optimum, costs_(order_[*peak], ends_[*peak] + p));
        }
        const double own = costs_(raised, ends_[position]);
        while (!peaks_.empty() && costs_(order_[peaks_.back()], ends_[peaks_.back()]) <= own) {
            peaks_.pop_back();
        }
        peaks_.push_back(position);
        return optimum;
    }

    /// For a shared cost: the job passes all that have a lower offset, and takes its predecessors.
    double blockOptimum(int position) {
        const JobId raised = order_[position];
        Time block = 0;
        const auto join = [&](JobId member) {
            block += instance_.machine(0).baseTime(member);
            for (const JobId before : instance_.precedence().predecessors(member)) {
                marks_[before] = raised;
            }
        };
        join(raised);
        double optimum = value_;
        for (; position > 0 && costs_.offsets[order_[position - 1]] < high_[raised]; --position) {
            const JobId passed = order_[position - 1];
            if (marks_[passed] == raised) {
                join(passed);
            } else {
                optimum = std::max(optimum, costs_(passed, ends_[position - 1] + block));
            }
        }
        return std::max(optimum, costs_.curve(raised, startOf(position) + block) + high_[raised]);
    }

    /// For any costs, by Lawler's rule. Any job that does not raise the maximum may go last, and
    /// one is usually found near the end of the low order.
    double generalOptimum(int position, const Deadline& deadline) {
        const JobId raised = order_[position];
        std::vector<JobId> left(order_.begin(), order_.begin() + position + 1);
        std::vector<int> unplacedSuccessors(order_.size());
        const auto count = [&](JobId after, int change) {
            for (const JobId before : instance_.precedence().predecessors(after)) {
                unplacedSuccessors[before] += change;
            }
        };
        std::ranges::for_each(left, [&](JobId after) { count(after, 1); });
        papers::Horizon horizon(instance_, left);
        double optimum = value_;
        for (JobId placed = kNone; placed != raised;) {
            if (left.size() % 64 == 0 && deadline.reached()) {
                return kUndefined;
            }
            const Time end = std::max(horizon.end(), instance_.start());
            double least = kInfinity;
            int cheapest = static_cast<int>(left.size()) - 1;
            for (int i = cheapest; i >= 0 && least > optimum; --i) {
                const JobId other = left[i];
                const double offset = other == raised ? high_[raised] : costs_.offsets[other];
                const double cost =
                    unplacedSuccessors[other] == 0 ? costs_.curve(other, end) + offset : kInfinity;
                if (cost < least) {
                    least = cost;
                    cheapest = i;
                }
            }
            optimum = std::max(optimum, least);
            placed = left[cheapest];
            left.erase(left.begin() + cheapest);
            count(placed, -1);
            horizon.remove(placed);
        }
        return optimum;
    }

private:
    [[nodiscard]] Time startOf(int position) const {
        return position == 0 ? instance_.start() : ends_[position - 1];
    }

    const Instance& instance_;
    const JobValues& high_;
    JobCosts costs_;
    std::vector<JobId> order_;
    std::vector<Time> ends_;
    double value_;
    /// For each job, the last raised job that it was found to precede.
    std::vector<JobId> marks_;
    /// The positions so far that cost more than all later ones.
    std::vector<int> peaks_;
};

std::optional<std::vector<double>> optimaAtClock(const Instance& instance, double clock,
                                                 const Deadline& deadline) {
    JobCosts costs(instance, instance.objective().maxCost.low);
    costs.clock = clock;
    std::optional<std::vector<JobId>> order = papers::lawlerOrder(instance, costs, deadline);
    if (!order) {
        return std::nullopt;
    }
    const bool shared = papers::hasSharedCost(instance);
    const bool jumps = !costs.formula && instance.precedence().empty();
    LowOrder low(instance, std::move(costs), std::move(*order));
    std::vector<double> optima(instance.jobCount());
    for (int position = 0; position < instance.jobCount(); ++position) {
        const double optimum = jumps    ? low.jumpingOptimum(position)
                               : shared ? low.blockOptimum(position)
                                        : low.generalOptimum(position, deadline);
        if (!std::isfinite(optimum) || (!jumps && deadline.reached())) {
            return std::nullopt;
        }
        optima[low.job(position)] = optimum;
    }
    return optima;
}

} // namespace

std::optional<std::vector<double>> scenarioOptima(const Analysis& analysis,
                                                  const Deadline& deadline) {
    const Instance& instance = analysis.instance();
    if (instance.jobCount() == 0 || !papers::isRegret(instance) ||
        !papers::lawlerVerdict(analysis)) {
        return std::nullopt;
    }
    if (papers::roundingMayDecide(instance)) {
        const auto early = optimaAtClock(instance, 1 - papers::kRoundingDrift, deadline);
        const auto late = optimaAtClock(instance, 1 + papers::kRoundingDrift, deadline);
        if (!early || !late || !std::ranges::equal(*early, *late, nearlyEqual)) {
            return std::nullopt;
        }
    }
    return optimaAtClock(instance, 1, deadline);
}

bool isWithoutRegret(double regret, double optimum, double high) {
    return regret <= 1e-12 * std::max(std::abs(optimum), std::abs(high));
}

} // namespace tempora
