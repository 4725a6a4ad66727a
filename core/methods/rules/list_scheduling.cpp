#include "core/methods/rules/list_rules.h"
#include "core/methods/rules/required_activities.h"
#include "core/timing/machine_timer.h"

#include <algorithm>
#include <queue>

namespace tempora {
namespace {

template <class T> using MinHeap = std::priority_queue<T, std::vector<T>, std::greater<>>;

/// Again and again, the first job of `order` whose predecessors are placed.
std::vector<JobId> respectingPrecedence(const Instance& instance, std::span<const JobId> order) {
    const Precedence& precedence = instance.precedence();
    if (precedence.empty()) {
        return {order.begin(), order.end()};
    }
    std::vector<int> rank(order.size());
    std::vector<int> waiting(order.size());
    MinHeap<int> available;
    for (int i = 0; i < std::ssize(order); ++i) {
        rank[order[i]] = i;
        waiting[order[i]] = static_cast<int>(precedence.predecessors(order[i]).size());
        if (waiting[order[i]] == 0) {
            available.push(i);
        }
    }
    std::vector<JobId> placed;
    while (!available.empty()) {
        const JobId job = placed.emplace_back(order[available.top()]);
        available.pop();
        for (const JobId successor : precedence.successors(job)) {
            if (--waiting[successor] == 0) {
                available.push(rank[successor]);
            }
        }
    }
    return placed;
}

/// On identical, plain machines a job ends first where the machine is free first.
Schedule dealToFirstFree(const Instance& instance, std::span<const JobId> order) {
    Schedule schedule{std::vector<Sequence>(instance.machineCount())};
    MinHeap<std::pair<Time, MachineId>> free;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        free.emplace(instance.start(), machine);
    }
    for (const JobId job : order) {
        const auto [now, machine] = free.top();
        free.pop();
        schedule.machines[machine].push_back(Step::job(job));
        free.emplace(now + instance.machine(machine).baseTime(job), machine);
    }
    return schedule;
}

class Dealer {
public:
    explicit Dealer(const Instance& instance)
        : instance_(instance), schedule_{std::vector<Sequence>(instance.machineCount())},
          jobCounts_(instance.machineCount()), ends_(instance.jobCount()) {
        for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
            states_.push_back(timers_.emplace_back(instance, machine).initial(instance.start()));
        }
        for (ActivityId id = 0; id < instance.activityCount(); ++id) {
            if (instance.activity(id).use == Use::Recurring) {
                recurring_.push_back(id);
            }
        }
    }

    /// Looks at `count` machines with room, from `first` on. If the job can run on none, it goes to
    /// one of them all the same: a required activity may yet make room, or timing will say why not.
    void place(JobId job, MachineId first, int count) {
        Time ready = instance_.release()[job];
        for (const JobId before : instance_.precedence().predecessors(job)) {
            ready = std::max(ready, ends_[before]);
        }
        Choice best;
        for (int i = 0; i < instance_.machineCount() && count > 0; ++i) {
            const MachineId machine = (first + i) % instance_.machineCount();
            if (jobCounts_[machine] < instance_.machine(machine).capacity) {
                --count;
                const Choice choice = tryOn(machine, job, ready);
                if (best.machine == kNone ||
                    (choice.end < best.end && !nearlyEqual(choice.end, best.end))) {
                    best = choice;
                }
            }
        }
        const MachineId machine = std::max(best.machine, 0);
        MachineState& state = states_[machine];
        if (best.activity != kNone) {
            timers_[machine].runActivity(state, best.activity);
            schedule_.machines[machine].push_back(Step::activity(best.activity));
        }
        if (best.end < kInfinity) {
            timers_[machine].runJob(state, job, ready);
        }
        ends_[job] = state.now;
        ++jobCounts_[machine];
        schedule_.machines[machine].push_back(Step::job(job));
    }

    Schedule take() { return std::move(schedule_); }

private:
    struct Choice {
        MachineId machine = kNone;
        Time end = kInfinity;
        /// A recurring activity that has to come first.
        ActivityId activity = kNone;
    };

    Choice tryOn(MachineId machine, JobId job, Time ready) {
        const MachineTimer& timer = timers_[machine];
        if (recurring_.empty()) {
            const Placement placed = timer.tryJob(states_[machine], job, ready);
            return {machine, placed ? placed.end : kInfinity};
        }
        const auto endAfter = [&](ActivityId activity) {
            trial_ = states_[machine];
            const bool fits = (activity == kNone || timer.runActivity(trial_, activity)) &&
                              timer.runJob(trial_, job, ready) &&
                              timer.overdueRecurring(trial_) == kNone;
            return fits ? trial_.now : kInfinity;
        };
        Choice choice{machine, endAfter(kNone)};
        if (choice.end < kInfinity) {
            return choice;
        }
        for (const ActivityId activity : recurring_) {
            const Time end =
                instance_.activityOn(activity, machine).allowed ? endAfter(activity) : kInfinity;
            if (end < choice.end) {
                choice = {machine, end, activity};
            }
        }
        return choice;
    }

    const Instance& instance_;
    Schedule schedule_;
    std::vector<MachineTimer> timers_;
    std::vector<MachineState> states_;
    std::vector<int> jobCounts_;
    std::vector<Time> ends_;
    std::vector<ActivityId> recurring_;
    MachineState trial_;
};

Outcome dealt(const Instance& instance, std::span<const JobId> order, const Deadline& deadline) {
    const Features features = featuresOf(instance);
    if (instance.sequenceCount() == 1 && !features.has(Feature::RecurringActivity)) {
        return Outcome::feasible(Schedule::inOrder(order), {});
    }
    if (features.within({Feature::ParallelMachines, Feature::Rejection}) &&
        instance.machineCount() > 8) {
        return Outcome::feasible(dealToFirstFree(instance, order), {});
    }
    constexpr int kFewMachines = 4;
    Dealer dealer(instance);
    bool hurried = false;
    for (int i = 0; i < std::ssize(order); ++i) {
        hurried = hurried ||
                  (i % 256 == 255 && instance.machineCount() > kFewMachines && deadline.reached());
        dealer.place(order[i], hurried ? i % instance.machineCount() : 0,
                     hurried ? kFewMachines : instance.machineCount());
    }
    return Outcome::feasible(
        dealer.take(),
        hurried ? " Time ran out, so the last jobs chose among a few machines only." : "");
}

} // namespace

Outcome listSchedule(const Instance& instance, std::span<const JobId> order,
                     const Deadline& deadline) {
    Outcome outcome = dealt(instance, respectingPrecedence(instance, order), deadline);
    if (!placeRequiredActivities(instance, *outcome.schedule, deadline)) {
        outcome.explanation += " There are too many ways to place the required activities to try "
                               "them all; they stand at the cheapest places found.";
    }
    return outcome;
}

} // namespace tempora
