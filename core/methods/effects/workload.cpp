#include "core/methods/effects/workload.h"

#include <cmath>

namespace tempora::effects {
namespace {

constexpr double kMostValues = 2.5e6;
constexpr double kRounding = 1e-13;

/// Whether sign·f at 0 … last lies on its own lower hull, up to rounding. Second differences alone
/// would not do: a million that are each within rounding of 0 can add up to a real bend.
bool convexOnWholeNumbers(const Curve& curve, int last, double sign) {
    std::vector<double> values;
    std::vector<int> hull;
    const auto chord = [&](int from, int to, int at) {
        return values[from] + (values[to] - values[from]) * (at - from) / (to - from);
    };
    const auto bulges = [&](int from, int to, int at) {
        const double size = std::abs(values[from]) + std::abs(values[to]);
        return values[at] > chord(from, to, at) + kRounding * size;
    };
    for (int q = 0; q <= last; ++q) {
        values.push_back(sign * curve.at(0, q));
        if (!(sign * values.back() >= 0) || (q >= 2 && bulges(q - 2, q, q - 1))) {
            return false;
        }
        while (hull.size() >= 2 &&
               values[hull.back()] >= chord(hull[hull.size() - 2], q, hull.back())) {
            hull.pop_back();
        }
        hull.push_back(q);
    }
    for (std::size_t k = 1; k < hull.size(); ++k) {
        for (int q = hull[k - 1] + 1; q < hull[k]; ++q) {
            if (bulges(hull[k - 1], hull[k], q)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

Workload::Workload(const Analysis& analysis) {
    const JobValues& adds = effectOf(analysis).cumulativeOf;
    const int n = analysis.instance().jobCount();
    bool skipped = false;
    for (JobId job = 0; job < n; ++job) {
        whole = whole && adds[job] == std::floor(adds[job]);
        // The least is left out, not subtracted, which could round a small sum away.
        const bool skip = !skipped && adds[job] == adds.least();
        most += skip ? 0 : adds[job];
        skipped = skipped || skip;
    }
    followsTimes =
        commonRatio(n, [&](JobId job) { return adds[job]; }, NormalTimes(analysis)).has_value();
}

bool cumulativeIs(const Analysis& analysis, Curvature curvature) {
    const Curve& curve = effectOf(analysis).cumulative;
    const auto& load = analysis.fact<Workload>();
    const bool convex = curvature == Curvature::Convex;
    const Shape shape = shapeOf(curve, {0, load.most});
    if ((convex ? shape.convex : shape.concave) && shape.values.least >= 0) {
        return true;
    }
    const bool opposite = convex ? shape.concave : shape.convex;
    return !opposite && curve.form == Curve::Form::Formula && load.whole &&
           load.most <= kMostValues &&
           convexOnWholeNumbers(curve, static_cast<int>(load.most), convex ? 1.0 : -1.0);
}

} // namespace tempora::effects
