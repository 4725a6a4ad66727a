#pragma once

#include "core/model/activity.h"
#include "core/model/building/effect_builder.h"
#include "core/model/machine.h"
#include "core/model/objective.h"

/// Each function checks and resolves one part of a spec, and throws InputError.
namespace tempora {

std::vector<Machine> buildMachines(const InstanceSpec& spec, Resolver& resolver,
                                   EffectBuilder& effects);

struct BuiltActivities {
    std::vector<Activity> activities;
    /// Activity by activity, an entry for each machine.
    std::vector<ActivityOnMachine> onMachines;
    std::deque<Formula> formulas;
};

void buildActivities(const InstanceSpec& spec, std::span<const Machine> machines,
                     Resolver& resolver, EffectBuilder& effects, BuiltActivities& built);

Objective buildObjective(const InstanceSpec& spec, Resolver& resolver);

} // namespace tempora
