#include "ui/gantt/chart_facts.h"

#include "core/timing/pricing.h"

#include <algorithm>
#include <cmath>

namespace tempora::ui::gantt {
namespace {

constexpr int kMostDueLines = 40;
constexpr int kMostPieces = 2000;

/// Relative, unlike the model's comparison, so that charts of tiny times show the same marks.
bool visiblyAbove(double a, double b) {
    return a - b > 1e-9 * std::max(std::abs(a), std::abs(b));
}

Time readyTime(const Instance& instance, const Timetable& timetable, JobId job) {
    Time ready = instance.release()[job];
    for (const JobId before : instance.precedence().predecessors(job)) {
        ready = std::max(ready, timetable.completion[before]);
    }
    return ready;
}

/// Whether a wait from `free` on is for anything but a break, which has marks of its own.
bool waitsIdly(const Instance& instance, const Timetable& timetable, const TimedStep& timed,
               Time free) {
    return visiblyAbove(timed.start, free) && timed.step.isJob() &&
           (instance.isFlowShop() ||
            visiblyAbove(readyTime(instance, timetable, timed.step.id()), free));
}

void surveyBars(const Instance& instance, const Timetable& timetable, ChartFacts& facts) {
    facts.places.resize(instance.jobCount());
    facts.activities.resize(timetable.machines.size());
    facts.end = timetable.start;
    // Backwards, so that a flow shop's jobs are left with their first machine.
    for (MachineId machine = std::ssize(timetable.machines) - 1; machine >= 0; --machine) {
        const std::vector<TimedStep>& row = timetable.machines[machine];
        Time free = timetable.start;
        for (int index = 0; index < std::ssize(row); ++index) {
            const TimedStep& timed = row[index];
            facts.hasIdleTime |= index > 0 && waitsIdly(instance, timetable, timed, free);
            free = timed.end;
            if (timed.step.isActivity()) {
                facts.activities[machine].push_back(index);
                facts.hasActivities = true;
                facts.hasWear |= wearOf(instance, machine, timed) > 0;
                if (const auto window = windowOf(instance, row, index)) {
                    facts.hasWindows = true;
                    facts.reach = std::max(facts.reach, window->to < kInfinity ? window->to : 0);
                }
                continue;
            }
            const Time normal = instance.machine(machine).baseTime(timed.step.id());
            facts.places[timed.step.id()] = {machine, index};
            facts.longestNormalTime = std::max(facts.longestNormalTime, normal);
            facts.addsTime |= visiblyAbove(timed.work, normal);
            facts.savesTime |= visiblyAbove(normal, timed.work);
            facts.hasPauses |= visiblyAbove(timed.end, timed.start + timed.work);
        }
        facts.end = std::max(facts.end, free);
    }
}

/// A step that is ready waits only for downtime to pass or for its window to open. Waiting after a
/// machine's last job costs nothing, so it is not counted.
void findLostTime(const Instance& instance, const Timetable& timetable, ChartFacts& facts) {
    facts.lost.resize(timetable.machines.size());
    for (MachineId machine = 0; machine < std::ssize(timetable.machines); ++machine) {
        const std::vector<TimedStep>& row = timetable.machines[machine];
        if (!instance.machine(machine).downtime && facts.activities[machine].empty()) {
            continue;
        }
        const auto last = std::find_if(row.rbegin(), row.rend(),
                                       [](const TimedStep& timed) { return timed.step.isJob(); });
        Time free = timetable.start;
        for (auto timed = row.begin(); timed != last.base(); free = timed->end, ++timed) {
            if (timed->step.isJob()) {
                free = std::max(free, readyTime(instance, timetable, timed->step.id()));
            }
            if (!visiblyAbove(timed->start, free)) {
                continue;
            }
            for (const Period piece :
                 workingPieces(instance.machine(machine), {free, timed->start})) {
                facts.lost[machine].push_back(piece);
                facts.lostTime += piece.to - piece.from;
            }
        }
    }
}

void findSetters(const Instance& instance, const Timetable& timetable, ChartFacts& facts) {
    const Objective& objective = instance.objective();
    const bool assigned = objective.kind == ObjectiveKind::DueAssignment;
    if (assigned ? objective.due.aggregate == Aggregate::Sum || !timetable.due
                 : !isMaximum(objective) || objective.kind == ObjectiveKind::Makespan) {
        return;
    }
    std::vector<double> costs(instance.jobCount(), -kInfinity);
    double largest = -kInfinity;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Time end = timetable.completion[job];
        if (end == kNotRun) {
            continue;
        }
        if (assigned) {
            const Period due = *dueOf(instance, timetable, job);
            costs[job] = std::max(objective.due.earliness[job] * (due.from - end),
                                  objective.due.tardiness[job] * (end - due.to));
        } else {
            costs[job] = jobCost(instance, job, end);
        }
        largest = std::max(largest, costs[job]);
    }
    const double slip = 1e-7 * std::abs(largest);
    if (assigned) {
        const double rival = objective.due.aggregate == Aggregate::Peak
                                 ? timetable.value - timetable.rejectionCost
                                 : 0;
        if (!exceeds(largest, 0) || largest + slip < rival) {
            return;
        }
    }
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (costs[job] > -kInfinity && costs[job] >= largest - slip) {
            facts.setters.push_back(job);
        }
    }
}

