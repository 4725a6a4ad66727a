#include "ui/document/spec_walk.h"

#include <algorithm>

namespace tempora::ui {

void walkSpec(InstanceSpec& spec, const std::function<void(Value&)>& onValue,
              const std::function<void(std::string&)>& onFormula) {
    const auto value = [&](auto& optional) {
        if (optional) {
            onValue(*optional);
        }
    };
    const auto formula = [&](std::optional<std::string>& text) {
        if (text && onFormula) {
            onFormula(*text);
        }
    };
    const auto effect = [&](EffectSpec& parts) {
        if (parts.position) {
            onValue(parts.position->value);
            if (onFormula) {
                onFormula(parts.position->formula);
            }
        }
        for (std::optional<CurveSpec>* curve : {&parts.added, &parts.scaled, &parts.cumulative}) {
            if (*curve) {
                value((*curve)->rate);
                value((*curve)->power);
                value((*curve)->of);
                formula((*curve)->formula);
            }
        }
        std::ranges::for_each(parts.carry, onValue);
        value(parts.factor);
    };

    effect(spec.effect);
    for (MachineSpec& machine : spec.machines) {
        if (machine.effect) {
            effect(*machine.effect);
        }
    }
    for (ActivitySpec& activity : spec.activities) {
        onValue(activity.duration.constant);
        value(activity.duration.rate);
        std::ranges::for_each(activity.duration.carry, onValue);
        value(activity.multiplier);
        if (activity.effect) {
            effect(*activity.effect);
        }
    }
    value(spec.objective.earliness);
    value(spec.objective.tardiness);
    formula(spec.objective.cost);
}

} // namespace tempora::ui
