#pragma once

#include "core/methods/method.h"
#include "core/model/spec.h"

namespace tempora::study {

/// How one rule fares on one instance.
struct RuleVerdict {
    /// From the least telling to the most. Stuck is a rule without a schedule where there is one.
    enum class Kind : std::uint8_t { Refused, NoSchedule, Unproved, Holds, Stuck, Loses };

    InstanceSpec spec;
    Kind kind = Kind::Unproved;
    /// If it Loses: its ratio less 1, or a token amount against an optimum that is not positive.
    double loss = 0;
    double ruleValue = 0;
    double optimum = 0;
    /// What proves the rule optimal on the whole class of this instance.
    const Method* theorem = nullptr;
    /// Why the rule does not apply.
    std::string refusal;

    [[nodiscard]] std::pair<Kind, double> rank() const { return {kind, loss}; }
};

/// An invalid instance has NoSchedule.
RuleVerdict judgeRule(const Method& rule, InstanceSpec spec, const Options& options);

} // namespace tempora::study