/// Walks back from the deciding job, each time to the operation whose end let this one start.
void findCriticalPath(const Instance& instance, const Timetable& timetable, ChartFacts& facts) {
    const auto& rows = timetable.machines;
    if (!instance.isFlowShop() || rows.back().empty()) {
        return;
    }
    const MachineId lastMachine = instance.machineCount() - 1;
    BarPlace at{lastMachine, static_cast<int>(rows.back().size()) - 1};
    if (!facts.setters.empty()) {
        at.index = facts.places[facts.setters.front()].index;
        for (const JobId job : facts.setters) {
            at.index = std::max(at.index, facts.places[job].index);
        }
    }
    std::vector<Stretch>& path = facts.criticalPath;
    while (at.machine != kNone) {
        const TimedStep& timed = rows[at.machine][at.index];
        if (path.empty() || path.back().machine != at.machine) {
            path.push_back({at.machine, timed.start, timed.end});
        }
        path.back().from = timed.start;
        BarPlace next;
        const auto consider = [&](MachineId machine, int index) {
            if (machine >= 0 && index >= 0 &&
                !visiblyAbove(timed.start, rows[machine][index].end)) {
                next = {machine, index};
            }
        };
        for (const JobId before : instance.precedence().predecessors(timed.step.id())) {
            consider(lastMachine, facts.places[before].index);
        }
        consider(at.machine, at.index - 1);
        consider(at.machine - 1, at.index);
        at = next;
    }
    std::ranges::reverse(path);
}

