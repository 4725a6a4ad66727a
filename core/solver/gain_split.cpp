#include "core/solver/gain_split.h"

#include "core/base/text.h"
#include "core/solver/optional_activities.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora {
namespace {

double gain(double from, double to) {
    return exceeds(from, to) ? from - to : 0;
}

std::string amount(double gained) {
    return gained == 0 ? "nothing" : formatNumber(gained);
}

} // namespace

std::optional<GainSplit> splitGain(const Comparison& comparison, const Options& options) {
    const Instance& instance = comparison.instance();
    const Result& best = comparison.best();
    if (optionalActivityCount(instance) == 0 || !best.timetable) {
        return std::nullopt;
    }
    GainSplit split{best.value(), best.status == Status::Optimal};
    if (optionalActivitiesUsed(instance, best.schedule) > 0) {
        const Result plain =
            bestWithUses(comparison.solver, std::vector<int>(instance.activityCount()), options);
        split.withoutMaintenance =
            std::min({plain.value(), comparison.spt().value(), comparison.lpt().value()});
        split.proved = plain.status == Status::Optimal;
    }
    // Where the best is unproved, the second solve may even have beaten it.
    if (split.withoutMaintenance == kInfinity || exceeds(best.value(), split.withoutMaintenance)) {
        return std::nullopt;
    }
    split.maintenance = gain(split.withoutMaintenance, best.value());
    const auto orderOver = [&](const Result& rule) {
        return rule.timetable ? std::optional(gain(rule.value(), split.withoutMaintenance))
                              : std::nullopt;
    };
    split.orderOverSpt = orderOver(comparison.spt());
    split.orderOverLpt = orderOver(comparison.lpt());
    return split;
}

std::string describeGain(const GainSplit& split) {
    if (split.maintenance == 0) {
        return split.orderOverSpt > 0.0 || split.orderOverLpt > 0.0
                   ? "The whole gain comes from the order of the jobs, none from maintenance."
                   : "";
    }
    std::vector<std::string> overRules;
    if (split.orderOverSpt) {
        overRules.push_back(amount(*split.orderOverSpt) + " over SPT");
    }
    if (split.orderOverLpt) {
        overRules.push_back(amount(*split.orderOverLpt) + " over LPT");
    }
    const std::string plain =
        fmt::format("Without optional activities the best value{} is {}",
                    split.proved ? "" : " found", formatNumber(split.withoutMaintenance));
    if (split.orderOverSpt.value_or(0) == 0 && split.orderOverLpt.value_or(0) == 0) {
        return fmt::format("{}, so the whole gain, {}, comes from maintenance.", plain,
                           amount(split.maintenance));
    }
    return fmt::format("{}: order gains {}, and maintenance {} more.", plain, listed(overRules),
                       amount(split.maintenance));
}

} // namespace tempora
