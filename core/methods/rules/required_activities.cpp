#include "core/methods/rules/required_activities.h"

#include "core/timing/evaluator.h"
#include "core/timing/machine_timer.h"

#include <algorithm>

namespace tempora {
namespace {

/// How many steps may be timed in all: a few hundredths of a second.
constexpr double kStepBudget = 4e6;

using Queue = std::vector<ActivityId>;

/// Every copy, in list order or, where the order is free, the most urgent first.
Queue requiredCopies(const Instance& instance) {
    Queue copies;
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        if (instance.activity(id).use == Use::Required) {
            copies.insert(copies.end(), instance.activity(id).count, id);
        }
    }
    if (!instance.activitiesListed()) {
        std::ranges::stable_sort(copies, {}, [&](ActivityId id) {
            const Activity& activity = instance.activity(id);
            return std::pair(std::min(activity.latestStart, activity.latestEnd),
                             !activity.beforeLastJob);
        });
    }
    return copies;
}

/// Deals the copies to their machines in turn, which keeps to `per_machine` if anything does.
std::vector<Queue> dealToMachines(const Instance& instance, const Queue& copies) {
    std::vector<Queue> queues(instance.machineCount());
    MachineId machine = 0;
    for (const ActivityId id : copies) {
        for (int tried = 0;
             tried < instance.machineCount() && !instance.activityOn(id, machine).allowed;
             ++tried) {
            machine = (machine + 1) % instance.machineCount();
        }
        queues[machine].push_back(id);
        machine = (machine + 1) % instance.machineCount();
    }
    return queues;
}

/// Runs each activity of the queue once its group has `groupSize` jobs, or at the last moment at
/// which it still can.
Sequence interleave(const Instance& instance, MachineId machine, const Sequence& steps,
                    const Queue& queue, int groupSize) {
    const MachineTimer timer(instance, machine);
    MachineState state = timer.initial(instance.start());
    MachineState trial;
    const auto run = [&](MachineState& on, Step step) {
        return static_cast<bool>(step.isJob()
                                     ? timer.runJob(on, step.id(), instance.release()[step.id()])
                                     : timer.runActivity(on, step.id()));
    };
    const auto lastNeedingJob = std::find_if(queue.rbegin(), queue.rend(), [&](ActivityId id) {
                                    return instance.activity(id).beforeLastJob;
                                }).base();
    Sequence merged;
    auto next = queue.begin();
    for (const Step& step : steps) {
        for (; next != queue.end(); ++next) {
            const Step activity = Step::activity(*next);
            const bool mustPrecede = &step == &steps.back() && next < lastNeedingJob;
            const bool canWait = !mustPrecede && run(trial = state, step) && run(trial, activity);
            trial = state;
            if ((canWait && state.groupJobs < groupSize) || !run(trial, activity)) {
                break;
            }
            state = trial;
            merged.push_back(activity);
        }
        run(state, step);
        merged.push_back(step);
    }
    std::transform(next, queue.end(), std::back_inserter(merged), Step::activity);
    return merged;
}

class Placer {
public:
    Placer(const Instance& instance, Schedule schedule, const Deadline& deadline)
        : instance_(instance), evaluator_(instance), deadline_(deadline),
          trial_(std::move(schedule)), size_(instance.machineCount()) {
        for (const Sequence& sequence : trial_.machines) {
            size_ += static_cast<double>(sequence.size());
        }
    }

    /// Returns whether every placement was tried.
    bool place(const Queue& copies) {
        double placements = 1;
        for (std::size_t i = 0; i < copies.size(); ++i) {
            placements *= size_++;
        }
        const Schedule bare = trial_;
        construct(bare, copies);
        if (placements * size_ <= kStepBudget) {
            trial_ = bare;
            enumerate(copies);
            return !deadline_.reached();
        }
        for (double before = kInfinity; value_ < before || spent_ == 0;) {
            before = value_;
            moveEachOnce();
        }
        return false;
    }

