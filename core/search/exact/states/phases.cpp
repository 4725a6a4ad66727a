#include "core/search/exact/states/phases.h"

#include <algorithm>

namespace tempora::exact {
namespace {

constexpr int kMostPhases = 600;

int indexOf(std::vector<Phase>& phases, const Phase& phase) {
    const auto found = std::ranges::find_if(phases, [&](const Phase& other) {
        return other.effect == phase.effect && other.owesJob == phase.owesJob &&
               other.firstPermitted == phase.firstPermitted && other.uses == phase.uses;
    });
    const auto index = static_cast<int>(found - phases.begin());
    if (found == phases.end()) {
        phases.push_back(phase);
    }
    return index;
}

} // namespace

std::vector<Phase> phasesOf(const Instance& instance, MachineId machine) {
    std::vector<Phase> phases{{.uses = std::vector<int>(instance.activityCount()),
                               .effect = instance.machine(machine).effect}};
    for (std::size_t index = 0; index < phases.size(); ++index) {
        if (phases.size() > kMostPhases) {
            return {};
        }
        const Phase bare = phases[index];
        Phase phase = bare;
        Phase next = bare;
        next.owesJob = false;
        phase.afterJob = indexOf(phases, next);
        for (ActivityId id = 0; id < instance.activityCount(); ++id) {
            const Activity& rules = instance.activity(id);
            const ActivityOnMachine& here = instance.activityOn(id, machine);
            const bool mayRun = here.allowed && id >= bare.firstPermitted &&
                                bare.uses[id] < std::min(rules.count, rules.perMachine);
            phase.paid = phase.paid && (rules.use != Use::Required || bare.uses[id] == rules.count);
            phase.closed =
                phase.closed && !mayRun && !(here.allowed && rules.use == Use::Recurring);
            next = bare;
            ++next.uses[id];
            ++next.activitiesRun;
            next.effect = here.effect;
            next.firstPermitted = instance.activitiesListed() ? id : 0;
            next.owesJob = bare.owesJob || rules.beforeLastJob;
            next.multiplier *= here.multiplier.isConstant() ? here.multiplier.least() : 1;
            phase.after.push_back(mayRun ? indexOf(phases, next) : kNone);
        }
        phases[index] = std::move(phase);
    }
    return phases;
}

} // namespace tempora::exact