void findDueLines(const Instance& instance, const Timetable& timetable, ChartFacts& facts) {
    if (!hasDueDates(instance) || instance.jobCount() == 0) {
        return;
    }
    const Objective& objective = instance.objective();
    if (objective.kind == ObjectiveKind::DueAssignment
            ? objective.due.slack == 0 || instance.machine(0).p.isConstant()
            : instance.due().isConstant()) {
        facts.commonDue = dueOf(instance, timetable, 0);
    }
    std::vector<JobId> jobs =
        instance.jobCount() <= kMostDueLines ? instance.jobIds() : facts.setters;
    jobs.resize(std::min<std::size_t>(jobs.size(), kMostDueLines));
    for (const JobId job : jobs) {
        const auto due = dueOf(instance, timetable, job);
        if (due && timetable.completion[job] != kNotRun) {
            facts.dueLines.push_back({job, *due});
            facts.reach = std::max(facts.reach, due->to);
        }
    }
    facts.reach = std::max(facts.reach, facts.commonDue ? facts.commonDue->to : 0);

    const auto extent = [&](const DueLine& line) {
        const Time end = timetable.completion[line.job];
        if (facts.commonDue) {
            const Time nearest = std::clamp(end, line.due.from, line.due.to);
            return Period{std::min(end, nearest), std::max(end, nearest)};
        }
        return Period{std::min(end, line.due.from), std::max(end, line.due.to)};
    };
    // Short lines first: they lie next to the bars, and the longer ones nest below them.
    std::ranges::stable_sort(facts.dueLines, {}, [&](const DueLine& line) {
        return extent(line).to - extent(line).from;
    });
    const Time margin = facts.commonDue ? 0 : 0.015 * facts.end;
    for (auto line = facts.dueLines.begin(); line != facts.dueLines.end(); ++line) {
        const Period own = extent(*line);
        while (std::any_of(facts.dueLines.begin(), line, [&](const DueLine& other) {
            return other.level == line->level && extent(other).from < own.to + margin &&
                   own.from < extent(other).to + margin;
        })) {
            ++line->level;
        }
        facts.dueLevels = std::max(facts.dueLevels, line->level + 1);
    }
}

} // namespace

ChartFacts factsOf(const Instance& instance, const Timetable& timetable, bool partial) {
    ChartFacts facts;
    surveyBars(instance, timetable, facts);
    if (!partial) {
        findLostTime(instance, timetable, facts);
        findSetters(instance, timetable, facts);
        findCriticalPath(instance, timetable, facts);
        findDueLines(instance, timetable, facts);
    }
    facts.reach = std::clamp(facts.reach, facts.end, facts.end + (facts.end - timetable.start));
    return facts;
}

bool hasDueDates(const Instance& instance) {
    return instance.objective().kind == ObjectiveKind::DueAssignment ||
           instance.due().least() < kInfinity;
}

std::optional<Period> dueOf(const Instance& instance, const Timetable& timetable, JobId job) {
    if (instance.objective().kind != ObjectiveKind::DueAssignment) {
        const Time due = instance.due()[job];
        return due < kInfinity ? std::optional(Period{due, due}) : std::nullopt;
    }
    if (!timetable.due) {
        return std::nullopt;
    }
    const double slack = instance.objective().due.slack;
    const Time from = timetable.due->from + slack * instance.machine(0).p[job];
    return Period{from, from + timetable.due->size};
}

Time wearOf(const Instance& instance, MachineId machine, const TimedStep& activity) {
    const Duration& duration = instance.activityOn(activity.step.id(), machine).duration;
    const Time fresh =
        duration.formula != nullptr ? duration.formula->evaluate(0) : duration.constant;
    return visiblyAbove(activity.work, fresh) ? activity.work - std::max(0.0, fresh) : 0;
}

std::optional<Period> windowOf(const Instance& instance, const std::vector<TimedStep>& row,
                               int index) {
    const TimedStep& timed = row[index];
    const Activity& activity = instance.activity(timed.step.id());
    if (!activity.hasWindow()) {
        return std::nullopt;
    }
    int before = activity.use == Use::Recurring ? index - 1 : kNone;
    while (before >= 0 && row[before].step.isJob()) {
        --before;
    }
    const Time zero = before >= 0 ? row[before].end : 0;
    return Period{zero + activity.earliest,
                  zero + std::min(activity.latestEnd, activity.latestStart + timed.work)};
}

std::vector<Period> workingPieces(const Machine& machine, Period whole) {
    std::vector<Period> pieces;
    for (const Period down : machine.downtime.between(whole.from, whole.to, kMostPieces)) {
        if (visiblyAbove(down.from, whole.from)) {
            pieces.push_back({whole.from, std::min(down.from, whole.to)});
        }
        whole.from = std::max(whole.from, down.to);
    }
    if (visiblyAbove(whole.to, whole.from)) {
        pieces.push_back(whole);
    }
    return pieces;
}

} // namespace tempora::ui::gantt
