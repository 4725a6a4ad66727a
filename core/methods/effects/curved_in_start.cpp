#include "core/analysis/shape.h"
#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/effects/conditions.h"
#include "core/methods/effects/rows.h"

#include <algorithm>
#include <fmt/core.h>

/// Times (pj + f(t))·g(r) or pj·f(t)·g(r), where the shape of f makes SPT or LPT optimal.
namespace tempora::effects {
namespace {

/// A slope may miss its bound by this much: it is a product of several rounded numbers.
constexpr double kLeastSlope = -1 - 1e-12;

const Curve& curveOf(const Analysis& analysis) {
    return analysis.has(Feature::Scaled) ? effectOf(analysis).scaled : effectOf(analysis).added;
}

/// For Analysis::fact: the shortest and the longest normal time, and their sum.
struct Extremes {
    explicit Extremes(const Analysis& analysis) {
        const NormalTimes normal(analysis);
        for (JobId job = 0; job < analysis.instance().jobCount(); ++job) {
            shortest = std::min(shortest, normal(job));
            longest = std::max(longest, normal(job));
            total += normal(job);
        }
    }

    Time shortest = kInfinity;
    Time longest = 0;
    Time total = 0;
};

/// When the last of these normal times ends, if they run in this order from the start.
Time endOf(const Analysis& analysis, std::span<const Time> normals) {
    const Curve& curve = curveOf(analysis);
    const auto& factors = analysis.fact<PositionFactors>();
    const bool scaled = analysis.has(Feature::Scaled);
    const double scale = NormalTimes(analysis).scale(0);
    Time now = analysis.instance().start();
    int r = 0;
    for (const Time normal : normals) {
        const double f = curve.at(0, now);
        now += std::max(scaled ? normal * f : normal + scale * f, 0.0) * factors.at(++r);
    }
    return now;
}

/// The argument that makes one direction the best makes the other the worst. So no job starts after
/// all but the shortest have run in that other direction, provided the curve's shape holds that
/// far.
Time latestStart(const Analysis& analysis, Direction best) {
    const NormalTimes normal(analysis);
    const int n = analysis.instance().jobCount();
    const std::vector<JobId> order = risingOrder(tabulate(n, normal));
    return endOf(analysis, tabulate(n - 1, [&](int k) {
                     return normal(order[best == Direction::Rising ? n - 1 - k : k + 1]);
                 }));
}

/// Whether the curve has the shape at every time at which a job can start.
bool holdsAtAllStarts(const Analysis& analysis, Direction best,
                      const std::function<bool(const Shape&)>& holds) {
    const auto holdsUntil = [&](Time end) {
        const Shape shape = shapeOf(curveOf(analysis), {analysis.instance().start(), end});
        return shape.defined && holds(shape);
    };
    // The horizon costs a sort, which most curves do not need: they fail at once or hold for ever.
    const std::span first(&analysis.fact<Extremes>().longest,
                          analysis.instance().jobCount() > 1 ? 1 : 0);
    return holdsUntil(endOf(analysis, first)) &&
           (holdsUntil(kInfinity) || holdsUntil(latestStart(analysis, best)));
}

/// SPT serves every cost of completion times and needs factors that never rise; LPT serves only the
/// makespan and needs factors that never fall.
Verdict& needSetting(Verdict& verdict, const Analysis& analysis, Direction best) {
    const bool shortestFirst = best == Direction::Rising;
    verdict.need(shortestFirst ? analysis.completionCost().has_value() : analysis.isMakespan(),
                 shortestFirst ? kCompletionObjective : kMakespanObjective);
    needCommonCurve(verdict, analysis, curveOf(analysis), "the start's effect");
    if (analysis.has(Feature::Added)) {
        verdict.needCommon(analysis.instance(), effectOf(analysis).factor, "factor");
    }
    return needPositions(verdict, analysis, shortestFirst ? Trend::NeverRises : Trend::NeverFalls);
}

constexpr std::string_view kAdded = "time that is added by the start";
constexpr std::string_view kScaled = "times that are scaled by the start";

Verdict addedRisingApplies(const Analysis& analysis) {
    Verdict verdict =
        withEffect(analysis, {Feature::Added, Feature::Position, Feature::Factor}, kAdded);
    if (!needSetting(verdict, analysis, Direction::Rising) || !analysis.has(Feature::Added)) {
        return verdict;
    }
    const Time first =
        NormalTimes(analysis).scale(0) * curveOf(analysis).at(0, analysis.instance().start());
    if (verdict.need(analysis.fact<Extremes>().shortest + first >= 0,
                     "times that are at least 0 at the start")) {
        verdict.need(holdsAtAllStarts(analysis, Direction::Rising,
                                      [](const Shape& shape) { return shape.neverFalls; }),
                     "an added time that is proved never to fall");
    }
    return verdict;
}

Outcome solveAddedRising(const Analysis& analysis, const Context& context) {
    return byNormalTime(
        analysis, context, Direction::Rising,
        std::string(analysis.has(Feature::Added)
                        ? "The added time is the same for all jobs and never falls. "
                        : "") +
            "Putting the shorter of two neighbours first then ends both positions "
            "no later, and so all that follow: shortest first makes every "
            "completion as early as it can be.");
}

Shape fallingShape(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const auto& extremes = analysis.fact<Extremes>();
    const int n = instance.jobCount();
    // As the added time never rises, no job takes longer than it would at the start.
    const Time added = NormalTimes(analysis).scale(0) * curveOf(analysis).at(0, instance.start());
    const Time work = extremes.total - extremes.shortest + (n - 1) * std::max(added, 0.0);
    return shapeOf(
        curveOf(analysis),
        {instance.start(), instance.start() + work * analysis.fact<PositionFactors>().at(n)});
}

double steepestFall(const Analysis& analysis, const Shape& shape) {
    return shape.slopes.least * NormalTimes(analysis).scale(0) *
           analysis.fact<PositionFactors>().at(analysis.instance().jobCount());
}

Verdict addedFallingApplies(const Analysis& analysis) {
    Verdict verdict = withEffect(analysis, {Feature::Added}, kAdded);
    if (!needSetting(verdict, analysis, Direction::Falling)) {
        return verdict;
    }
    const Shape shape = fallingShape(analysis);
    if (verdict.need(shape.neverRises, "an added time that is proved never to rise")) {
        verdict.need(steepestFall(analysis, shape) >= kLeastSlope,
                     "an added time that falls no faster than the clock runs");
    }
    return verdict;
}

Outcome solveAddedFalling(const Analysis& analysis, const Context& context) {
    return byNormalTime(
        analysis, context, Direction::Falling,
        fmt::format("The added time is the same for all jobs, never rises, and saves at most {} "
                    "for each unit of delay, so a later start is never an earlier end. Putting the "
                    "longer of two neighbours first lets the other save more.",
                    formatNumber(0 - steepestFall(analysis, fallingShape(analysis)))));
}

Verdict scaledConvexApplies(const Analysis& analysis) {
    Verdict verdict = withEffect(analysis, {Feature::Scaled}, kScaled);
    if (!needSetting(verdict, analysis, Direction::Rising)) {
        return verdict;
    }
    const Time longest = analysis.fact<Extremes>().longest * analysis.fact<PositionFactors>().at(1);
    bool convex = false;
    const bool holds = holdsAtAllStarts(analysis, Direction::Rising, [&](const Shape& shape) {
        convex = shape.convex && shape.values.least >= 0;
        return convex && longest * shape.slopes.least >= kLeastSlope;
    });
    return verdict.need(holds, convex
                                   ? "a scaling that falls so slowly that a later start is never "
                                     "an earlier end"
                                   : "a scaling that is proved convex and at least 0");
}

Outcome solveScaledConvex(const Analysis& analysis, const Context& context) {
    return byNormalTime(
        analysis, context, Direction::Rising,
        fmt::format("The scaling is the same for all jobs and convex wherever a job can start, and "
                    "even the longest job ({}) never ends earlier by starting later. Putting the "
                    "shorter of two neighbours first then ends both positions no later, so "
                    "shortest first makes every completion as early as it can be.",
                    formatNumber(analysis.fact<Extremes>().longest)));
}

Verdict scaledConcaveApplies(const Analysis& analysis) {
    Verdict verdict = withEffect(analysis, {Feature::Scaled}, kScaled);
    if (needSetting(verdict, analysis, Direction::Falling)) {
        const auto holds = [](const Shape& shape) {
            return shape.concave && shape.neverFalls && shape.values.least >= 0;
        };
        verdict.need(holdsAtAllStarts(analysis, Direction::Falling, holds),
                     "a scaling that is proved concave, at least 0 and never falling");
    }
    return verdict;
}

Outcome solveScaledConcave(const Analysis& analysis, const Context& context) {
    return byNormalTime(analysis, context, Direction::Falling,
                        "The scaling is the same for all jobs, and wherever a job can start it is "
                        "concave and never falls. A short job after a long one then loses less "
                        "than the long one would after the short.");
}

} // namespace

Method addedShortestFirst() {
    return {.id = "added-shortest-first",
            .title = "Shortest first, under a rising added time",
            .rows = {"8.a"},
            .notation = "1 | (pj + f(t))·g(r), f↑, g↓ | ξCmax + ηΣCj^z",
            .conditions = "One machine with a common added time that never falls and common "
                          "position factors that never rise; any combined objective.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 8.1, 8.2 and 8.9",
            .applies = addedRisingApplies,
            .solve = solveAddedRising};
}

Method addedLongestFirst() {
    return {.id = "added-longest-first",
            .title = "Longest first, under a falling added time",
            .rows = {"8.b"},
            .notation = "1 | (pj + f(t))·g(r), f↓, g↑ | Cmax",
            .conditions = "One machine with common position factors that never fall and a common "
                          "added time with −1 ≤ g(n)·f′ ≤ 0; the makespan.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 8.4, 8.5 and 8.10",
            .applies = addedFallingApplies,
            .solve = solveAddedFalling};
}

Method scaledShortestFirst() {
    return {.id = "scaled-shortest-first",
            .title = "Shortest first, under a convex scaling",
            .rows = {"9.a"},
            .notation = "1 | pj·f(t)·g(r), f convex, g↓ | ξCmax + ηΣCj^z",
            .conditions = "One machine with common position factors that never rise and a common "
                          "convex scaling with pmax·g(1)·f′ ≥ −1; any combined objective.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 9.2, 9.3, 9.6 and 9.7",
            .applies = scaledConvexApplies,
            .solve = solveScaledConvex};
}

Method scaledLongestFirst() {
    return {.id = "scaled-longest-first",
            .title = "Longest first, under a concave scaling",
            .rows = {"9.b"},
            .notation = "1 | pj·f(t)·g(r), f concave ↑, g↑ | Cmax",
            .conditions = "One machine with a common concave scaling and common position factors, "
                          "neither of which ever falls; the makespan.",
            .complexity = "O(n log n)",
            .citation = "Strusevich and Rustogi (2017), Theorems 9.4 to 9.6",
            .applies = scaledConcaveApplies,
            .solve = solveScaledConcave};
}

} // namespace tempora::effects
