#include "core/timing/machine_timer.h"

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

Fault faultOf(const Placement& placed) {
    if (placed.work >= -kTolerance && placed.end < kInfinity) {
        return Fault::None;
    }
    if (std::isnan(placed.work)) {
        return Fault::UndefinedTime;
    }
    return placed.work < 0 ? Fault::NegativeTime : Fault::Overflow;
}

template <class Length> Placement startingAt(Time start, const Length& length) {
    const Time work = length(start);
    return {start, start + work, work};
}

/// Pauses or restarts the step for one downtime that it runs into.
template <class Length>
void yieldTo(const Period& down, bool resumable, const Length& length, Placement& placed) {
    if (resumable && exceeds(down.from, placed.start)) {
        placed.end += down.to - down.from;
    } else {
        placed = startingAt(down.to, length);
    }
}

template <class Shortens, class Length>
void fitPeriodic(const Downtime& downtime, bool resumable, const Shortens& mayShorten,
                 const Length& length, Placement& placed) {
    // A step that may be shorter from a later start gets this many tries.
    constexpr int kMostWaits = 1000;
    // Beyond this, a double cannot tell one cycle from the next.
    constexpr double kMostCycles = 1e14;
    const Time cycle = downtime.work + downtime.rest;
    const Time first = placed.start;
    double k =
        std::max(std::floor(first / cycle), std::floor(first * (1 + kTolerance) / cycle) - 1);
    for (int waits = 0; exceeds(placed.end, k * cycle + downtime.work); ++k) {
        if (!((resumable ? placed.end : placed.start) / downtime.work < kMostCycles)) {
            placed.fault = Fault::Overflow;
            return;
        }
        const Period down{k * cycle + downtime.work, (k + 1) * cycle};
        if (!exceeds(down.to, first)) {
            continue;
        }
        if (resumable && exceeds(down.from, placed.start)) {
            // Skip the pauses that are certain, so that a long job costs no more than a short one.
            const Time slack = 2 * kTolerance * (1 + placed.end) * cycle / downtime.work;
            const double certain =
                std::max(0.0, std::floor((placed.end - down.from - slack) / downtime.work) - 1);
            placed.end += (certain + 1) * downtime.rest;
            k += certain;
            continue;
        }
        const Time leeway = 2 * kTolerance * (1 + (k + kMostWaits) * cycle);
        if (waits++ > kMostWaits ||
            (!resumable && placed.work > downtime.work + leeway && !mayShorten())) {
            placed.fault = Fault::NeverFits;
            return;
        }
        placed = startingAt(down.to, length);
    }
}

template <class Shortens, class Length>
Placement fit(const Downtime& downtime, Time start, bool resumable, const Shortens& mayShorten,
              const Length& length) {
    Placement placed = startingAt(start, length);
    if (downtime.isPeriodic()) {
        fitPeriodic(downtime, resumable, mayShorten, length, placed);
    } else {
        auto down = std::ranges::partition_point(
            downtime.periods, [&](const Period& period) { return !exceeds(period.to, start); });
        for (; down != downtime.periods.end() && exceeds(placed.end, down->from); ++down) {
            yieldTo(*down, resumable, length, placed);
        }
    }
    if (placed) {
        placed.fault = faultOf(placed);
    }
    return placed;
}

} // namespace

MachineTimer::MachineTimer(const Instance& instance, MachineId machine)
    : instance_(&instance), machine_(&instance.machine(machine)), id_(machine),
      historyDepth_(machine_->effect->historyDepth()) {
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const ActivityOnMachine& here = instance.activityOn(id, machine);
        if (!here.allowed) {
            continue;
        }
        const Duration& duration = here.duration;
        historyDepth_ = std::max(
            {historyDepth_, here.effect == machine_->effect ? 0 : here.effect->historyDepth(),
             static_cast<int>(duration.carry.size()),
             duration.formula != nullptr ? duration.formula->historyDepth() : 0});
        if (!duration.rate.isConstant()) {
            jobRates_.push_back(id);
        }
        if (!here.multiplier.isConstant()) {
            jobMultipliers_.push_back(id);
        }
        if (instance.activity(id).use == Use::Recurring) {
            recurring_.push_back(id);
        }
    }
}

