#include "core/analysis/features.h"

#include "core/model/instance.h"

#include <algorithm>
#include <array>

namespace tempora {
namespace {

class Collector {
public:
    void note(Feature feature, bool present) {
        if (present) {
            features.add(feature);
        }
    }

    void noteEffect(const Effect& effect) {
        note(Feature::Position, static_cast<bool>(effect.position));
        note(Feature::Added, static_cast<bool>(effect.added));
        note(Feature::Scaled, static_cast<bool>(effect.scaled));
        note(Feature::Cumulative, static_cast<bool>(effect.cumulative));
        note(Feature::Carry, !effect.carry.empty());
        note(Feature::Factor, !effect.factor.is(1));
        note(Feature::EffectHistory,
             std::max({effect.position.historyDepth(), effect.added.historyDepth(),
                       effect.scaled.historyDepth(), effect.cumulative.historyDepth()}) > 0);
    }

    Features features;
};

} // namespace

Features featuresOf(const Instance& instance) {
    Collector found;
    found.note(Feature::FlowShop, instance.isFlowShop());
    found.note(Feature::ParallelMachines, instance.sequenceCount() > 1);
    found.note(Feature::Release, instance.release().most() > instance.start());
    found.note(Feature::Precedence, !instance.precedence().empty());
    found.note(Feature::Rejection, instance.rejectionCost().least() < kInfinity);
    found.note(Feature::FreeStart, instance.objective().due.freeStart);
    const Machine& first = instance.machine(0);
    for (const Machine& machine : instance.machines()) {
        found.note(Feature::Speeds, machine.speed != first.speed);
        found.note(Feature::UnrelatedTimes, machine.p != first.p);
        found.note(Feature::MachineEffects, machine.effect != first.effect);
        found.note(Feature::Capacity, machine.capacity != kUnlimited);
        found.note(Feature::Downtime, static_cast<bool>(machine.downtime));
        found.noteEffect(*machine.effect);
    }
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const Activity& activity = instance.activity(id);
        found.note(Feature::Activities, true);
        found.note(Feature::ActivityWindow, activity.hasWindow());
        found.note(Feature::RecurringActivity, activity.use == Use::Recurring);
        found.note(Feature::ActivityPlacementRule, activity.hasPlacementRule());
        for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
            const ActivityOnMachine& here = instance.activityOn(id, machine);
            found.note(Feature::ActivityMultiplier, !here.multiplier.is(1));
            if (here.effect != instance.machine(machine).effect) {
                found.note(Feature::ActivityEffect, true);
                found.noteEffect(*here.effect);
            }
        }
    }
    return found.features;
}

std::string_view absenceOf(Feature feature) {
    static constexpr std::array kWords = {
        "one machine, not several in parallel",
        "machines that are no flow shop",
        "the same speed on all machines",
        "each job to have the same normal time on all machines",
        "the same effect on all machines",
        "no limit on the jobs that a machine takes",
        "no downtime",
        "no release dates",
        "no precedence",
        "no job that may be rejected",
        "a fixed start",
        "no position effect",
        "no time added by a late start",
        "no time scaled by a late start",
        "no cumulative effect",
        "no carry from earlier groups",
        "no constant factor in the effect",
        "effects that do not look at earlier groups",
        "no activities",
        "activities without time windows",
        "no recurring activity",
        "activities that may be placed freely",
        "activities that leave the machine's effect as it is",
        "activities without a multiplier",
    };
    static_assert(kWords.size() == kFeatureCount);
    return kWords[static_cast<std::size_t>(feature)];
}

} // namespace tempora
