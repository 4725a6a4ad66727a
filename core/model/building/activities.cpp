#include "core/base/text.h"
#include "core/model/building/parts.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

namespace tempora {
namespace {

Activity buildActivity(const ActivitySpec& spec, int jobCount, const std::string& place) {
    Activity activity{.use = spec.use, .beforeLastJob = spec.beforeLastJob};
    if (spec.use == Use::Recurring) {
        if (spec.count.value_or(1) != 1) {
            throw InputError(place + ".count",
                             "a recurring activity has no count: it runs as often as needed");
        }
        activity.count = jobCount;
    } else if (spec.count) {
        activity.count = static_cast<int>(atLeastZero(*spec.count, place + ".count", "the count"));
    }
    if (spec.perMachine &&
        atLeastZero(*spec.perMachine, place + ".per_machine", "the limit") < activity.count) {
        activity.perMachine = *spec.perMachine;
    }
    if (spec.jobsBefore) {
        const auto [least, most] = *spec.jobsBefore;
        if (atLeastZero(least, place + ".jobs_before", "the least number of jobs") > most) {
            throw InputError(place + ".jobs_before",
                             fmt::format("the least, {}, is above the most, {}", least, most));
        }
        activity.leastJobsBefore = least;
        activity.mostJobsBefore = most < jobCount ? most : kUnlimited;
    }
    const auto readTime = [&](const std::optional<double>& given, const char* key, Time& time) {
        if (given) {
            time = atLeastZero(*given, place + key, "the time");
        }
    };
    readTime(spec.earliest, ".earliest", activity.earliest);
    readTime(spec.latestStart, ".latest_start", activity.latestStart);
    readTime(spec.latestEnd, ".latest_end", activity.latestEnd);
    return activity;
}

Duration buildDuration(const DurationSpec& spec, Resolver& resolver, std::deque<Formula>& formulas,
                       const std::string& place) {
    Duration duration;
    if (spec.formula) {
        if (spec.constant != Value() || spec.rate || !spec.carry.empty()) {
            throw InputError(place, "give either a formula, or a constant, a rate and a carry");
        }
        Formula formula =
            resolver.formula(*spec.formula, {.variable = "t", .columns = false, .groupJobs = true},
                             place + ".formula");
        if (formula.isConstant() && formula.evaluate(0) >= 0) {
            duration.constant = formula.evaluate(0);
        } else {
            duration.formula = &formulas.emplace_back(std::move(formula));
        }
        return duration;
    }
    duration.constant = resolver.number(spec.constant, place);
    // Beside a rate or a carry, a negative constant can still give a proper length.
    if (!spec.rate && spec.carry.empty()) {
        atLeastZero(duration.constant, place, "the duration");
    }
    if (spec.rate) {
        duration.rate = resolver.value(*spec.rate, place + ".rate");
    }
    if (std::ssize(spec.carry) > limits::kRememberedGroups) {
        throw InputError(place + ".carry",
                         "it may hold at most " + counted(limits::kRememberedGroups, "value"));
    }
    std::vector<double> carry;
    carry.reserve(spec.carry.size());
    for (const Value& value : spec.carry) {
        carry.push_back(resolver.number(value, fmt::format("{}.carry.{}", place, carry.size())));
    }
    while (!carry.empty() && carry.back() == 0) {
        carry.pop_back();
    }
    if (!carry.empty()) {
        duration.carry = resolver.keep(std::move(carry));
    }
    return duration;
}

void resolveOnMachines(const ActivitySpec& spec, std::span<const Machine> machines,
                       Resolver& resolver, EffectBuilder& effects, BuiltActivities& built,
                       const std::string& place) {
    built.onMachines.resize(built.onMachines.size() + machines.size(), {.allowed = !spec.machines});
    const auto entries = std::span(built.onMachines).last(machines.size());
    if (spec.machines) {
        for (const std::string& name : *spec.machines) {
            entries[resolver.machineId(name, place + ".machines")].allowed = true;
        }
    }
    const ActivityOnMachine* sameEverywhere = nullptr;
    for (MachineId machine = 0; machine < std::ssize(machines); ++machine) {
        ActivityOnMachine& entry = entries[machine];
        if (entry.allowed && sameEverywhere != nullptr) {
            entry = *sameEverywhere;
        } else if (entry.allowed) {
            resolver.useMachine(machine);
            entry.duration =
                buildDuration(spec.duration, resolver, built.formulas, place + ".duration");
            if (spec.multiplier) {
                entry.multiplier = resolver.value(*spec.multiplier, place + ".multiplier");
            }
            sameEverywhere = resolver.dependedOnMachine() ? nullptr : &entry;
        }
        entry.effect = machines[machine].effect;
        if (entry.allowed && spec.effect) {
            const Effect* own = effects.build(*spec.effect, machine, place + ".effect");
            entry.effect = *own == *entry.effect ? entry.effect : own;
        }
    }
}

} // namespace

void buildActivities(const InstanceSpec& spec, std::span<const Machine> machines,
                     Resolver& resolver, EffectBuilder& effects, BuiltActivities& built) {
    if (spec.shop == Shop::Flow && !spec.activities.empty()) {
        throw InputError("activities", "a flow shop has no activities");
    }
    if (std::ssize(spec.activities) * std::ssize(machines) > limits::kActivities) {
        throw InputError("activities", fmt::format("activities times machines may be at most {}",
                                                   limits::kActivities));
    }
    built.activities.reserve(spec.activities.size());
    built.onMachines.reserve(spec.activities.size() * machines.size());
    long long copies = 0;
    for (const ActivitySpec& activity : spec.activities) {
        const std::string place = "activities." + std::to_string(built.activities.size());
        built.activities.push_back(buildActivity(activity, spec.jobs.size(), place));
        copies += activity.count.value_or(1);
        if (copies > limits::kActivities) {
            throw InputError(place + ".count", fmt::format("there may be at most {} activities",
                                                           limits::kActivities));
        }
        resolveOnMachines(activity, machines, resolver, effects, built, place);
    }
}

} // namespace tempora
