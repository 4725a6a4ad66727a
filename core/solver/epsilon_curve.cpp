#include "core/solver/epsilon_curve.h"

#include "core/solver/method_list.h"

#include <algorithm>

namespace tempora {
namespace {

void learnFrom(const Result& result, EpsilonCurve& curve) {
    if (curve.againstOptimum) {
        return;
    }
    curve.againstOptimum = result.status == Status::Optimal;
    curve.reference =
        curve.againstOptimum ? result.value() : std::max(curve.reference, result.bound.value_or(0));
}

} // namespace

const Method* approximationScheme(const Analysis& analysis, const Options& options) {
    const Method* cheapest = nullptr;
    double least = kInfinity;
    for (const Method& method : allMethods()) {
        if (method.guarantee == Guarantee::Fptas && analysis.instance().jobCount() > 0 &&
            applicability(method, analysis)) {
            const auto effort = method.effort != nullptr ? method.effort : sortingEffort;
            const double seconds = effort(analysis, options).seconds;
            if (cheapest == nullptr || seconds < least) {
                cheapest = &method;
                least = seconds;
            }
        }
    }
    return cheapest;
}

EpsilonCurve epsilonCurve(const Solver& solver, const Result& best, const Options& options,
                          const std::function<void(const EpsilonCurve&)>& onPoint) {
    EpsilonCurve curve{.method = approximationScheme(solver.analysis(), options)};
    if (curve.method == nullptr) {
        return curve;
    }
    learnFrom(best, curve);
    const Deadline deadline(options.timeLimit.value_or(kDefaultTimeLimit), options.stop);
    Options run = options;
    run.recordSteps = false;
    run.onProgress = nullptr;
    for (const double epsilon : {1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001}) {
        if (deadline.reached()) {
            break;
        }
        run.epsilon = epsilon;
        run.timeLimit = deadline.secondsLeft();
        const Result result = solver.by(*curve.method, run);
        const bool optimal = result.status == Status::Optimal;
        if (!optimal && (deadline.reached() || result.ratio.value_or(kInfinity) > 1 + epsilon)) {
            break;
        }
        learnFrom(result, curve);
        curve.points.push_back({epsilon, epsilon, {}, result.value(), result.seconds, optimal});
        for (EpsilonPoint& point : curve.points) {
            point.error = exceeds(point.value, curve.reference)
                              ? relativeGap(point.value, curve.reference)
                              : 0;
        }
        if (onPoint) {
            onPoint(curve);
        }
    }
    return curve;
}

} // namespace tempora
