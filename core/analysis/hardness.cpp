#include "core/analysis/hardness.h"

#include "core/analysis/decomposition.h"
#include "core/analysis/known_results.h"

#include <algorithm>
#include <fmt/core.h>

/// A kind of problem contains a hard one if that arises by making its further features neutral. So
/// each entry asks that the data which its reduction needs (times, weights, dates) really vary.
namespace tempora {
namespace hardness {
namespace {

using Found = std::optional<HardProblem>;
using enum Feature;

constexpr std::string_view kHard = "NP-hard";
constexpr std::string_view kOrdinary = "NP-hard in the ordinary sense";
constexpr std::string_view kStrong = "strongly NP-hard";

bool timesVary(const Analysis& analysis) {
    return std::ranges::any_of(analysis.instance().machines(),
                               [](const Machine& machine) { return !machine.p.isConstant(); });
}

bool isGeneralOrder(const Analysis& analysis) {
    return analysis.has(Precedence) && !analysis.fact<Decomposition>().tree;
}

/// A due date, left to the solver, that costs the largest of its three terms.
bool isPeakDate(const Analysis& analysis) {
    const Objective& objective = analysis.instance().objective();
    const DueAssignment& due = objective.due;
    return objective.kind == ObjectiveKind::DueAssignment && due.aggregate == Aggregate::Peak &&
           due.size == 0.0 && !due.from && due.slack == 0 && due.position > 0 &&
           due.tardiness.least() > 0;
}

Found inFlowShop(const Analysis& analysis) {
    if (!analysis.has(UnrelatedTimes) || !timesVary(analysis)) {
        return {};
    }
    const Features shop{FlowShop, UnrelatedTimes, Speeds};
    const int stages = analysis.instance().machineCount();
    if (stages >= 3 && isPeakDate(analysis)) {
        return {{"F3 || max(αE, βT, γd)", kHard, stages == 3 ? shop : Features{}}};
    }
    if (stages >= 3 && analysis.isMakespan()) {
        return {{"F3 || Cmax", kStrong, stages == 3 ? shop : Features{}}};
    }
    if (analysis.isMakespan() && analysis.has(Precedence)) {
        return {{"F2 | prec | Cmax, where a job waits until its predecessors have left the shop,",
                 kStrong, shop | Features{Precedence}}};
    }
    if (analysis.completionWeights()) {
        return {{"F2 || ΣCj", kStrong, stages == 2 && !isWeighted(analysis) ? shop : Features{}}};
    }
    return {};
}

Found onParallelMachines(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const Features two = instance.machineCount() == 2 ? Features{ParallelMachines} : Features{};
    const auto deteriorates = [](const Machine& machine) {
        return hasOwnRates(machine.effect->added) && machine.effect->added.rate.most() > 0;
    };
    if (std::ranges::all_of(instance.machines(), deteriorates)) {
        if (analysis.isMakespan()) {
            return {{"P2 | aj·t | Cmax",
                     "strongly NP-hard (Strusevich and Rustogi, 2017, Theorem 11.4)"}};
        }
        if (analysis.completionWeights()) {
            return {{"P2 | aj·t | ΣCj", "NP-hard (Strusevich and Rustogi, 2017, Theorem 11.6)"}};
        }
    }
    if (!timesVary(analysis)) {
        return {};
    }
    if (analysis.isMakespan()) {
        return {{"P2 || Cmax", kOrdinary, two}};
    }
    if (isWeighted(analysis)) {
        return {{"P2 || ΣwjCj", kOrdinary, two}};
    }
    return isPeakDate(analysis) ? Found({"P2 || max(αE, βT, γd)", kHard, two}) : Found();
}

Found withDowntime(const Analysis& analysis) {
    const tempora::Downtime& downtime = analysis.instance().machine(0).downtime;
    const Features one = downtime.periods.size() == 1 ? Features{Downtime} : Features{};
    if (!downtime || (downtime.isPeriodic() && (downtime.resumable || !analysis.isMakespan()))) {
        return {};
    }
    if (downtime.resumable) {
        return isWeighted(analysis) ? Found({"1 | CMP(1), Res | ΣwjCj", kOrdinary, one}) : Found();
    }
    if (analysis.isMakespan() && downtime.isPeriodic()) {
        return {{"1 | CMP(period), N-Res | Cmax",
                 "NP-hard to approximate with any ratio below 2 (Strusevich and Rustogi, 2017, "
                 "Theorem 13.5)",
                 {Downtime}}};
    }
    if (analysis.isMakespan() && downtime.periods.size() > 1) {
        return {{"1 | CMP(K), N-Res | Cmax, with two or more breaks,",
                 "NP-hard to approximate with any constant ratio (Strusevich and Rustogi, 2017, "
                 "Theorem 13.4)",
                 {Downtime}}};
    }
    if (analysis.isMakespan()) {
        return {{"1 | CMP(1), N-Res | Cmax", kOrdinary, one}};
    }
    if (analysis.completionWeights()) {
        return {{isWeighted(analysis) ? "1 | CMP(1), N-Res | ΣwjCj" : "1 | CMP(1), N-Res | ΣCj",
                 kOrdinary, one}};
    }
    return {};
}

Found withActivity(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    if (instance.activityCount() != 1 || instance.activity(0).count != 1 ||
        instance.activity(0).use == Use::Recurring || analysis.has(ActivityPlacementRule)) {
        return {};
    }
    const Activity& activity = instance.activity(0);
    const Duration& duration = instance.activityOn(0, 0).duration;
    const Features service =
        duration.isConstant() ? Features{Activities, ActivityWindow} : Features{};
    const bool bounded = std::min(activity.latestStart, activity.latestEnd) < kInfinity;
    if (activity.use == Use::Required && bounded) {
        if (activity.earliest > 0 && analysis.isMakespan()) {
            return {{"1 | MP ∈ [s,t] | Cmax", kOrdinary, service}};
        }
        if (activity.earliest > 0 && analysis.isTotalCompletion()) {
            return {{"1 | MP ∈ [s,t] | ΣCj", kOrdinary, service}};
        }
        if (isWeighted(analysis)) {
            return {{"1 | τ ≤ D | ΣwjCj", kOrdinary, activity.earliest > 0 ? Features{} : service}};
        }
    }
    const Curve& wear = instance.machine(0).effect->cumulative;
    if (analysis.isMakespan() && wear.form == Curve::Form::Scaling && wear.power.is(1) &&
        wear.rate.least() >= 0 && !analysis.has(ActivityEffect)) {
        return {{"1 | pj·(1 + b·Q), MP(η) | Cmax",
                 "NP-hard in the ordinary sense (Strusevich and Rustogi, 2017, Theorem 19.2)"}};
    }
    return {};
}

Found withDueDates(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const ObjectiveKind kind = instance.objective().kind;
    const bool weighted = !instance.weight().isConstant();
    const bool dated = !instance.due().isConstant();
    if (dated && analysis.has(Release) && kind == ObjectiveKind::MaxLateness) {
        return {{"1 | rj | Lmax", kStrong, {Release}}};
    }
    if (dated && analysis.has(Release) && kind == ObjectiveKind::LateJobs) {
        return {{"1 | rj | ΣUj", kStrong, weighted ? Features{} : Features{Release}}};
    }
    if (dated && kind == ObjectiveKind::WeightedTardiness) {
        return weighted ? Found({"1 || ΣwjTj", kStrong}) : Found({"1 || ΣTj", kHard});
    }
    if (weighted && kind == ObjectiveKind::LateJobs) {
        return {{"1 || ΣwjUj", kOrdinary}};
    }
    const DueAssignment& due = instance.objective().due;
    if (isPeakDate(analysis) && analysis.has(Rejection) && due.earliness.least() > due.position) {
        return {{"1 | rej | max(αE, βT, γd), with α > γ,", kHard, {Rejection}}};
    }
    return {};
}

Found withCompletionTimes(const Analysis& analysis) {
    const Machine& machine = analysis.instance().machine(0);
    const Curve& wear = machine.effect->cumulative;
    if (analysis.completionWeights() && analysis.has(Release) &&
        !analysis.instance().release().isConstant()) {
        return {{"1 | rj | ΣCj", kStrong, isWeighted(analysis) ? Features{} : Features{Release}}};
    }
    if (analysis.completionWeights() && isGeneralOrder(analysis)) {
        return {
            {isWeighted(analysis) ? "1 | prec | ΣwjCj" : "1 | prec | ΣCj", kStrong, {Precedence}}};
    }
    if (isWeighted(analysis) && hasOwnRates(machine.effect->added) &&
        machine.effect->added.rate.most() > 0) {
        return {{"1 | pj + aj·t | ΣwjCj",
                 "NP-hard (Strusevich and Rustogi, 2017, Theorem 8.8)",
                 {Added}}};
    }
    if (analysis.isMakespan() && hasOwnRates(wear) && isGeneralOrder(analysis)) {
        return {{"1 | pj·(1 + bj·Q), prec | Cmax",
                 "strongly NP-hard, as it contains 1 | prec | ΣwjCj",
                 {Cumulative, Precedence}}};
    }
    return {};
}

} // namespace

std::optional<HardProblem> hardProblemIn(const Analysis& analysis) {
    if (analysis.has(FlowShop)) {
        return inFlowShop(analysis);
    }
    if (analysis.instance().machineCount() > 1) {
        return onParallelMachines(analysis);
    }
    if (!timesVary(analysis)) {
        return {};
    }
    for (const auto find : {withCompletionTimes, withDueDates, withDowntime, withActivity}) {
        if (const Found found = find(analysis)) {
            return found;
        }
    }
    return {};
}

} // namespace hardness

std::string knownComplexity(const Analysis& analysis) {
    if (analysis.instance().jobCount() < 2) {
        return {};
    }
    const auto problem = hardness::hardProblemIn(analysis);
    if (!problem) {
        return std::string(hardness::openQuestion(analysis));
    }
    if (analysis.features().within(problem->features)) {
        return fmt::format("The problem {} is {}.", problem->notation, problem->hardness);
    }
    return fmt::format("This kind of problem is hard: its special case {} is already {}.",
                       problem->notation, problem->hardness);
}

} // namespace tempora
