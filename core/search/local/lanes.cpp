#include "core/search/local/lanes.h"

#include "core/timing/pricing.h"

#include <algorithm>
#include <cmath>

namespace tempora::local {
namespace {

/// All machines' steps in one list in which each follows whatever it waits for, if there is one.
/// The machines take turns, so that neighbours in the list are roughly neighbours in time.
Lane interleaved(const Instance& instance, const Schedule& schedule) {
    std::vector<bool> pending(instance.jobCount());
    for (const JobId job : schedule.jobs()) {
        pending[job] = true;
    }
    const auto waits = [&](Step step) {
        return step.isJob() && std::ranges::any_of(instance.precedence().predecessors(step.id()),
                                                   [&](JobId before) { return pending[before]; });
    };
    Lane lane;
    std::vector<std::size_t> next(schedule.machines.size());
    for (int idleRounds = 0; idleRounds < 2;) {
        const std::size_t before = lane.size();
        for (MachineId machine = 0; machine < std::ssize(next); ++machine) {
            const Sequence& steps = schedule.machines[machine];
            if (next[machine] < steps.size() && (idleRounds > 0 || !waits(steps[next[machine]]))) {
                const Step step = lane.emplace_back(Item{steps[next[machine]++], machine}).step;
                if (step.isJob()) {
                    pending[step.id()] = false;
                }
            }
        }
        idleRounds = lane.size() == before ? idleRounds + 1 : 0;
    }
    return lane;
}

} // namespace

Lanes::Lanes(const Instance& instance)
    : instance_(instance), shared_(instance.isFlowShop() || !instance.precedence().empty()),
      pricedWhole_(instance.objective().kind == ObjectiveKind::DueAssignment),
      tracksCompletions_(pricedWhole_ || !instance.precedence().empty()),
      stride_(static_cast<std::size_t>(std::sqrt(instance.jobCount()) / 2) +
              (shared_ && !instance.isFlowShop() ? instance.machineCount() : 1)) {
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        timers_.emplace_back(instance, machine);
    }
    if (instance.objective().due.freeStart) {
        freeStartEvaluator_.emplace(instance);
    }
}

void Lanes::load(const Schedule& schedule) {
    std::vector<LaneChange> changes(shared_ ? 1 : instance_.machineCount());
    for (MachineId machine = 0; machine < std::ssize(schedule.machines); ++machine) {
        changes[shared_ ? 0 : machine].index = shared_ ? 0 : machine;
        for (const Step step : schedule.machines[machine]) {
            changes[shared_ ? 0 : machine].items.push_back({step, machine});
        }
    }
    if (shared_ && schedule.machines.size() > 1) {
        changes[0].items = interleaved(instance_, schedule);
    }
    tracks_.assign(changes.size(), {});
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        Track& track = tracks_[shared_ ? 0 : machine];
        track.checkpoints.resize(track.valid = 1);
        track.checkpoints[0].states.push_back(timers_[machine].initial(instance_.start()));
    }
    completion_.assign(instance_.jobCount(), kNotRun);
    std::vector<bool> runs(instance_.jobCount());
    for (const JobId job : schedule.jobs()) {
        runs[job] = true;
    }
    rejection_ = 0;
    for (JobId job = 0; job < instance_.jobCount(); ++job) {
        rejection_ += runs[job] ? 0 : instance_.rejectionCost()[job];
    }
    apply(changes, 0);
}

Schedule Lanes::schedule() const {
    return scheduleWith({});
}

Schedule Lanes::scheduleWith(std::span<const LaneChange> changes) const {
    Schedule schedule{std::vector<Sequence>(instance_.sequenceCount())};
    for (int index = 0; index < count(); ++index) {
        const auto change = std::ranges::find(changes, index, &LaneChange::index);
        for (const Item& item : change == changes.end() ? lane(index) : change->items) {
            schedule.machines[item.machine].push_back(item.step);
        }
    }
    return schedule;
}

Score Lanes::tryOut(std::span<const LaneChange> changes, double rejectionChange) {
    const Score score = scoreOf(changes, rejectionChange, false);
    for (std::size_t i = undo_.size(); i-- > 0;) {
        completion_[undo_[i].first] = undo_[i].second;
    }
    return score;
}

void Lanes::apply(std::span<const LaneChange> changes, double rejectionChange) {
    score_ = scoreOf(changes, rejectionChange, true);
    rejection_ += rejectionChange;
    for (const LaneChange& change : changes) {
        tracks_[change.index].items = change.items;
    }
}

