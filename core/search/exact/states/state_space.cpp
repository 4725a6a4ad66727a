#include "core/search/exact/states/state_space.h"

#include "core/search/exact/key_index.h"

namespace tempora::exact {

using Clock = Ordering::Clock;

StateSpace::StateSpace(const Problem& problem, MachineId machine)
    : problem_(problem), machine_(machine), phases_(phasesOf(problem.instance, machine)) {
    const Instance& instance = problem.instance;
    mirrored_ = instance.objective().kind == ObjectiveKind::WeightedTardiness &&
                problem.analysis.features().within({});
    const int stages = instance.isFlowShop() ? problem.machines : 1;
    for (int stage = 0; stage < stages; ++stage) {
        const Ordering& order = orderings_.emplace_back(orderingOf(problem, machine + stage));
        fresh_.push_back(problem.timers[machine + stage].initial(instance.start()));
        hasYouth_ |= order.settledAge > 0;
        countMatters_ |= order.countMatters;
    }
    addClockAxes();
    for (int stage = 0; stage < stages; ++stage) {
        const int sense = orderings_[stage].cumulativeSense;
        Range reached{};
        bool any = false;
        for (const Effect* effect : problem.reach.effectsOn(machine + stage)) {
            reached = interval::hull(reached, problem.reach.anywhere(*effect).cumulative);
            any |= static_cast<bool>(effect->cumulative);
        }
        if (any) {
            axes_.push_back({.part = Part::Cumulative,
                             .stage = stage,
                             .sign = sense < 0 ? -1.0 : 1,
                             .ordered = sense != 0,
                             .least = sense < 0 ? -reached.most : reached.least});
        }
    }
    // With an age among the axes, the work tells little more.
    const int main = width() + (ordering().workMatters && ordering().clock == Clock::Now ? 1 : 0);
    addMemoryAxes();
    if (ordering().waitsUntil > 0) {
        hasYouth_ = true;
        axes_.push_back({.part = Part::Exposed});
    }
    for (int axis = 0; axis < main; ++axis) {
        if (axes_[axis].ordered) {
            mainAxes_.push_back(axis);
        }
    }
}

void StateSpace::addClockAxes() {
    // An earlier end on one machine helps only if it does on all that follow.
    const bool ordered = std::ranges::all_of(orderings_, &Ordering::timeOrdered);
    const Clock clock = ordering().clock;
    for (int stage = 0; stage < std::ssize(orderings_); ++stage) {
        axes_.push_back({.part = clock == Clock::OriginAndAge ? Part::Origin : Part::Now,
                         .stage = stage,
                         .ordered = ordered});
        orderings_[stage].cumulativeSense *= ordered ? 1 : 0;
    }
    if (clock != Clock::Now) {
        const bool negated = clock == Clock::NowAndLateOrigin || clock == Clock::NowAndGreatAge;
        axes_.push_back({.part = clock == Clock::NowAndLateOrigin ? Part::Origin : Part::Age,
                         .sign = negated ? -1.0 : 1,
                         .ordered = ordering().pastOrdered,
                         .least = -problem_.reach.horizon()});
    }
}

void StateSpace::addMemoryAxes() {
    if (phases_.size() <= 1 && !ordering().workMatters) {
        return;
    }
    const Instance& instance = problem_.instance;
    const bool ordered = ordering().pastOrdered;
    if (ordering().workMatters) {
        axes_.push_back({.part = Part::Work, .ordered = ordered, .forActivities = true});
    }
    const auto depth = std::ssize(problem_.timers[machine_].history(fresh_[0]).lengths);
    auto wearEnd = 2 * depth;
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const ActivityOnMachine& here = instance.activityOn(id, machine_);
        wearEnd += here.allowed && !here.duration.rate.isConstant() ? 1 : 0;
    }
    for (int slot = 0; slot < std::ssize(fresh_[0].memory); ++slot) {
        const bool count = slot >= depth && slot < 2 * depth;
        const bool wear = slot >= 2 * depth && slot < wearEnd;
        if (!count || ordering().formulasRemember) {
            axes_.push_back({.part = Part::Memory,
                             .slot = slot,
                             .ordered = ordered && slot < wearEnd,
                             .forActivities = wear});
        }
    }
}

bool StateSpace::merges() const {
    if (!isListable()) {
        return false;
    }
    const bool allOrdered = std::ranges::all_of(orderings_, [](const Ordering& order) {
        return order.timeOrdered &&
               (order.pastOrdered || !(order.startMatters || order.workMatters));
    });
    using enum Feature;
    return allOrdered || !(problem_.analysis.has(Position) || problem_.analysis.has(Added) ||
                           problem_.analysis.has(Scaled) || problem_.analysis.has(Cumulative));
}

bool StateSpace::relaxes() const {
    // The latest origin may lie after the earliest time. `run` makes up for that with jobs only.
    const Instance& instance = problem_.instance;
    const auto ages = [&](ActivityId id) {
        return instance.activity(id).use == Use::Recurring ||
               instance.activityOn(id, machine_).duration.formula != nullptr;
    };
    bool awkward = static_cast<bool>(instance.machine(machine_).downtime);
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        awkward |= ages(id);
    }
    return problem_.machines == 1 && !(awkward && ordering().clock == Clock::NowAndLateOrigin);
}

std::vector<double> StateSpace::initial() const {
    std::vector<double> point(width());
    store(fresh_, phases_[0], point.data());
    for (JobId job = 0; mirrored_ && job < problem_.jobs; ++job) {
        point[0] += problem_.instance.machine(0).baseTime(job);
    }
    return point;
}

