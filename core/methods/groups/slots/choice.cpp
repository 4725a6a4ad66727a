#include "core/methods/groups/slots/choice.h"

#include "core/methods/groups/conclusion.h"
#include "core/methods/tracing.h"

#include <fmt/core.h>

namespace tempora::groups {
namespace {

Schedule scheduleOf(const Instance& instance, std::span<const ActivityId> selection,
                    Lineup lineup) {
    while (lineup.back() == kNone) {
        lineup.pop_back();
    }
    Schedule schedule{std::vector<Sequence>(1)};
    Sequence& sequence = schedule.machines.front();
    std::vector<int> used(instance.activityCount());
    auto next = selection.begin();
    for (const JobId job : lineup) {
        if (job == kNone) {
            ++used[*next];
        }
        sequence.push_back(job == kNone ? Step::activity(*next++) : Step::job(job));
    }
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        if (instance.activity(id).use == Use::Required) {
            sequence.insert(sequence.end(), instance.activity(id).count - used[id],
                            Step::activity(id));
        }
    }
    return schedule;
}

std::string_view placerSentence(Placer placer) {
    switch (placer) {
    case Placer::LastGroup:
        return "An activity scales all later jobs alike, so those worth their time all run first.";
    case Placer::CheapestGroup:
        return "Nothing wears within a group, so each job joins the group where it costs least.";
    case Placer::Heap:
        return "Within a group the weights of the places only rise, so the jobs take the cheapest "
               "places, the longest job first.";
    case Placer::Assignment:
        break;
    }
    return "Within a group the weights of the places only rise, but they depend on the job, so a "
           "linear assignment seats the jobs.";
}

void traceSlots(Trace& trace, const Analysis& analysis, const Schedule& schedule,
                std::span<const ActivityId> selection, Placer placer) {
    const Instance& instance = analysis.instance();
    const Seating seating(schedule);
    std::vector<int> sizes(selection.size() + 1);
    for (const Place& place : seating.places) {
        ++sizes[place.group];
    }
    JobId seenBy = 0;
    std::vector<Lane> lanes = lanesOf(instance, selection, seenBy);
    const auto weight = [&](JobId job, int seat) {
        if (job != seenBy) {
            lanes = lanesOf(instance, selection, seenBy = job);
        }
        const Place place = seating.places[seat];
        const Lane& lane = lanes[place.group];
        return lane.weight(job, lane.countsFromRear() ? sizes[place.group] - 1 - place.position
                                                      : place.position);
    };
    traceSeating(trace, instance, schedule, seating, weight, analysis.fact<Wear>().jobFree,
                 fmt::format("A place's weight is what a unit of normal time there adds to the "
                             "makespan, the activity after it included. {}",
                             placerSentence(placer)));
}

} // namespace

Outcome concludeChoice(const Analysis& analysis, const Context& context, Placer placer,
                       Choice choice) {
    const Instance& instance = analysis.instance();
    if (choice.value == kInfinity) {
        return Outcome::unknown(
            choice.complete ? "With any activities some time is undefined or overflows."
                            : "Time ran out before any selection of activities was priced.");
    }
    Schedule schedule = scheduleOf(instance, choice.selection, std::move(choice.lineup));
    const std::string best = describeGroups(instance, schedule);
    if (context.trace != nullptr) {
        if (choice.candidates.empty()) {
            context.trace->push_back({choice.account + " " + best});
        } else {
            traceCandidates(*context.trace, std::move(choice.candidates), choice.account);
        }
        traceSlots(*context.trace, analysis, schedule, choice.selection, placer);
    }
    std::string explanation = fmt::format("{} {} {}", placerSentence(placer), choice.account, best);
    if (choice.complete && placer != Placer::Assignment &&
        isUncapped(instance.machine(0).p, instance.jobCount(), choice.value)) {
        return Outcome::optimal(std::move(schedule), std::move(explanation));
    }
    return conclude(instance, std::move(schedule),
                    analysis.completionCost()->makespan * choice.value, choice.complete,
                    std::move(explanation));
}

} // namespace tempora::groups