MachineState MachineTimer::initial(Time start) const {
    MachineState state;
    reset(state, start);
    return state;
}

void MachineTimer::reset(MachineState& state, Time start) const {
    state = {.now = start, .effect = machine_->effect, .memory = std::move(state.memory)};
    state.memory.assign(2 * historyDepth_ + jobRates_.size() + jobMultipliers_.size(), 0);
}

History MachineTimer::history(const MachineState& state) const {
    const auto depth = static_cast<std::size_t>(historyDepth_);
    return {{state.memory.data(), depth}, {state.memory.data() + depth, depth}};
}

Time MachineTimer::actualTime(const MachineState& state, JobId job, Time start) const {
    const Effect& effect = *state.effect;
    const History past = history(state);
    const Time t = start - state.origin;
    Time time = machine_->baseTime(job);
    if (effect.scaled) {
        time *= effect.scaled.at(job, t, past);
    }
    if (effect.cumulative) {
        time *= effect.cumulative.at(job, state.cumulative, past);
    }
    if (effect.added) {
        time += effect.added.at(job, t, past);
    }
    for (std::size_t v = 0; v < effect.carry.size(); ++v) {
        time += effect.carry[v][job] * past.lengths[v];
    }
    if (effect.position) {
        time *= effect.position.at(job, state.groupJobs + 1, past);
    }
    time *= effect.factor[job] * state.multiplier;
    const std::size_t firstUse = state.memory.size() - jobMultipliers_.size();
    for (std::size_t i = 0; i < jobMultipliers_.size(); ++i) {
        if (const double uses = state.memory[firstUse + i]; uses > 0) {
            const double multiplier =
                instance_->activityOn(jobMultipliers_[i], id_).multiplier[job];
            time *= uses == 1 ? multiplier : std::pow(multiplier, uses);
        }
    }
    return time;
}

bool MachineTimer::mayShorten(const MachineState& state, JobId job) const {
    const Effect& effect = *state.effect;
    const auto neverFalls = [&](const Curve& curve) {
        return !curve || (curve.form != Curve::Form::Formula && curve.rate[job] >= 0 &&
                          curve.power[job] >= 0);
    };
    const auto isNegative = [&](ActivityId id) {
        return instance_->activityOn(id, id_).multiplier[job] < 0;
    };
    if (!neverFalls(effect.added) || !neverFalls(effect.scaled)) {
        return effect.dependsOnStart();
    }
    const History past = history(state);
    const bool keepsSigns =
        effect.factor[job] >= 0 && state.multiplier >= 0 &&
        effect.position.at(job, state.groupJobs + 1, past) >= 0 &&
        (!effect.cumulative || effect.cumulative.at(job, state.cumulative, past) >= 0) &&
        std::ranges::none_of(jobMultipliers_, isNegative);
    return !keepsSigns && effect.dependsOnStart();
}

Placement MachineTimer::tryJob(const MachineState& state, JobId job, Time ready) const {
    const auto length = [&](Time start) { return actualTime(state, job, start); };
    const Time start = std::max(state.now, ready);
    const Downtime& downtime = machine_->downtime;
    if (downtime) {
        const auto shortens = [&] { return mayShorten(state, job); };
        return fit(downtime, start, downtime.resumable, shortens, length);
    }
    Placement placed = startingAt(start, length);
    placed.fault = faultOf(placed);
    return placed;
}

