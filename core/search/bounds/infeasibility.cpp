#include "core/search/bounds/infeasibility.h"

#include "core/base/text.h"
#include "core/search/bounds/reach.h"

#include <fmt/core.h>

#include <cmath>

namespace tempora::bounds {
namespace {

using Proof = std::optional<std::string>;

/// Up to this many pairs of job and machine, each pair's effect is looked at by itself.
constexpr double kFewOperations = 20'000;
constexpr double kMostOperations = 2e7;

std::vector<JobId> mandatoryJobs(const Instance& instance) {
    std::vector<JobId> jobs = instance.jobIds();
    std::erase_if(jobs, [&](JobId job) { return instance.mayReject(job); });
    return jobs;
}

/// The most jobs that a machine's capacity, and a table of positions that nothing resets, admit.
std::size_t room(const Instance& instance, const Machine& machine) {
    std::size_t places = machine.capacity;
    const Position& position = machine.effect->position;
    if (position.form == PositionForm::Table && instance.activityCount() == 0) {
        std::size_t longest = 0;
        for (const std::span<const double> table : position.tables) {
            longest = std::max(longest, table.size());
        }
        places = std::min(places, longest);
    }
    return places;
}

Proof lackOfRoom(const Instance& instance, std::span<const JobId> jobs) {
    std::size_t places = instance.isFlowShop() ? jobs.size() : 0;
    for (const Machine& machine : instance.machines()) {
        const std::size_t here = room(instance, machine);
        places = instance.isFlowShop() ? std::min(places, here) : places + here;
    }
    if (places >= jobs.size()) {
        return std::nullopt;
    }
    return fmt::format("{} must run, but the machines' capacities and tables of positions leave "
                       "room for only {}: no place is left for {}.",
                       counted(std::ssize(jobs), "job"), places, instance.jobName(jobs[places]));
}

Proof unplaceableActivity(const Instance& instance, const Reach& reach, ActivityId id) {
    const Activity& activity = instance.activity(id);
    long long hosts = 0;
    Time shortest = kInfinity;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        if (instance.activityOn(id, machine).allowed) {
            ++hosts;
            shortest = std::min(shortest, std::max(0.0, reach.duration(id, machine).least));
        }
    }
    const Time start = std::max(instance.start(), activity.earliest);
    std::string fault;
    if (hosts * activity.perMachine < activity.count) {
        fault = fmt::format("its machines take it only {}",
                            counted(hosts * activity.perMachine, "time"));
    } else if (1.0 * activity.leastJobsBefore * activity.count > instance.jobCount()) {
        fault = fmt::format("there are too few jobs to put {} before each use",
                            activity.leastJobsBefore);
    } else if (exceeds(start, activity.latestStart) ||
               exceeds(start + shortest, activity.latestEnd)) {
        fault = fmt::format("it misses its window: it cannot start before {} or end before {}",
                            formatNumber(start), formatNumber(start + shortest));
    } else {
        return std::nullopt;
    }
    return fmt::format("{} is required {}, but {}.", instance.activityName(id),
                       counted(activity.count, "time"), fault);
}

/// What rules out long jobs on one machine.
class LengthLimit {
public:
    LengthLimit(const Instance& instance, const Reach& reach, MachineId machine)
        : instance_(instance), machine_(instance.machine(machine)) {
        for (ActivityId id = 0; id < instance.activityCount(); ++id) {
            const Activity& activity = instance.activity(id);
            if (activity.use != Use::Recurring || !instance.activityOn(id, machine).allowed) {
                continue;
            }
            const Time duration = std::max(0.0, reach.duration(id, machine).least);
            const Time longest = std::min(activity.latestStart, activity.latestEnd - duration);
            if (longest < longestGroup_) {
                longestGroup_ = longest;
                recurring_ = id;
            }
        }
    }

    [[nodiscard]] bool admits(Range time) const {
        return time.most >= -2 * kTolerance && !overrunsGroup(time) && !overrunsPeriod(time);
    }

    [[nodiscard]] std::string reason(Range time) const {
        const std::string takes =
            fmt::format("on {} it takes at least {}", machine_.name, formatNumber(time.least));
        if (overrunsGroup(time)) {
            return fmt::format("{}, but the window of {} allows only {} in a row", takes,
                               instance_.activityName(recurring_), formatNumber(longestGroup_));
        }
        if (overrunsPeriod(time)) {
            return fmt::format("{}, but only {} lies between two downtimes", takes,
                               formatNumber(machine_.downtime.work));
        }
        return fmt::format("on {} its time is negative in every position", machine_.name);
    }

private:
    [[nodiscard]] bool overrunsGroup(Range time) const {
        return time.least > longestGroup_ + 1e-6 * (1 + std::abs(longestGroup_));
    }
    [[nodiscard]] bool overrunsPeriod(Range time) const {
        const Downtime& downtime = machine_.downtime;
        return downtime.isPeriodic() && !downtime.resumable &&
               endAround(downtime, 0, std::max(0.0, time.least), false) == kInfinity;
    }

    const Instance& instance_;
    const Machine& machine_;
    Time longestGroup_ = kInfinity;
    ActivityId recurring_ = kNone;
};

Proof unplaceableJob(const Instance& instance, const Reach& reach, std::vector<JobId> jobs) {
    const double operations = 1.0 * instance.jobCount() * instance.machineCount();
    const auto effects = static_cast<double>(reach.effectsOn(0).size());
    const bool singly = operations * effects <= kFewOperations;
    // `jobs` keeps those that no machine so far can run.
    for (MachineId id = 0; id < instance.machineCount() && operations <= kMostOperations; ++id) {
        const Machine& machine = instance.machine(id);
        const LengthLimit limit(instance, reach, id);
        const Range any = reach.time(kNone, id);
        const bool plain = reach.effectsOn(id).size() == 1;
        const EffectRange::Terms terms =
            EffectRange(*machine.effect, reach.anywhere(*machine.effect)).terms(kNone);
        const auto timeOf = [&](JobId job) {
            if (singly) {
                return reach.time(job, id);
            }
            return plain ? (baseTimeRange(machine, job) * terms.scale + terms.extra) *
                               reach.multiplier(id)
                         : any;
        };
        const auto runs = [&](JobId job) { return limit.admits(timeOf(job)); };
        const bool allRun = limit.admits({any.most, any.least});
        const auto stuck = allRun ? jobs.end() : std::ranges::find_if_not(jobs, runs);
        if (stuck == jobs.end() && instance.isFlowShop()) {
            continue;
        }
        if (stuck == jobs.end()) {
            break;
        }
        if (instance.isFlowShop() || id + 1 == instance.machineCount()) {
            const bool choice = !instance.isFlowShop() && id > 0;
            return fmt::format("{} cannot run{}: {}.", instance.jobName(*stuck),
                               choice ? " on any machine" : "", limit.reason(timeOf(*stuck)));
        }
        std::erase_if(jobs, runs);
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> evidentInfeasibility(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    const auto& reach = analysis.fact<Reach>();
    std::vector<JobId> jobs = mandatoryJobs(instance);
    Proof proof = lackOfRoom(instance, jobs);
    for (ActivityId id = 0; id < instance.activityCount() && !proof; ++id) {
        if (instance.activity(id).use == Use::Required && instance.activity(id).count > 0) {
            proof = unplaceableActivity(instance, reach, id);
        }
    }
    return proof ? proof : unplaceableJob(instance, reach, std::move(jobs));
}

} // namespace tempora::bounds
