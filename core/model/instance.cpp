#include "core/model/instance.h"

#include "core/base/text.h"
#include "core/model/building/name_index.h"
#include "core/model/building/parts.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <numeric>

namespace tempora {
namespace {

InstanceSpec withinLimits(InstanceSpec spec) {
    if (spec.machines.empty() || std::ssize(spec.machines) > limits::kMachines) {
        throw InputError("machines", fmt::format("there must be between 1 and {} machines, not {}",
                                                 limits::kMachines, spec.machines.size()));
    }
    if (spec.jobs.size() > limits::kJobs) {
        throw InputError("jobs", fmt::format("there may be at most {} jobs", limits::kJobs));
    }
    if (spec.shop == Shop::Flow && spec.jobs.size() * std::ssize(spec.machines) > limits::kCells) {
        throw InputError(
            "jobs",
            fmt::format("in a flow shop, jobs times machines may be at most {}", limits::kCells));
    }
    return spec;
}

Precedence buildPrecedence(const InstanceSpec& spec, const NameIndex& names) {
    std::vector<Precedence::Arc> arcs;
    const auto job = [&](const std::string& name) {
        const std::optional<Step> step = names.find(name);
        if (!step || !step->isJob()) {
            throw InputError(fmt::format("precedence.{}", arcs.size()),
                             "there is no job " + inQuotes(name));
        }
        return step->id();
    };
    arcs.reserve(spec.precedence.size());
    for (const auto& [before, after] : spec.precedence) {
        const JobId first = job(before);
        arcs.emplace_back(first, job(after));
    }
    Precedence precedence(spec.jobs.size(), std::move(arcs));
    if (const std::vector<JobId> cycle = precedence.findCycle(); !cycle.empty()) {
        constexpr std::size_t kMostShown = 12;
        std::string path;
        for (std::size_t i = 0; i < cycle.size() && i <= kMostShown; ++i) {
            path += (i < kMostShown ? spec.jobs.name(cycle[i]) : "…") + " → ";
        }
        throw InputError("precedence",
                         "the arcs form a cycle: " + path + spec.jobs.name(cycle.front()));
    }
    return precedence;
}

void checkSchedules(const InstanceSpec& spec, const NameIndex& names) {
    for (std::size_t i = 0; i < spec.schedules.size(); ++i) {
        const ScheduleSpec& schedule = spec.schedules[i];
        const std::string place = fmt::format("schedules.{}.machines", i);
        if (schedule.machines.size() > spec.machines.size()) {
            throw InputError(place,
                             fmt::format("the schedule {} has {}, for {}", inQuotes(schedule.name),
                                         counted(std::ssize(schedule.machines), "list"),
                                         counted(std::ssize(spec.machines), "machine")));
        }
        for (const std::vector<std::string>& steps : schedule.machines) {
            if (spec.shop == Shop::Flow && !steps.empty() && steps != schedule.machines.front()) {
                throw InputError(place, "in a flow shop every machine has the same order");
            }
            for (const std::string& name : steps) {
                if (!names.find(name)) {
                    throw InputError(place, fmt::format("the schedule {} names {}, which is no job "
                                                        "or activity",
                                                        inQuotes(schedule.name), inQuotes(name)));
                }
            }
        }
    }
}

bool needsDueDates(ObjectiveKind kind) {
    return kind == ObjectiveKind::MaxLateness || kind == ObjectiveKind::WeightedTardiness ||
           kind == ObjectiveKind::LateJobs;
}

} // namespace

/// Everything that the views in an Instance point into.
struct Instance::Storage {
    explicit Storage(InstanceSpec given)
        : spec(withinLimits(std::move(given))), names(spec), resolver(spec),
          effects(spec, resolver), machines(buildMachines(spec, resolver, effects)),
          precedence(buildPrecedence(spec, names)) {
        buildActivities(spec, machines, resolver, effects, activities);
        checkSchedules(spec, names);
    }

    InstanceSpec spec;
    NameIndex names;
    Resolver resolver;
    EffectBuilder effects;
    std::vector<Machine> machines;
    Precedence precedence;
    BuiltActivities activities;
};

Instance::Instance(InstanceSpec spec) {
    const auto storage = std::make_shared<Storage>(std::move(spec));
    storage_ = storage;
    const InstanceSpec& kept = storage->spec;
    Resolver& resolver = storage->resolver;

    resolver.useMachine(kNone);
    weight_ = resolver.columnAtLeastZero("weight", "weight");
    release_ = resolver.columnAtLeastZero("release", "release date");
    rejectionCost_ = resolver.columnAtLeastZero("reject", "rejection cost", kInfinity);
    due_ = needsDueDates(kept.objective.kind) ? resolver.column("due", "objective.kind")
                                              : resolver.column("due", "jobs", kInfinity);
    objective_ = std::make_shared<Objective>(buildObjective(kept, resolver));
    start_ = atLeastZero(kept.start, "start", "the start");
    precedence_ = &storage->precedence;
    machines_ = storage->machines;
    activities_ = storage->activities.activities;
    activitiesOnMachines_ = storage->activities.onMachines;
    jobCount_ = kept.jobs.size();
    flowShop_ = kept.shop == Shop::Flow && machines_.size() > 1;
    activitiesListed_ = kept.activityOrder == ActivityOrder::Listed;
}

const InstanceSpec& Instance::spec() const {
    return storage_->spec;
}

std::vector<JobId> Instance::jobIds() const {
    std::vector<JobId> jobs(jobCount_);
    std::iota(jobs.begin(), jobs.end(), 0);
    return jobs;
}

Instance Instance::withOffsets(std::vector<double> offsets) const {
    return withMaxCost(std::move(offsets), objective_->maxCost.criterion);
}

Instance Instance::inScenario(std::vector<double> offsets) const {
    return withMaxCost(std::move(offsets), std::nullopt);
}

Instance Instance::withMaxCost(std::vector<double> offsets,
                               std::optional<Criterion> criterion) const {
    const auto owner = std::make_shared<std::pair<Objective, std::vector<double>>>(
        *objective_, std::move(offsets));
    MaxCost& maxCost = owner->first.maxCost;
    maxCost.offset = JobValues(owner->second);
    maxCost.offsetsKnown = true;
    maxCost.criterion = criterion;
    Instance changed = *this;
    changed.objective_ = {owner, &owner->first};
    return changed;
}

std::string Instance::jobName(JobId job) const {
    return spec().jobs.name(job);
}

std::string Instance::activityName(ActivityId activity) const {
    return spec().activityName(activity);
}

std::string Instance::stepName(Step step) const {
    return step.isJob() ? jobName(step.id()) : activityName(step.id());
}

std::optional<Step> Instance::findStep(std::string_view name) const {
    return storage_->names.find(name);
}

Schedule Instance::resolve(const ScheduleSpec& named) const {
    Schedule schedule{std::vector<Sequence>(sequenceCount())};
    for (std::size_t i = 0; i < schedule.machines.size() && i < named.machines.size(); ++i) {
        for (const std::string& name : named.machines[i]) {
            if (const std::optional<Step> step = findStep(name)) {
                schedule.machines[i].push_back(*step);
            }
        }
    }
    return schedule;
}

ScheduleSpec Instance::named(const Schedule& schedule, std::string name) const {
    ScheduleSpec result{.name = std::move(name)};
    for (const Sequence& sequence : schedule.machines) {
        std::vector<std::string>& names = result.machines.emplace_back();
        for (const Step step : sequence) {
            names.push_back(stepName(step));
        }
    }
    return result;
}

} // namespace tempora