    Schedule take() { return std::move(best_); }

private:
    void consider() {
        const double value = evaluator_.value(trial_);
        if (value < value_ || best_.machines.empty()) {
            value_ = value;
            best_ = trial_;
        }
    }

    void construct(const Schedule& bare, const Queue& copies) {
        const std::vector<Queue> queues = dealToMachines(instance_, copies);
        for (const double share : {kInfinity, 1.0, 0.0}) {
            for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
                const Sequence& steps = bare.machines[machine];
                const double evenSize = share * static_cast<double>(steps.size() + 1) /
                                        static_cast<double>(queues[machine].size() + 1);
                trial_.machines[machine] =
                    interleave(instance_, machine, steps, queues[machine],
                               static_cast<int>(std::min<double>(evenSize, kUnlimited)));
            }
            consider();
        }
    }

    void enumerate(std::span<const ActivityId> copies) {
        if (copies.empty()) {
            consider();
            return;
        }
        for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
            if (!instance_.activityOn(copies.front(), machine).allowed || deadline_.reached()) {
                continue;
            }
            Sequence& sequence = trial_.machines[machine];
            for (auto slot = std::ssize(sequence); slot >= 0; --slot) {
                sequence.insert(sequence.begin() + slot, Step::activity(copies.front()));
                enumerate(copies.subspan(1));
                sequence.erase(sequence.begin() + slot);
            }
        }
    }

    /// Even the largest instance gets enough tries to narrow down one activity's place.
    [[nodiscard]] bool exhausted() const {
        return spent_ > std::max(kStepBudget, 60 * size_) || deadline_.reached();
    }

    void moveEachOnce() {
        ++spent_;
        for (MachineId from = 0; from < instance_.machineCount(); ++from) {
            for (std::size_t i = 0; i < best_.machines[from].size(); ++i) {
                const Step step = best_.machines[from][i];
                if (step.isJob() || instance_.activity(step.id()).use != Use::Required) {
                    continue;
                }
                if (exhausted()) {
                    return;
                }
                trial_ = best_;
                trial_.machines[from].erase(trial_.machines[from].begin() + i);
                for (MachineId to = 0; to < instance_.machineCount(); ++to) {
                    if (instance_.activityOn(step.id(), to).allowed) {
                        tryAlong(trial_.machines[to], step, to == from ? static_cast<int>(i) : 0);
                    }
                }
            }
        }
    }

    /// Tries every slot of a short sequence; on a long one, homes in from `centre`.
    void tryAlong(Sequence& sequence, Step activity, int centre) {
        const int last = static_cast<int>(sequence.size());
        const auto improves = [&](int slot) {
            if (slot < 0 || slot > last || exhausted()) {
                return false;
            }
            const double before = value_;
            spent_ += size_;
            sequence.insert(sequence.begin() + slot, activity);
            consider();
            sequence.erase(sequence.begin() + slot);
            return value_ < before;
        };
        int stride = last * size_ <= kStepBudget / 2 ? 1 : std::max(1, last / 8);
        for (int slot = 0; slot <= last; slot += stride) {
            centre = improves(slot) ? slot : centre;
        }
        while (stride > 1) {
            stride = (stride + 1) / 2;
            if (improves(centre - stride)) {
                centre -= stride;
            } else if (improves(centre + stride)) {
                centre += stride;
            }
        }
    }

    const Instance& instance_;
    Evaluator evaluator_;
    const Deadline& deadline_;
    Schedule trial_;
    Schedule best_;
    double value_ = kInfinity;
    /// The steps of a schedule, and those timed so far.
    double size_;
    double spent_ = 0;
};

} // namespace

bool placeRequiredActivities(const Instance& instance, Schedule& schedule,
                             const Deadline& deadline) {
    const Queue copies = requiredCopies(instance);
    if (copies.empty()) {
        return true;
    }
    Placer placer(instance, std::move(schedule), deadline);
    const bool triedAll = placer.place(copies);
    schedule = placer.take();
    return triedAll;
}

} // namespace tempora
