#include "core/methods/groups/conclusion.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/engines/sorting.h"
#include "core/methods/tracing.h"
#include "core/timing/evaluator.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace tempora::groups {
namespace {

constexpr std::size_t kMostNamed = 7;

std::string describeSequence(const Instance& instance, const Sequence& sequence) {
    const auto activities = std::ranges::count_if(sequence, &Step::isActivity);
    if (activities > static_cast<int>(kMostNamed) / 2) {
        return fmt::format("{} with {}", counted(std::ssize(sequence) - activities, "job"),
                           counted(activities, "activity", "activities"));
    }
    std::vector<std::string> parts;
    int jobs = 0;
    for (const Step step : sequence) {
        if (step.isJob()) {
            ++jobs;
            continue;
        }
        if (jobs > 0) {
            parts.push_back(counted(jobs, "job"));
        }
        parts.push_back(instance.activityName(step.id()));
        jobs = 0;
    }
    if (jobs > 0) {
        parts.push_back(counted(jobs, "job"));
    }
    std::string text = parts.empty() ? "nothing" : parts.front();
    for (std::size_t k = 1; k < parts.size(); ++k) {
        text += ", then " + parts[k];
    }
    return text;
}

} // namespace

Outcome conclude(const Instance& instance, Schedule schedule, double value, bool complete,
                 std::string explanation) {
    Evaluator evaluator(instance);
    const double timed = evaluator.value(schedule);
    if (!complete) {
        explanation += " Time ran out before all had been tried, so a better one may exist.";
    }
    if (timed == kInfinity) {
        Outcome outcome = Outcome::unknown(fmt::format("{} But it cannot run: {}", explanation,
                                                       evaluator.evaluate(schedule).violation));
        if (complete) {
            outcome.bound = std::max(0.0, value);
            outcome.explanation += fmt::format("{} So the weights give only a lower bound, {}.",
                                               outcome.explanation.ends_with('.') ? "" : ".",
                                               formatNumber(*outcome.bound));
        }
        return outcome;
    }
    if (complete && std::abs(timed - value) <= 1e-8 * std::max(1.0, std::abs(timed))) {
        return Outcome::optimal(std::move(schedule), std::move(explanation));
    }
    if (complete) {
        explanation += " The weights are too large to work with exactly, so this is no proof.";
    }
    return Outcome::feasible(std::move(schedule), std::move(explanation));
}

bool isUncapped(const JobValues& p, int jobs, double weightedSum) {
    double shortest = kInfinity;
    for (JobId job = 0; job < jobs; ++job) {
        shortest = p[job] > 0 ? std::min(shortest, p[job]) : shortest;
    }
    return weightedSum < kHugeWeight / 2 * shortest;
}

std::string describeGroups(const Instance& instance, const Schedule& schedule) {
    if (instance.machineCount() == 1) {
        const Sequence& sequence = schedule.machines.front();
        return std::ranges::all_of(sequence, &Step::isJob)
                   ? "The best uses no activity."
                   : fmt::format("The best runs {}.", describeSequence(instance, sequence));
    }
    std::string text = "In the best, ";
    const int named = std::min(instance.machineCount(), static_cast<int>(kMostNamed));
    for (MachineId machine = 0; machine < named; ++machine) {
        text +=
            fmt::format("{}{} runs {}", machine == 0 ? "" : "; ", instance.machine(machine).name,
                        describeSequence(instance, schedule.machines[machine]));
    }
    return text + (named < instance.machineCount() ? "; and so on." : ".");
}

std::string nameActivities(const Instance& instance, std::span<const ActivityId> activities) {
    if (activities.size() > kMostNamed) {
        return counted(std::ssize(activities), "activity", "activities");
    }
    std::string text;
    for (const ActivityId activity : activities) {
        text += (text.empty() ? "" : ", ") + instance.activityName(activity);
    }
    return activities.empty() ? "no activity" : text;
}

std::string countedRoughly(double count, std::string_view noun) {
    return count < 1e15 ? counted(std::llround(count), noun) : fmt::format("countless {}s", noun);
}

int threadsFor(double seconds, const Options& options) {
    return seconds < 0.002 ? 1 : threadCount(options.threads);
}

std::string namePlace(const Instance& instance, Place place) {
    std::string name =
        instance.machineCount() > 1 ? instance.machine(place.machine).name + ", " : "";
    if (instance.activityCount() > 0) {
        name += fmt::format("group {}, ", place.group + 1);
    }
    return name + positionName(place.position);
}

Seating::Seating(const Schedule& schedule) {
    for (MachineId machine = 0; machine < std::ssize(schedule.machines); ++machine) {
        Place next{machine};
        for (const Step step : schedule.machines[machine]) {
            if (step.isActivity()) {
                next = {machine, next.group + 1};
                continue;
            }
            jobs.push_back(step.id());
            places.push_back(next);
            ++next.position;
        }
    }
}

void traceSeating(Trace& trace, const Instance& instance, const Schedule& schedule,
                  const Seating& seating, const std::function<double(JobId, int seat)>& weight,
                  bool matched, std::string opening) {
    const PlaceNamer name = [&](int seat) { return namePlace(instance, seating.places[seat]); };
    const auto length = [&](JobId job, int seat) {
        return instance.machine(seating.places[seat].machine).p[job];
    };
    if (matched) {
        const int n = instance.jobCount();
        traceMatching(trace, instance, schedule,
                      tabulate(n, [&](int seat) { return weight(0, seat); }),
                      tabulate(n, [&](JobId job) { return length(job, 0); }), seating.jobs,
                      std::move(opening), name);
    } else {
        traceAssignment(
            trace, instance, schedule,
            [&](JobId job, int seat) { return length(job, seat) * weight(job, seat); },
            seating.jobs, std::move(opening), name);
    }
}

} // namespace tempora::groups