Score Lanes::scoreOf(std::span<const LaneChange> changes, double rejectionChange, bool keep) {
    undo_.clear();
    if (tracksCompletions_) {
        forgetCompletions(changes);
    }
    Tally total;
    double peaks = 0;
    const auto add = [&](const Tally& tally) {
        total = {total.sum + tally.sum, std::max(total.largest, tally.largest),
                 std::max(total.last, tally.last), total.untimed + tally.untimed};
        peaks += tally.last > -kInfinity ? tally.largest : 0;
    };
    for (int index = 0; index < count(); ++index) {
        const auto change = std::ranges::find(changes, index, &LaneChange::index);
        add(change == changes.end() ? tracks_[index].tally : time(index, change->items, keep));
    }
    const Objective& objective = instance_.objective();
    Score score{total.untimed, rejection_ + rejectionChange};
    if (freeStartEvaluator_) {
        score.value = freeStartEvaluator_->value(scheduleWith(changes));
        score.untimed = score.value < kInfinity ? 0 : total.untimed;
    } else if (pricedWhole_ && total.untimed == 0) {
        score.value = price(instance_, completion_).value;
    } else if (total.last > -kInfinity) {
        score.value +=
            isMaximum(objective) ? total.largest : total.sum + objective.makespan * total.last;
    }
    score.untimed += std::isfinite(score.value + total.sum) ? 0 : 1;
    score.guide = score.value + (isMaximum(objective) && count() > 1 ? 0.2 * peaks / count() : 0);
    return score;
}

/// Where timing resumes: the last checkpoint at or before the first item that differs.
std::size_t Lanes::firstChange(int index, const Lane& items) const {
    const Track& track = tracks_[index];
    // A job that comes back from rejection can hold up successors that stand before it.
    if (!instance_.precedence().empty() && instance_.rejectionCost().least() < kInfinity) {
        return 0;
    }
    const std::size_t same = std::ranges::mismatch(items, track.items).in1 - items.begin();
    return std::min(same / stride_, track.valid - 1) * stride_;
}

void Lanes::forgetCompletions(std::span<const LaneChange> changes) {
    for (const bool old : {true, false}) {
        for (const LaneChange& change : changes) {
            const Lane& items = old ? lane(change.index) : change.items;
            for (std::size_t i = firstChange(change.index, change.items); i < items.size(); ++i) {
                if (items[i].step.isJob()) {
                    setCompletion(items[i].step.id(), old ? kNotRun : kInfinity);
                }
            }
        }
    }
}

void Lanes::setCompletion(JobId job, Time completion) {
    undo_.emplace_back(job, std::exchange(completion_[job], completion));
}

Lanes::Tally Lanes::time(int index, const Lane& items, bool keep) {
    Track& track = tracks_[index];
    const MachineId firstMachine = shared_ ? 0 : index;
    const std::size_t first = firstChange(index, items);
    std::size_t sameFrom = items.size();
    if (!keep && !tracksCompletions_ && !isMaximum(instance_.objective()) &&
        items.size() == track.items.size() && track.tally.untimed == 0) {
        sameFrom -= std::mismatch(items.rbegin(), items.rend(), track.items.rbegin()).first -
                    items.rbegin();
    }
    std::size_t checkpoint = first / stride_;
    states_ = track.checkpoints[checkpoint].states;
    Tally tally = track.checkpoints[checkpoint].tally;
    for (std::size_t i = first; i < items.size() && tally.untimed == 0; ++i) {
        if (i == (checkpoint + 1) * stride_) {
            ++checkpoint;
            if (keep) {
                track.checkpoints.resize(std::max(track.checkpoints.size(), checkpoint + 1));
                track.checkpoints[checkpoint].states = states_;
                track.checkpoints[checkpoint].tally = tally;
            } else if (i >= sameFrom && states_ == track.checkpoints[checkpoint].states) {
                const double change = tally.sum - track.checkpoints[checkpoint].tally.sum;
                return {track.tally.sum + change, track.tally.largest, track.tally.last};
            }
        }
        if (!run(items[i], firstMachine, tally)) {
            tally.untimed = static_cast<int>(items.size() - i) + 1;
        }
    }
    for (std::size_t i = 0; i < states_.size() && tally.untimed == 0; ++i) {
        tally.untimed = timers_[firstMachine + i].overdueRecurring(states_[i]) == kNone ? 0 : 1;
    }
    if (keep) {
        track.valid = checkpoint + 1;
        track.tally = tally;
    }
    return tally;
}

bool Lanes::run(const Item& item, MachineId firstMachine, Tally& tally) {
    const int id = item.step.id();
    if (item.step.isActivity()) {
        return static_cast<bool>(
            timers_[item.machine].runActivity(states_[item.machine - firstMachine], id));
    }
    Time end = instance_.release()[id];
    for (const JobId before : instance_.precedence().predecessors(id)) {
        end = std::max(end, completion_[before]);
    }
    const MachineId lastMachine =
        instance_.isFlowShop() ? instance_.machineCount() - 1 : item.machine;
    for (MachineId machine = item.machine; machine <= lastMachine; ++machine) {
        // A predecessor that is not yet timed makes the job overflow.
        const Placement placed = timers_[machine].runJob(states_[machine - firstMachine], id, end);
        if (!placed) {
            return false;
        }
        end = placed.end;
    }
    if (tracksCompletions_) {
        completion_[id] = end;
    }
    const double cost = pricedWhole_ ? 0 : jobCost(instance_, id, end);
    tally = {tally.sum + cost, std::max(tally.largest, cost), std::max(tally.last, end)};
    return true;
}

} // namespace tempora::local
