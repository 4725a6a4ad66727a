#include "core/base/text.h"
#include "core/model/building/parts.h"
#include "core/model/input_error.h"

#include <fmt/core.h>

namespace tempora {
namespace {

MaxCost buildMaxCost(const InstanceSpec& spec, Resolver& resolver) {
    const ObjectiveSpec& given = spec.objective;
    MaxCost maxCost;
    maxCost.cost = resolver.formula(given.cost.value_or("C"), {.variable = "C", .history = false},
                                    "objective.cost");
    if (!given.low && !given.high && !given.criterion) {
        return maxCost;
    }
    if (!given.low || !given.high || !given.criterion) {
        const char* missing = !given.low ? "low" : !given.high ? "high" : "criterion";
        throw InputError(fmt::format("objective.{}", missing),
                         "it is missing: uncertain costs need the columns low and high, and a "
                         "criterion (worst, best or regret)");
    }
    maxCost.criterion = given.criterion;
    maxCost.low = resolver.column(*given.low, "objective.low");
    maxCost.high = resolver.column(*given.high, "objective.high");
    const JobValues rejection = resolver.column("reject", "jobs", kInfinity);
    for (JobId job = 0; job < spec.jobs.size(); ++job) {
        if (maxCost.low[job] > maxCost.high[job]) {
            throw InputError(fmt::format("jobs.{}.{}", job, *given.low),
                             fmt::format("the low offset of job {}, {}, is above its high one, {}",
                                         spec.jobs.name(job), formatNumber(maxCost.low[job]),
                                         formatNumber(maxCost.high[job])));
        }
        if (given.criterion == Criterion::Regret && rejection[job] < kInfinity) {
            throw InputError(fmt::format("jobs.{}.reject", job),
                             fmt::format("job {} may be rejected, but regret does not go with "
                                         "rejection",
                                         spec.jobs.name(job)));
        }
    }
    maxCost.offset = given.criterion == Criterion::Best ? maxCost.low : maxCost.high;
    maxCost.offsetsKnown = given.criterion != Criterion::Regret;
    return maxCost;
}

JobValues unitCost(const std::optional<Value>& value, const std::string& key, Resolver& resolver) {
    const std::string place = "objective." + key;
    if (!value) {
        throw InputError(place, "the cost of a unit of " + key + " is missing");
    }
    const JobValues costs = resolver.value(*value, place);
    atLeastZero(costs.least(), place, "the cost of " + key);
    return costs;
}

DueAssignment buildDue(const InstanceSpec& spec, Resolver& resolver) {
    const ObjectiveSpec& given = spec.objective;
    if (!given.aggregate) {
        throw InputError("objective.aggregate", "it is missing; choose sum, max or peak");
    }
    const DueAssignment due{.aggregate = *given.aggregate,
                            .earliness = unitCost(given.earliness, "earliness", resolver),
                            .tardiness = unitCost(given.tardiness, "tardiness", resolver),
                            .position =
                                atLeastZero(given.position, "objective.position", "the cost"),
                            .width = atLeastZero(given.width, "objective.width", "the cost"),
                            .slack = atLeastZero(given.slack, "objective.slack", "the slack"),
                            .from = given.from,
                            .size = given.size,
                            .freeStart = given.freeStart};
    atLeastZero(due.from.value_or(0), "objective.from", "the window's opening");
    atLeastZero(due.size.value_or(0), "objective.size", "the window's size");
    if (due.freeStart && (!due.from || !due.size)) {
        throw InputError("objective.free_start",
                         "a free start needs a fixed window: give both from and size");
    }
    if (due.slack != 0) {
        resolver.useMachine(0);
        const JobValues first = resolver.column("p", "jobs");
        for (MachineId machine = 1; machine < std::ssize(spec.machines); ++machine) {
            resolver.useMachine(machine);
            if (resolver.column("p", "jobs") != first) {
                throw InputError("objective.slack",
                                 "a slack needs each job's p to be the same on all machines");
            }
        }
    }
    return due;
}

} // namespace

Objective buildObjective(const InstanceSpec& spec, Resolver& resolver) {
    const ObjectiveSpec& given = spec.objective;
    resolver.useMachine(kNone);
    Objective objective{.kind = given.kind};
    if (given.kind == ObjectiveKind::Combined) {
        objective.makespan = atLeastZero(given.makespan, "objective.makespan", "the coefficient");
        objective.total = atLeastZero(given.total, "objective.total", "the coefficient");
        objective.power = aboveZero(given.power, "objective.power", "the power");
    } else if (given.kind == ObjectiveKind::MaxCost) {
        objective.maxCost = buildMaxCost(spec, resolver);
    } else if (given.kind == ObjectiveKind::DueAssignment) {
        objective.due = buildDue(spec, resolver);
    }
    return objective;
}

} // namespace tempora
