#include "core/methods/papers/certificate.h"

#include "core/base/text.h"
#include "core/methods/papers/lawler.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

using Finding = OrderCertificate::Finding;

class Examiner {
public:
    Examiner(const Instance& instance, std::vector<JobId> order)
        : instance_(instance), costs_(instance), order_(std::move(order)),
          ends_(papers::completionsInOrder(instance, order_)), positionOf_(order_.size()),
          movable_(order_.size(), kNone), value_(papers::largestCost(instance, costs_, order_)) {
        for (int position = 0; position < std::ssize(order_); ++position) {
            const JobId job = order_[position];
            positionOf_[job] = position;
            if (costs_(job, ends_[position]) == value_) {
                rounding_ = std::max(
                    rounding_, 1e-13 * std::max(std::abs(value_), std::abs(costs_.offsets[job])));
            }
        }
    }

    OrderCertificate examine(const Deadline& deadline) {
        int first = kNone;
        int firstLoose = kNone;
        for (int position = 0; position < std::ssize(order_); ++position) {
            if (cheaper(costs_(order_[position], ends_[position]))) {
                continue;
            }
            const int loose = looseJobBefore(position);
            if (loose == kNone) {
                return about(position);
            }
            if (first == kNone) {
                first = position;
                firstLoose = loose;
            } else if (deadline.reached()) {
                break;
            }
        }
        OrderCertificate certificate = about(first);
        addMove(certificate, firstLoose, first);
        certificate.finding = Finding::Improvable;
        if (!cheaper(certificate.valueAfterMove)) {
            const auto best = papers::lawlerOrder(instance_, costs_, deadline);
            certificate.finding = !best ? Finding::Undecided
                                  : cheaper(papers::largestCost(instance_, costs_, *best))
                                      ? Finding::Stepwise
                                      : Finding::OptimalWithoutProof;
        }
        return certificate;
    }

private:
    [[nodiscard]] bool cheaper(double cost) const { return cost < value_ - rounding_; }

    [[nodiscard]] OrderCertificate about(int position) const {
        return {.critical = order_[position], .completion = ends_[position], .value = value_};
    }

    /// The position of the nearest job of positive length that could move behind the critical one
    /// and cost less there, taking along only successors of no length that do so too.
    int looseJobBefore(int critical) {
        for (int position = critical - 1; position >= 0; --position) {
            const JobId job = order_[position];
            const auto follows = [&](JobId after) {
                return positionOf_[after] > critical || movable_[after] == critical;
            };
            if (std::ranges::all_of(instance_.precedence().successors(job), follows) &&
                cheaper(costs_(job, ends_[critical]))) {
                if (instance_.machine(0).p[job] > 0) {
                    return position;
                }
                movable_[job] = critical;
            }
        }
        return kNone;
    }

    void addMove(OrderCertificate& certificate, int loose, int critical) const {
        std::vector<bool> moves(order_.size());
        moves[order_[loose]] = true;
        std::vector<JobId> order(order_.begin(), order_.begin() + loose);
        for (int position = loose; position <= critical; ++position) {
            const JobId job = order_[position];
            moves[job] =
                moves[job] || std::ranges::any_of(instance_.precedence().predecessors(job),
                                                  [&](JobId ahead) { return moves[ahead]; });
            (moves[job] ? certificate.moved : order).push_back(job);
        }
        order.insert(order.end(), certificate.moved.begin(), certificate.moved.end());
        order.insert(order.end(), order_.begin() + critical + 1, order_.end());
        certificate.afterMove = Schedule::inOrder(order);
        certificate.valueAfterMove = papers::largestCost(instance_, costs_, order);
    }

    const Instance& instance_;
    papers::JobCosts costs_;
    std::vector<JobId> order_;
    std::vector<Time> ends_;
    std::vector<int> positionOf_;
    /// For a job of no length, the last critical position behind which it was found free to move.
    std::vector<int> movable_;
    double value_;
    double rounding_ = 0;
};

std::string sentenceFor(const Instance& instance, const OrderCertificate& certificate) {
    const std::string critical = instance.jobName(certificate.critical);
    const std::string value = formatNumber(certificate.value);
    const std::string completion = formatNumber(certificate.completion);
    if (certificate.finding == Finding::Proved) {
        return fmt::format(
            "This order is optimal, and {0} proves it: {0} sets the maximum, {1}, at "
            "time {2}, and no work ahead of it can move behind it and cost less there.",
            critical, value, completion);
    }
    std::vector<std::string> names;
    names.reserve(certificate.moved.size());
    for (const JobId job : certificate.moved) {
        names.push_back(instance.jobName(job));
    }
    const std::string move = fmt::format("{} sets the maximum, {}, at time {}. Moving {} to just "
                                         "after it",
                                         critical, value, completion, listed(names));
    switch (certificate.finding) {
    case Finding::Improvable:
        return fmt::format("This order is not optimal: {} lowers the maximum to {}.", move,
                           formatNumber(certificate.valueAfterMove));
    case Finding::Stepwise:
        return fmt::format("This order is not optimal: {} ends it sooner and is a first step, but "
                           "the maximum falls only with further moves.",
                           move);
    case Finding::OptimalWithoutProof:
        return fmt::format("This order is optimal, as Lawler's rule does no better, though no one "
                           "job proves it: {} ends it sooner, but the maximum stays.",
                           move);
    default:
        return fmt::format("No job was found that proves this order optimal: {} ends it sooner, "
                           "but the maximum stays.",
                           move);
    }
}

} // namespace

std::optional<OrderCertificate> certify(const Analysis& analysis, const Schedule& schedule,
                                        const Deadline& deadline) {
    const Instance& instance = analysis.instance();
    if (instance.jobCount() == 0 || !papers::lawlerVerdict(analysis) ||
        !instance.objective().maxCost.offsetsKnown ||
        !std::isfinite(Evaluator(instance).value(schedule))) {
        return std::nullopt;
    }
    OrderCertificate certificate = Examiner(instance, schedule.jobs()).examine(deadline);
    if (certificate.optimal() &&
        papers::boundWhereRoundingDecides(instance, schedule.jobs(), deadline)) {
        return std::nullopt;
    }
    certificate.sentence = sentenceFor(instance, certificate);
    return certificate;
}

} // namespace tempora
