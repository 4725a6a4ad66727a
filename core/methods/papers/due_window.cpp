#include "core/analysis/affine.h"
#include "core/analysis/shape.h"
#include "core/base/text.h"
#include "core/methods/papers/families.h"
#include "core/methods/papers/two_ends.h"
#include "core/timing/free_start.h"

#include <fmt/core.h>

/// The minmax common due window with times p·(1 + b·t). Each job multiplies 1 + b·t by 1 + b·p, so
/// the makespan is the same in every order. The window and a free start are chosen by `timing`,
/// for this order as for any other.
namespace tempora::papers {
namespace {

Verdict windowApplies(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const Machine& machine = instance.machine(0);
    const Curve& scaled = machine.effect->scaled;
    Verdict verdict = dueVerdict(analysis, {Feature::Scaled, Feature::FreeStart}, Aggregate::Max);
    verdict.need(instance.objective().due.slack == 0, "one window for all jobs (no slack)");
    if (!verdict || !scaled) {
        return verdict;
    }
    verdict.need(!scaled.dependsOnJob(), "the same rate for all jobs")
        .need(isAffine(scaled) && (!analysis.has(Feature::FreeStart) || freeStartIsExact(instance)),
              "times that are linear in the start time");
    if (!verdict) {
        return verdict;
    }
    const Line scale = lineOf(scaled, 0, 1);
    return verdict.need(1 + scale.slope * machine.p.most() / machine.speed > 0 &&
                            scale.constant + scale.slope * instance.start() >= 0,
                        "times that stay at least 0 in every order");
}

Outcome solveWindow(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const Curve& scaled = instance.machine(0).effect->scaled;
    const std::string sameMakespan =
        scaled ? fmt::format("All times change in proportion, at the rate {}, which makes the "
                             "makespan the same in every order.",
                             formatNumber(lineOf(scaled, 0, 1).slope))
               : "The makespan is the same in every order.";
    return longestJobFirst(
        instance, context,
        "Whatever the window, the first job is the earliest and the last the latest. " +
            sameMakespan);
}

} // namespace

std::vector<Method> dueWindowMethods() {
    return {
        {.id = "minmax-window",
         .title = "Longest job first for a common due window",
         .rows = {"window.a", "window.b", "window.c", "window.d"},
         .notation = "1 | pj(1 − θt) | max(αE, βT) + γd + δD",
         .conditions = "One machine with no effect or times that shorten or grow in proportion to "
                       "the start, and a common window whose opening and size are each given or "
                       "chosen. With both given, the start may be chosen.",
         .complexity = "O(n)",
         .citation = "Jia, Xue, Wang and Wang (2022), Algorithms 1 to 4, corrected",
         .applies = windowApplies,
         .solve = solveWindow},
    };
}

} // namespace tempora::papers