Mark StateSpace::describe(int jobs, Time now, double cumulative, double* point) const {
    point[0] = now;
    point[1] = width() > 1 ? axes_[1].sign * cumulative + 0.0 : 0;
    return {0, static_cast<std::uint16_t>(countMatters_ ? jobs : 0)};
}

bool StateSpace::opensAgeingGroup(const Phase& phase) const {
    return std::ranges::any_of(phase.after, [&](int next) {
        return next != kNone && (ordering().startMatters || !phases_[next].closed);
    });
}

void StateSpace::store(const std::vector<MachineState>& states, const Phase& phase,
                       double* point) const {
    for (const Axis& axis : axes_) {
        const MachineState& state = states[axis.stage];
        double value = 0;
        switch (axis.part) {
        case Part::Now:
            value = state.now;
            break;
        case Part::Origin:
            value = state.origin;
            break;
        case Part::Age:
            value = state.now - state.origin;
            break;
        case Part::Cumulative:
            value = state.effect->cumulative ? state.cumulative : 0;
            break;
        case Part::Work:
            value = state.groupWork;
            break;
        case Part::Memory:
            value = state.memory[axis.slot];
            break;
        case Part::Exposed:
            value = state.now < ordering().waitsUntil && opensAgeingGroup(phase) ? 1 : 0;
            break;
        }
        *point++ = phase.closed && axis.forActivities ? 0 : axis.sign * value + 0.0;
    }
}

void StateSpace::load(Cursor& cursor, Mark mark, const double* point) const {
    cursor.from = fresh_;
    cursor.to.resize(fresh_.size());
    cursor.mark = mark;
    cursor.first = point[0];
    MachineState& first = cursor.from[0];
    first.effect = phase(mark).effect;
    first.multiplier = phase(mark).multiplier;
    first.finishedGroups = phase(mark).activitiesRun;
    for (const Axis& axis : axes_) {
        MachineState& state = cursor.from[axis.stage];
        const double value = axis.sign * *point++;
        state.groupJobs = mark.groupJobs;
        switch (axis.part) {
        case Part::Now:
            state.now = value;
            break;
        case Part::Origin:
            state.origin = value;
            break;
        case Part::Age:
            if (axes_[0].part == Part::Now) {
                state.origin = state.now - value;
            } else {
                state.now = state.origin + value;
            }
            break;
        case Part::Cumulative:
            state.cumulative = value;
            break;
        case Part::Work:
            state.groupWork = value;
            break;
        case Part::Memory:
            state.memory[axis.slot] = value;
            break;
        case Part::Exposed:
            break;
        }
    }
}

Time StateSpace::run(Cursor& cursor, Step step, Mark& mark, double* point) const {
    const int id = step.id();
    if (mirrored_) {
        mark = cursor.mark;
        point[0] = cursor.first - problem_.instance.machine(0).baseTime(id);
        return cursor.first;
    }
    const Phase& before = phase(cursor.mark);
    const int next = step.isJob() ? before.afterJob : before.after[id];
    if (next == kNone) {
        return kUndefined;
    }
    Time end = step.isJob() ? problem_.instance.release()[id] : 0;
    for (std::size_t stage = 0; stage < fresh_.size(); ++stage) {
        MachineState& state = cursor.to[stage] = cursor.from[stage];
        const MachineTimer& timer = problem_.timers[machine_ + stage];
        // Only a merged state can have its origin ahead of it; the age is then 0.
        const Time origin = state.origin;
        state.origin = std::min(origin, std::max(state.now, end));
        const Placement placed =
            step.isJob() ? timer.runJob(state, id, end) : timer.runActivity(state, id);
        state.origin = step.isJob() ? origin : state.origin;
        if (!placed || (step.isJob() && !before.closed && ordering().overdueIsFinal &&
                        timer.overdueRecurring(state) != kNone)) {
            return kUndefined;
        }
        end = placed.end;
    }
    mark = {static_cast<std::uint16_t>(next),
            static_cast<std::uint16_t>(countMatters_ ? cursor.to[0].groupJobs : 0)};
    store(cursor.to, phases_[next], point);
    return end;
}

bool StateSpace::mayEnd(const Cursor& cursor) const {
    return !phase(cursor.mark).owesJob &&
           problem_.timers[machine_].overdueRecurring(cursor.from[0]) == kNone;
}

void StateSpace::confine(double* point) const {
    for (int i = 0; i < width(); ++i) {
        point[i] = axes_[i].ordered ? std::max(point[i], axes_[i].least) : point[i];
    }
}

bool StateSpace::isYoung(const double* point) const {
    if (!hasYouth_) {
        return false;
    }
    if (ordering().waitsUntil > 0) {
        return point[width() - 1] != 0;
    }
    if (ordering().clock != Clock::Now) {
        return std::abs(point[1]) < ordering().settledAge;
    }
    for (std::size_t stage = 0; stage < orderings_.size(); ++stage) {
        if (point[stage] < orderings_[stage].settledAge) {
            return true;
        }
    }
    return false;
}

std::uint64_t StateSpace::hash(Mark mark, const double* point) const {
    const bool young = isYoung(point);
    std::uint64_t hash = mixed(1, (std::uint64_t{mark.phase} << 16U) | mark.groupJobs);
    for (int i = 0; i < width(); ++i) {
        if (mustMatch(i, young)) {
            // The last bits are rounding.
            hash = mixed(hash, (std::bit_cast<std::uint64_t>(point[i]) + 128) >> 8U);
        }
    }
    return hash;
}

} // namespace tempora::exact
