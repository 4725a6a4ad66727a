#include "core/base/text.h"
#include "core/model/building/parts.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora {
namespace {

Downtime buildDowntime(const DowntimeSpec& spec, const std::string& place) {
    Downtime downtime{.resumable = spec.resumable};
    if (spec.work || spec.rest) {
        if (!spec.work || !spec.rest || !spec.periods.empty()) {
            throw InputError(place, "give either periods, or both work and rest");
        }
        downtime.work = aboveZero(*spec.work, place + ".work", "the working time");
        downtime.rest = atLeastZero(*spec.rest, place + ".rest", "the rest");
        return downtime;
    }
    for (const auto& [from, to] : spec.periods) {
        const std::string where = fmt::format("{}.periods.{}", place, downtime.periods.size());
        if (atLeastZero(from, where, "a time") > atLeastZero(to, where, "a time")) {
            throw InputError(where, fmt::format("the period ends at {}, before it begins at {}",
                                                formatNumber(to), formatNumber(from)));
        }
        downtime.periods.push_back({from, to});
    }
    std::ranges::sort(downtime.periods, {},
                      [](const Period& period) { return std::pair(period.from, period.to); });
    const auto overlap = std::ranges::adjacent_find(
        downtime.periods, [](const Period& a, const Period& b) { return a.to > b.from; });
    if (overlap != downtime.periods.end()) {
        throw InputError(place + ".periods",
                         fmt::format("the periods from {} to {} and from {} to {} overlap",
                                     formatNumber(overlap[0].from), formatNumber(overlap[0].to),
                                     formatNumber(overlap[1].from), formatNumber(overlap[1].to)));
    }
    return downtime ? downtime : Downtime();
}

} // namespace

std::vector<Machine> buildMachines(const InstanceSpec& spec, Resolver& resolver,
                                   EffectBuilder& effects) {
    std::vector<Machine> machines;
    for (const MachineSpec& given : spec.machines) {
        const auto id = static_cast<MachineId>(machines.size());
        const std::string place = fmt::format("machines.{}", id);
        Machine& machine = machines.emplace_back();
        machine.name = spec.machineName(id);
        machine.speed = aboveZero(given.speed, place + ".speed", "the speed");
        resolver.useMachine(id);
        machine.p = resolver.columnAtLeastZero("p", "time");
        machine.effect = given.effect ? effects.build(*given.effect, id, place + ".effect")
                                      : effects.build(spec.effect, id, "effect");
        if (machine.effect != machines[0].effect && *machine.effect == *machines[0].effect) {
            machine.effect = machines[0].effect;
        }
        if (given.downtime) {
            machine.downtime = buildDowntime(*given.downtime, place + ".downtime");
        }
        if (given.capacity &&
            atLeastZero(*given.capacity, place + ".capacity", "the capacity") < spec.jobs.size()) {
            machine.capacity = *given.capacity;
        }
        if (spec.shop == Shop::Flow && (machine.downtime || given.capacity)) {
            const std::string_view key = given.capacity ? "capacity" : "downtime";
            throw InputError(fmt::format("{}.{}", place, key),
                             fmt::format("the machines of a flow shop have no {}", key));
        }
    }
    return machines;
}

} // namespace tempora