Placement MachineTimer::runJob(MachineState& state, JobId job, Time ready) const {
    const Placement placed = tryJob(state, job, ready);
    state.now = placed.end;
    state.groupWork += placed.work;
    state.cumulative += state.effect->cumulativeOf[job];
    ++state.groupJobs;
    for (std::size_t i = 0; i < jobRates_.size(); ++i) {
        state.memory[2 * historyDepth_ + i] +=
            instance_->activityOn(jobRates_[i], id_).duration.rate[job] * placed.work;
    }
    return placed;
}

Time MachineTimer::wear(const MachineState& state, ActivityId activity) const {
    const JobValues& rate = instance_->activityOn(activity, id_).duration.rate;
    if (rate.isConstant()) {
        return rate.least() * state.groupWork;
    }
    const auto slot = std::ranges::lower_bound(jobRates_, activity) - jobRates_.begin();
    return state.memory[2 * historyDepth_ + slot];
}

Placement MachineTimer::tryActivity(const MachineState& state, ActivityId activity) const {
    const Activity& rules = instance_->activity(activity);
    const Duration& duration = instance_->activityOn(activity, id_).duration;
    // To the activity, the open group counts as finished.
    History past = history(state);
    if (state.finishedGroups < historyDepth_) {
        thread_local std::vector<double> closed;
        closed.assign(state.memory.begin(), state.memory.begin() + 2 * historyDepth_);
        closed[state.finishedGroups] = state.groupWork;
        closed[historyDepth_ + state.finishedGroups] = state.groupJobs;
        past = {std::span(closed).first(historyDepth_), std::span(closed).last(historyDepth_)};
    }
    Time fixed = duration.constant + wear(state, activity);
    for (std::size_t v = 0; v < duration.carry.size(); ++v) {
        fixed += duration.carry[v] * past.lengths[v];
    }
    const auto length = [&](Time start) {
        return duration.formula == nullptr
                   ? fixed
                   : duration.formula->evaluate(start - state.origin, 0, past, state.groupJobs);
    };
    const Time zero = rules.use == Use::Recurring ? state.origin : 0;
    Placement placed = fit(
        machine_->downtime, std::max(state.now, zero + rules.earliest), false,
        [&] { return duration.formula != nullptr; }, length);
    if (placed && (exceeds(placed.start - zero, rules.latestStart) ||
                   exceeds(placed.end - zero, rules.latestEnd))) {
        placed.fault = Fault::MissedWindow;
    }
    return placed;
}

Placement MachineTimer::runActivity(MachineState& state, ActivityId activity) const {
    const Activity& rules = instance_->activity(activity);
    Placement placed = tryActivity(state, activity);
    if (state.groupJobs < rules.leastJobsBefore || state.groupJobs > rules.mostJobsBefore) {
        placed.fault = Fault::GroupSize;
    } else if (placed && overdueRecurring(state) != kNone) {
        placed.fault = Fault::MissedWindow;
    }
    if (!placed) {
        return placed;
    }
    if (state.finishedGroups < historyDepth_) {
        state.memory[state.finishedGroups] = state.groupWork;
        state.memory[historyDepth_ + state.finishedGroups] = state.groupJobs;
    }
    std::fill_n(state.memory.begin() + 2 * historyDepth_, jobRates_.size(), 0);
    const ActivityOnMachine& here = instance_->activityOn(activity, id_);
    if (here.multiplier.isConstant()) {
        state.multiplier *= here.multiplier.least();
    } else {
        const auto fromEnd =
            jobMultipliers_.end() - std::ranges::lower_bound(jobMultipliers_, activity);
        ++*(state.memory.end() - fromEnd);
    }
    state.effect = here.effect;
    state.now = state.origin = placed.end;
    state.cumulative = state.groupWork = 0;
    state.groupJobs = 0;
    ++state.finishedGroups;
    return placed;
}

ActivityId MachineTimer::overdueRecurring(const MachineState& state) const {
    for (const ActivityId activity : recurring_) {
        if (!tryActivity(state, activity)) {
            return activity;
        }
    }
    return kNone;
}

} // namespace tempora
