#include "core/timing/evaluator.h"

#include "core/timing/faults.h"
#include "core/timing/free_start.h"
#include "core/timing/pricing.h"
#include "core/timing/read_ahead.h"
#include "core/timing/refusal.h"
#include "core/timing/rule_checker.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace tempora {

class Evaluator::Engine {
public:
    explicit Engine(Instance instance) : instance_(std::move(instance)), rules_(instance_) {
        lines_.reserve(instance_.machineCount());
        for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
            lines_.push_back({MachineTimer(instance_, machine)});
        }
        const Objective& objective = instance_.objective();
        exactStart_ = objective.due.freeStart && freeStartIsExact(instance_);
    }

    double value(const Schedule& schedule) {
        return rules_.check(schedule, true, nullptr) ? valueFrom(schedule, bestStart(schedule))
                                                     : kInfinity;
    }

    Evaluation evaluate(const Schedule& schedule, bool complete) {
        Evaluation result;
        if (!rules_.check(schedule, complete, &result.violation)) {
            return result;
        }
        Timetable table{.start = complete ? bestStart(schedule) : instance_.start()};
        table.machines.resize(lines_.size());
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            const std::size_t source = instance_.isFlowShop() ? 0 : i;
            if (source < schedule.machines.size()) {
                table.machines[i].reserve(schedule.machines[source].size());
            }
        }
        if (!time(schedule, table.start, {&table, &result.violation, complete}) ||
            (complete && !addPrice(table, result.violation))) {
            return result;
        }
        table.completion = completion_;
        result.timetable = std::move(table);
        return result;
    }

