#include "core/methods/effects/linear_times.h"

#include "core/analysis/shape.h"

#include <algorithm>
#include <cmath>

namespace tempora::effects {

LinearTimes::LinearTimes(const Analysis& analysis) : lines(analysis.instance().jobCount()) {
    const Machine& machine = analysis.instance().machine(0);
    const NormalTimes times(analysis);
    const int n = analysis.instance().jobCount();
    for (JobId job = 0; job < n; ++job) {
        const Line line = timeByStart(*machine.effect, job, machine.baseTime(job));
        lines[job] = {line.constant * times.scale(job), line.slope * times.scale(job)};
        valid = valid && normal(job) >= 0 && std::isfinite(normal(job) + rate(job));
        leastRate = std::min(leastRate, rate(job));
        if (otherRate == kNone && rate(job) != rate(0)) {
            otherRate = job;
        }
    }
    proportion = commonRatio(
        n, [&](JobId job) { return rate(job); }, [&](JobId job) { return normal(job); });
}

Verdict withLinearTimes(const Analysis& analysis, Features alsoAccepted) {
    return withEffect(analysis, {Feature::Added, Feature::Scaled}, "times that depend on the start",
                      alsoAccepted);
}

Verdict& needLinearTimes(Verdict& verdict, const Analysis& analysis, Trend trend) {
    const Effect& effect = effectOf(analysis);
    verdict.need(isAffine(effect.added) && isAffine(effect.scaled),
                 "times that are linear in the start");
    if (!needPositions(verdict, analysis, trend)) {
        return verdict;
    }
    const auto& times = analysis.fact<LinearTimes>();
    if (!verdict.need(times.valid, "times that are defined and at least 0 at time 0")) {
        return verdict;
    }
    const auto& factors = analysis.fact<PositionFactors>();
    double most = factors.at(1);
    for (int r = 2; !factors.isFlat() && r <= analysis.instance().jobCount(); ++r) {
        most = std::max(most, factors.at(r));
    }
    return verdict.need(times.leastRate * most > -1,
                        "rates above −1, so that a later start is never an earlier end");
}

} // namespace tempora::effects
