#include "core/analysis/decomposition.h"
#include "core/analysis/known_results.h"
#include "core/analysis/shape.h"

#include <algorithm>

/// Unlike hardness, being open does not pass to a wider or a narrower kind of problem. So each
/// entry asks for exactly the features of its source: Strusevich and Rustogi (2017).
namespace tempora::hardness {
namespace {

using enum Feature;

bool hasOnly(const Analysis& analysis, Features features) {
    return analysis.features().within(features) && features.within(analysis.features());
}

bool isOneOf(const JobValues& value, std::initializer_list<double> choices) {
    return std::ranges::any_of(choices, [&](double choice) { return value.is(choice); });
}

/// Nothing is proved of a curve that is a line or differs by job.
Shape bentShape(const Curve& curve, Range range) {
    return curve.dependsOnJob() || isAffine(curve) ? Shape{} : shapeOf(curve, range);
}

std::string_view byStart(const Analysis& analysis, const Machine& machine) {
    const Effect& effect = *machine.effect;
    const Range starts{analysis.instance().start(), kInfinity};
    const bool total = analysis.isTotalCompletion();
    if (total && (hasOwnRates(effect.added) || hasOwnRates(effect.scaled))) {
        return "The total completion time with a linear rate for each job is an open problem, and "
               "no sorting rule solves it (Strusevich and Rustogi, 2017, Theorem 8.7).";
    }
    if (effect.added) {
        return total && bentShape(effect.added, starts).neverRises
                   ? "The total completion time with an added time that falls but is not linear is "
                     "an open problem (Strusevich and Rustogi, 2017, Example 8.1)."
                   : "";
    }
    if (const Shape shape = bentShape(effect.scaled, starts);
        total && shape.concave && shape.neverFalls) {
        return "The total completion time with a concave, rising scaling is an open problem "
               "(Strusevich and Rustogi, 2017, Example 9.1).";
    }
    if (effect.scaled.form != Curve::Form::Scaling || effect.scaled.dependsOnJob()) {
        return {};
    }
    const double b = effect.scaled.rate[0];
    const double power = effect.scaled.power[0];
    const bool unsolved =
        b > 0 ? power * b * machine.p.most() / machine.speed < -1 : power > 0 && power < 1;
    return unsolved && (total || analysis.isMakespan())
               ? "No rule is known for pj·(1 + b·t)^A with this b and A (Strusevich and Rustogi, "
                 "2017, Chapter 9)."
               : "";
}

std::string_view byWork(const Analysis& analysis, const Machine& machine) {
    const tempora::Position& position = machine.effect->position;
    const int n = analysis.instance().jobCount();
    if (position.dependsOnJob() || !(analysis.isTotalCompletion() || analysis.isMakespan())) {
        return {};
    }
    double work = -machine.p.least();
    bool rises = false;
    bool falls = false;
    for (JobId job = 0; job < n; ++job) {
        work += machine.p[job];
        if (position && job > 0) {
            rises = rises || position.at(0, job + 1) > position.at(0, job);
            falls = falls || position.at(0, job + 1) < position.at(0, job);
        }
    }
    const Shape shape = bentShape(machine.effect->cumulative, {0, work});
    if (shape.concave && !shape.convex && analysis.isTotalCompletion()) {
        return "The total completion time with a concave cumulative effect is an open problem "
               "(Strusevich and Rustogi, 2017, Example 10.1).";
    }
    if (shape.convex != shape.concave && rises != falls && shape.convex == rises) {
        return "No rule is known for a convex cumulative effect with rising position factors, or a "
               "concave one with falling factors (Strusevich and Rustogi, 2017, Chapter 10).";
    }
    return {};
}

std::string_view underPrecedence(const Analysis& analysis, const Effect& effect) {
    const bool total = analysis.isTotalCompletion();
    const bool makespan = analysis.isMakespan();
    const JobValues& parameter = effect.position.parameter;
    const Curve& wear = effect.cumulative;
    const bool commonWear = wear.form == Curve::Form::Scaling && !wear.dependsOnJob();
    if (!analysis.fact<Decomposition>().tree) {
        return makespan && commonWear && wear.power.is(2)
                   ? "Strusevich and Rustogi (2017) solve pj·(1 + b·Q)² only for a series-parallel "
                     "precedence, and give no algorithm for others."
                   : "";
    }
    const bool power = effect.position.form == PositionForm::Power;
    const bool exponential = effect.position.form == PositionForm::Exponential;
    if ((power && (total || makespan) && isOneOf(parameter, {2, -1, -2})) ||
        (total && ((power && parameter.is(1)) || (exponential && isOneOf(parameter, {2, 0.5}))))) {
        return "No priority function exists for this position effect and objective, so the "
               "series-parallel algorithm cannot be used (Strusevich and Rustogi, 2017, Lemmas 7.2 "
               "to 7.4).";
    }
    if (commonWear && wear.rate[0] > 0 &&
        ((makespan && wear.power.is(3)) || (total && isOneOf(wear.power, {1, 2, 3})))) {
        return "No priority function exists for this cumulative effect and objective, so the "
               "series-parallel algorithm cannot be used (Strusevich and Rustogi, 2017, Lemmas "
               "10.3 "
               "to 10.5).";
    }
    return {};
}

} // namespace

std::string_view openQuestion(const Analysis& analysis) {
    const Machine& machine = analysis.instance().machine(0);
    const Effect& effect = *machine.effect;
    if (effect.cumulative && !(effect.cumulativeOf == machine.p)) {
        return {};
    }
    if (hasOnly(analysis, {Added}) || hasOnly(analysis, {Scaled})) {
        return byStart(analysis, machine);
    }
    if (hasOnly(analysis, {Cumulative}) || hasOnly(analysis, {Cumulative, Position})) {
        return byWork(analysis, machine);
    }
    if (hasOnly(analysis, {Position, Precedence}) || hasOnly(analysis, {Cumulative, Precedence})) {
        return underPrecedence(analysis, effect);
    }
    if (hasOnly(analysis, {Position}) && !effect.position.dependsOnJob() && isWeighted(analysis)) {
        return "The weighted completion time with a position effect is an open problem "
               "(Strusevich and Rustogi, 2017, Chapter 7).";
    }
    return {};
}

} // namespace tempora::hardness
