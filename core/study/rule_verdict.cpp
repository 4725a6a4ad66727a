#include "core/study/rule_verdict.h"

#include "core/model/input_error.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"

#include <algorithm>
#include <cmath>

namespace tempora::study {
namespace {

using Kind = RuleVerdict::Kind;

/// A smaller loss would not show in the six digits that people are given.
constexpr double kLeastLoss = 1e-5;

const Method* theoremFor(const Method& rule, const Result& best) {
    const bool always =
        (rule.id == "spt" && best.sptAlwaysOptimal) || (rule.id == "lpt" && best.lptAlwaysOptimal);
    return always ? findMethod(best.method) : nullptr;
}

void judge(const Method& rule, const Solver& solver, const Options& options, RuleVerdict& verdict) {
    if (const Verdict applies = applicability(rule, solver.analysis()); !applies) {
        verdict.kind = Kind::Refused;
        verdict.refusal = applies.reason();
        return;
    }
    if (rule.guarantee == Guarantee::Exact || rule.guarantee == Guarantee::PseudoPolynomial) {
        verdict.kind = Kind::Holds;
        verdict.theorem = &rule;
        return;
    }
    const Result best = solver.best(options);
    if (best.status != Status::Optimal) {
        verdict.kind = best.timetable ? Kind::Unproved : Kind::NoSchedule;
        return;
    }
    const Deadline deadline(options.timeLimit.value_or(kDefaultTimeLimit), options.stop);
    verdict.ruleValue = solver.by(rule, options).value();
    verdict.optimum = best.value();
    const double excess = verdict.ruleValue - verdict.optimum;
    if (excess <= kLeastLoss * std::max(std::abs(verdict.optimum), 1e-3)) {
        verdict.kind = Kind::Holds;
        verdict.theorem = theoremFor(rule, best);
    } else if (deadline.reached()) {
        // The rule was cut short, so this need not be its own schedule.
        verdict.kind = Kind::Unproved;
    } else if (excess == kInfinity) {
        verdict.kind = Kind::Stuck;
    } else {
        verdict.kind = Kind::Loses;
        verdict.loss = verdict.optimum > 0 ? excess / verdict.optimum : kLeastLoss;
    }
}

} // namespace

RuleVerdict judgeRule(const Method& rule, InstanceSpec spec, const Options& options) {
    RuleVerdict verdict{std::move(spec)};
    try {
        judge(rule, Solver(Instance(verdict.spec), options), options, verdict);
    } catch (const InputError&) {
        // An edit has left the model's domain, by a low offset above the high one, say.
        verdict.kind = Kind::NoSchedule;
    }
    return verdict;
}

} // namespace tempora::study
