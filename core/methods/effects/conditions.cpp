#include "core/methods/effects/conditions.h"

#include "core/base/text.h"
#include "core/engines/sorting.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace tempora::effects {

PositionFactors::PositionFactors(const Analysis& analysis) {
    const Position& position = effectOf(analysis).position;
    if (!position) {
        return;
    }
    values_ =
        tabulate(analysis.instance().jobCount(), [&](int k) { return position.at(0, k + 1); });
    valid_ = std::ranges::all_of(values_, [](double g) { return g >= 0 && g < kInfinity; });
    neverFalls_ = std::is_sorted(values_.begin(), values_.end());
    neverRises_ = std::is_sorted(values_.rbegin(), values_.rend());
    if (neverFalls_ && neverRises_ && !values_.empty()) {
        level_ = values_.front();
        values_ = {};
    }
}

std::string PositionFactors::describe() const {
    if (isFlat()) {
        return {};
    }
    return fmt::format("The position factor {} from {} to {}. ",
                       neverRises_ || neverFalls_ ? (neverRises_ ? "falls" : "rises") : "varies",
                       formatNumber(values_.front()), formatNumber(values_.back()));
}

Verdict withEffect(const Analysis& analysis, Features parts, std::string_view what,
                   Features alsoAccepted) {
    bool present = false;
    for (const Feature part : {Feature::Position, Feature::Added, Feature::Scaled,
                               Feature::Cumulative, Feature::Factor}) {
        present = present || (parts.has(part) && analysis.has(part));
    }
    return Verdict(analysis, parts | alsoAccepted | Features{Feature::Position, Feature::Factor})
        .need(present, what)
        .need(effectOf(analysis).factor.least() >= 0, "a factor of at least 0");
}

Verdict& needPositions(Verdict& verdict, const Analysis& analysis, Trend trend) {
    const Position& position = effectOf(analysis).position;
    if (!position) {
        return verdict;
    }
    if (position.dependsOnJob() && trend != Trend::Flat && !position.parameter.isConstant()) {
        return verdict.needCommon(analysis.instance(), position.parameter,
                                  position.form == PositionForm::Power ? "power of the position"
                                                                       : "factor per position");
    }
    const std::string_view none = "times that do not depend on the position";
    if (!verdict.need(!position.dependsOnJob(),
                      trend == Trend::Flat ? none : "the same position factors for all jobs")) {
        return verdict;
    }
    const auto& factors = analysis.fact<PositionFactors>();
    if (!verdict.need(factors.valid(), "a factor of at least 0 at every position")) {
        return verdict;
    }
    return verdict.need(trend != Trend::Flat || factors.isFlat(), none)
        .need(trend != Trend::NeverRises || factors.neverRises(),
              "position factors that never rise")
        .need(trend != Trend::NeverFalls || factors.neverFalls(),
              "position factors that never fall");
}

Verdict& needCommonCurve(Verdict& verdict, const Analysis& analysis, const Curve& curve,
                         std::string_view part) {
    if (!curve || !curve.dependsOnJob()) {
        return verdict;
    }
    if (curve.form == Curve::Form::Formula) {
        return verdict.need(false, fmt::format("the same formula of {} for all jobs", part));
    }
    return verdict.needCommon(analysis.instance(), curve.rate, fmt::format("rate of {}", part))
        .needCommon(analysis.instance(), curve.power, fmt::format("power of {}", part));
}

bool hasLinearCost(const Analysis& analysis) {
    return analysis.completionCost() && analysis.completionCost()->isLinear();
}

std::optional<double> commonRatio(int jobs, const std::function<double(JobId)>& top,
                                  const std::function<double(JobId)>& bottom) {
    constexpr double kRounding = 1e-14;
    std::optional<double> ratio;
    for (JobId job = 0; job < jobs; ++job) {
        const double above = top(job);
        const double below = bottom(job);
        if (!ratio && below != 0) {
            ratio = above / below;
        }
        if (!(std::abs(above - ratio.value_or(0) * below) <= kRounding * std::abs(above))) {
            return std::nullopt;
        }
    }
    return ratio.value_or(0);
}

Outcome byNormalTime(const Analysis& analysis, const Context& context, Direction direction,
                     const std::string& why) {
    Outcome outcome =
        sortedBy(analysis, context, direction, {{"normal time", NormalTimes(analysis)}},
                 analysis.fact<PositionFactors>().describe() + why);
    // SPT and LPT go by p, which a factor for each job reorders.
    const bool byP = effectOf(analysis).factor.isConstant();
    outcome.sptAlwaysOptimal = byP && direction == Direction::Rising;
    outcome.lptAlwaysOptimal = byP && direction == Direction::Falling;
    return outcome;
}

} // namespace tempora::effects