private:
    struct Line {
        MachineTimer timer;
        MachineState state;
        std::size_t next = 0;
        /// Links the machines that wait for the same job.
        MachineId nextWaiting = kNone;
    };

    /// Where one pass of timing leaves its steps and its complaint, if anywhere.
    struct Output {
        Timetable* table = nullptr;
        std::string* why = nullptr;
        bool complete = true;
    };

    Time bestStart(const Schedule& schedule) {
        if (!instance_.objective().due.freeStart) {
            return instance_.start();
        }
        if (exactStart_) {
            return exactBestStart(instance_, schedule.machines[0]).value_or(instance_.start());
        }
        return sampledBestStart(instance_, [&](Time start) { return valueFrom(schedule, start); });
    }

    [[nodiscard]] Price priced() const {
        if (!instance_.objective().maxCost.offsetsKnown) {
            throw std::logic_error("regret is priced on Solver::instance(), which has its offsets");
        }
        return price(instance_, completion_);
    }

    double valueFrom(const Schedule& schedule, Time start) {
        const double value = time(schedule, start, {}) ? priced().value : kInfinity;
        return std::isfinite(value) ? value : kInfinity;
    }

    bool addPrice(Timetable& table, std::string& why) const {
        const Price result = priced();
        table.value = result.value;
        table.rejectionCost = result.rejection;
        table.due = result.window;
        const bool undefined =
            std::isnan(result.value) && instance_.objective().kind == ObjectiveKind::MaxCost;
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            if (!rules_.runs(job)) {
                table.rejected.push_back(job);
            } else if (undefined && std::isnan(jobCost(instance_, job, completion_[job]))) {
                why =
                    fmt::format("The cost of {} is undefined or overflows at its completion time.",
                                instance_.jobName(job));
                return false;
            }
        }
        return std::isfinite(result.value) ||
               refuse(&why, [] { return "The value overflows: it is too large to compute."; });
    }

    bool time(const Schedule& schedule, Time start, const Output& output) {
        completion_.assign(instance_.jobCount(), kNotRun);
        waitingFor_.assign(instance_.precedence().empty() ? 0 : instance_.jobCount(), kNone);
        for (Line& line : lines_) {
            line.timer.reset(line.state, start);
            line.next = 0;
        }
        const auto sequences = static_cast<MachineId>(schedule.machines.size());
        runnable_.clear();
        for (MachineId machine = sequences - 1; machine >= 0; --machine) {
            runnable_.push_back(machine);
        }
        while (!runnable_.empty()) {
            const MachineId machine = runnable_.back();
            runnable_.pop_back();
            if (!advance(schedule.machines[machine], machine, output)) {
                return false;
            }
        }
        for (MachineId machine = 0; machine < sequences; ++machine) {
            const Sequence& sequence = schedule.machines[machine];
            if (lines_[machine].next < sequence.size()) {
                return refuse(output.why, [&] { return deadlock(sequence[lines_[machine].next]); });
            }
            if (output.complete && !recurringCanFollow(machine, output.why)) {
                return false;
            }
        }
        return true;
    }

    /// Runs the machine's steps until one has to wait for another machine. False on a fault.
    bool advance(const Sequence& sequence, MachineId machine, const Output& output) {
        Line& line = lines_[machine];
        const MachineId lastOfRoute =
            instance_.isFlowShop() ? instance_.machineCount() - 1 : machine;
        const auto route = instance_.machines().subspan(machine, lastOfRoute - machine + 1);
        for (; line.next < sequence.size(); ++line.next) {
            readAhead(instance_, route, sequence, line.next, completion_);
            const Step step = sequence[line.next];
            if (step.isActivity()) {
                if (!recurringCanFollow(machine, output.why) || !run(step, machine, 0, output)) {
                    return false;
                }
                continue;
            }
            const JobId job = step.id();
            Time ready = instance_.release()[job];
            for (const JobId before : instance_.precedence().predecessors(job)) {
                if (isPending(before)) {
                    line.nextWaiting = std::exchange(waitingFor_[before], machine);
                    return true;
                }
                ready = std::max(ready, completion_[before]);
            }
            for (MachineId stage = machine; stage <= lastOfRoute; ++stage) {
                if (!run(step, stage, ready, output)) {
                    return false;
                }
                ready = lines_[stage].state.now;
            }
            completion_[job] = ready;
            for (MachineId waiting = waitingFor_.empty() ? kNone : waitingFor_[job];
                 waiting != kNone; waiting = lines_[waiting].nextWaiting) {
                runnable_.push_back(waiting);
            }
        }
        return true;
    }

    bool run(Step step, MachineId machine, Time ready, const Output& output) {
        Line& line = lines_[machine];
        const int groupJobs = line.state.groupJobs;
        const Placement placed = step.isJob() ? line.timer.runJob(line.state, step.id(), ready)
                                              : line.timer.runActivity(line.state, step.id());
        if (output.table != nullptr) {
            output.table->machines[machine].push_back(
                {step, placed.start, placed.end, placed.work});
        }
        return placed || refuse(output.why, [&] {
                   return describeFault(instance_, machine, step, placed, groupJobs);
               });
    }

    bool recurringCanFollow(MachineId machine, std::string* why) const {
        const Line& line = lines_[machine];
        const ActivityId overdue = line.timer.overdueRecurring(line.state);
        return overdue == kNone || refuse(why, [&] {
                   return describeOverdue(instance_, machine, overdue, line.state);
               });
    }

    [[nodiscard]] bool isPending(JobId job) const {
        return completion_[job] == kNotRun && rules_.runs(job);
    }

    [[nodiscard]] std::string deadlock(Step stuck) const {
        const JobId before = *std::ranges::find_if(instance_.precedence().predecessors(stuck.id()),
                                                   [&](JobId job) { return isPending(job); });
        return fmt::format("The order breaks precedence: {} cannot start before {} has ended.",
                           instance_.stepName(stuck), instance_.jobName(before));
    }

    Instance instance_;
    RuleChecker rules_;
    bool exactStart_ = false;
    std::vector<Line> lines_;
    std::vector<Time> completion_;
    /// By job: the first machine that waits for it.
    std::vector<MachineId> waitingFor_;
    std::vector<MachineId> runnable_;
};

Evaluator::Evaluator(const Instance& instance) : engine_(std::make_unique<Engine>(instance)) {}
Evaluator::Evaluator(Evaluator&&) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&&) noexcept = default;
Evaluator::~Evaluator() = default;

double Evaluator::value(const Schedule& schedule) {
    return engine_->value(schedule);
}

Evaluation Evaluator::evaluate(const Schedule& schedule) {
    return engine_->evaluate(schedule, true);
}

Evaluation Evaluator::evaluatePartial(const Schedule& schedule) {
    return engine_->evaluate(schedule, false);
}

Evaluation evaluate(const Instance& instance, const Schedule& schedule) {
    return Evaluator(instance).evaluate(schedule);
}

} // namespace tempora
