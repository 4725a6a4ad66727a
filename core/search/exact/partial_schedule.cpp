#include "core/search/exact/partial_schedule.h"

namespace tempora::exact {

PartialSchedule::PartialSchedule(const Problem& problem)
    : problem_(problem), levels_(1), lines_(problem.machines), decidedAt_(problem.jobs),
      ends_(problem.jobs, kNotRun), uses_(problem.instance.activityCount()),
      usesOn_(uses_.size() * problem.machines) {
    for (const MachineTimer& timer : problem.timers) {
        states_.push_back(timer.initial(problem.instance.start()));
    }
}

bool PartialSchedule::isReady(JobId job) const {
    const Instance& instance = problem_.instance;
    const JobId twin = problem_.twinJob[job];
    return isOpen(job) && (twin == kNone || !isOpen(twin)) &&
           std::ranges::all_of(instance.precedence().predecessors(job), [&](JobId before) {
               return !isOpen(before) || instance.mayReject(before);
           });
}

bool PartialSchedule::mayRun(ActivityId activity, MachineId machine) const {
    const Instance& instance = problem_.instance;
    const Activity& rules = instance.activity(activity);
    return instance.activityOn(activity, machine).allowed && uses_[activity] < rules.count &&
           usesOn_[activity * problem_.machines + machine] < rules.perMachine &&
           !(instance.activitiesListed() && activity < lines_[machine].lastActivity);
}

void PartialSchedule::listMoves(std::vector<Move>& moves) const {
    moves.clear();
    for (MachineId machine = 0; machine < problem_.instance.sequenceCount(); ++machine) {
        const MachineId twin = problem_.twinMachine[machine];
        if (twin != kNone && lines_[twin].steps == 0) {
            continue;
        }
        for (JobId job = 0; job < problem_.jobs && !isFull(machine); ++job) {
            if (isReady(job)) {
                moves.push_back({Step::job(job), machine});
            }
        }
        for (ActivityId activity = 0; activity < problem_.instance.activityCount(); ++activity) {
            if (mayRun(activity, machine)) {
                moves.push_back({Step::activity(activity), machine});
            }
        }
    }
}

// Any schedule can be listed by always taking, of the steps whose forerunners are listed, the one
// with the least start, then machine, then job class. Neighbours in that list obey this test.
bool PartialSchedule::followsInOrder(Move move, Time start) const {
    const Level& last = levels_[depth_];
    if (depth_ == 0 || last.move.machine == move.machine) {
        return true;
    }
    const bool jobs = move.step.isJob() && last.move.step.isJob();
    if (jobs) {
        const auto before = problem_.instance.precedence().predecessors(move.step.id());
        if (std::ranges::find(before, last.move.step.id()) != before.end()) {
            return true;
        }
    }
    if (start != last.start || move.machine < last.move.machine) {
        return start > last.start;
    }
    const bool openTwins = jobs && problem_.twinMachine[move.machine] == last.move.machine &&
                           lines_[last.move.machine].steps == 1 && lines_[move.machine].steps == 0;
    return !openTwins ||
           problem_.jobClass[move.step.id()] >= problem_.jobClass[last.move.step.id()];
}

bool PartialSchedule::time(Level& level, Time& end) {
    const auto [step, machine] = level.move;
    const Instance& instance = problem_.instance;
    const int route = instance.isFlowShop() ? problem_.machines : 1;
    level.statesBefore.resize(route);
    std::copy_n(states_.begin() + machine, route, level.statesBefore.begin());
    if (step.isActivity()) {
        const Placement placed = problem_.timers[machine].runActivity(states_[machine], step.id());
        level.start = placed.start;
        return static_cast<bool>(placed);
    }
    end = instance.release()[step.id()];
    for (const JobId before : instance.precedence().predecessors(step.id())) {
        end = std::max(end, ends_[before]);
    }
    for (MachineId on = machine; on < machine + route; ++on) {
        const Placement placed = problem_.timers[on].runJob(states_[on], step.id(), end);
        if (!placed) {
            return false;
        }
        level.start = on == machine ? placed.start : level.start;
        end = placed.end;
    }
    return problem_.costs.add(level.tally, step.id(), end);
}

void PartialSchedule::restoreStates(Level& level) {
    std::ranges::copy(level.statesBefore, states_.begin() + level.move.machine);
}

bool PartialSchedule::push(Move move) {
    if (depth_ + 1 == std::ssize(levels_)) {
        levels_.emplace_back();
    }
    Level& level = levels_[depth_ + 1];
    level.move = move;
    level.tally = tally();
    Time end = 0;
    if ((problem_.timed && !time(level, end)) || !followsInOrder(move, level.start)) {
        restoreStates(level);
        return false;
    }
    ++depth_;
    Line& line = lines_[move.machine];
    level.lineBefore = line;
    ++line.steps;
    const Instance& instance = problem_.instance;
    const int id = move.step.id();
    if (move.step.isActivity()) {
        line.lastActivity = id;
        line.owesJob = line.owesJob || instance.activity(id).beforeLastJob;
        ++uses_[id];
        ++usesOn_[id * problem_.machines + move.machine];
        return true;
    }
    ++line.jobs;
    line.owesJob = false;
    ends_[id] = end;
    decidedAt_[id] = depth_;
    for (const JobId before : instance.precedence().predecessors(id)) {
        if (isOpen(before)) {
            decidedAt_[before] = depth_;
            level.tally.sum += instance.rejectionCost()[before];
        }
    }
    return true;
}

void PartialSchedule::pop() {
    Level& level = levels_[depth_];
    const int id = level.move.step.id();
    restoreStates(level);
    lines_[level.move.machine] = level.lineBefore;
    if (level.move.step.isActivity()) {
        --uses_[id];
        --usesOn_[id * problem_.machines + level.move.machine];
    } else {
        ends_[id] = kNotRun;
        decidedAt_[id] = 0;
        for (const JobId before : problem_.instance.precedence().predecessors(id)) {
            decidedAt_[before] = decidedAt_[before] == depth_ ? 0 : decidedAt_[before];
        }
    }
    --depth_;
}

bool PartialSchedule::mayEnd() const {
    const Instance& instance = problem_.instance;
    for (JobId job = 0; job < problem_.jobs; ++job) {
        if (isOpen(job) && !instance.mayReject(job)) {
            return false;
        }
    }
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const Activity& activity = instance.activity(id);
        if (activity.use == Use::Required && uses_[id] < activity.count) {
            return false;
        }
    }
    return std::ranges::none_of(lines_, &Line::owesJob);
}

double PartialSchedule::endValue() const {
    double value = problem_.costs.value(tally());
    for (JobId job = 0; job < problem_.jobs; ++job) {
        value += isOpen(job) ? problem_.instance.rejectionCost()[job] : 0;
    }
    return value;
}

Schedule PartialSchedule::schedule() const {
    Schedule schedule{std::vector<Sequence>(problem_.instance.sequenceCount())};
    for (int depth = 1; depth <= depth_; ++depth) {
        const Move move = moveAt(depth);
        schedule.machines[move.machine].push_back(move.step);
    }
    return schedule;
}

} // namespace tempora::exact
