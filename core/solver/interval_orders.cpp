#include "core/solver/interval_orders.h"

#include "core/base/text.h"
#include "core/methods/papers/scenario_optima.h"
#include "core/model/spec.h"
#include "core/timing/evaluator.h"
#include "core/timing/pricing.h"

#include <fmt/core.h>

namespace tempora {
namespace {

constexpr std::size_t kRegretEntry = 2;

std::optional<Regret> regretOf(const Instance& instance, const Schedule& schedule) {
    const MaxCost& cost = instance.objective().maxCost;
    const Evaluation timed = cost.offsetsKnown ? evaluate(instance, schedule) : Evaluation{};
    if (!timed) {
        return std::nullopt;
    }
    Regret regret{.amount = -kInfinity};
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const double amount = jobCost(instance, job, timed.timetable->completion[job]);
        if (amount > regret.amount) {
            regret = {amount, job, cost.high[job] - cost.offset[job]};
        }
    }
    regret.vanishes = isWithoutRegret(regret.amount, regret.optimum, cost.high[regret.highJob]);
    regret.amount = regret.vanishes ? 0 : regret.amount;
    return regret;
}

} // namespace

bool IntervalOrders::appliesTo(const Instance& instance) {
    const ObjectiveSpec& objective = instance.spec().objective;
    return objective.kind == ObjectiveKind::MaxCost && objective.low && objective.high &&
           instance.jobCount() > 0;
}

IntervalOrders::IntervalOrders(const Instance& instance, const Options& options) {
    entries_ = {{Criterion::Worst, "Worst case"}, {Criterion::Best, "Best case"}};
    if (instance.rejectionCost().least() == kInfinity) {
        entries_.push_back({Criterion::Regret, "Least regret"});
    }
    Options each = options;
    each.timeLimit = options.timeLimit.value_or(kDefaultTimeLimit) / (std::ssize(entries_) + 0.5);
    // Progress on three different scales would mean nothing to one listener.
    each.onProgress = nullptr;
    for (Entry& entry : entries_) {
        InstanceSpec spec = instance.spec();
        spec.objective.criterion = entry.criterion;
        const Solver solver(Instance(std::move(spec)), each);
        entry.result = solver.best(each);
        instances_.push_back(solver.instance());
    }
    for (Entry& entry : entries_) {
        entry.measures = entry.result.timetable ? measure(entry.result.schedule) : std::nullopt;
    }
}

std::optional<IntervalMeasures> IntervalOrders::measure(const Schedule& schedule) const {
    IntervalMeasures measures{.worst = Evaluator(instances_[0]).value(schedule),
                              .best = Evaluator(instances_[1]).value(schedule)};
    if (measures.worst == kInfinity) {
        return std::nullopt;
    }
    if (instances_.size() > kRegretEntry) {
        measures.regret = regretOf(instances_[kRegretEntry], schedule);
    }
    return measures;
}

std::optional<bool> IntervalOrders::oneOrderForAll() const {
    if (entries_.size() <= kRegretEntry) {
        return std::nullopt;
    }
    const Entry& least = entries_[kRegretEntry];
    if (least.result.status != Status::Optimal || !least.measures || !least.measures->regret) {
        return std::nullopt;
    }
    return least.measures->regret->vanishes;
}

std::string IntervalOrders::summary() const {
    const std::optional<bool> one = oneOrderForAll();
    if (!one) {
        return entries_.size() <= kRegretEntry
                   ? "Regret is not defined where jobs may be rejected."
                   : "It is not proved whether one schedule is optimal in every scenario.";
    }
    if (*one) {
        return "The least-regret schedule is optimal in every scenario.";
    }
    return "No schedule is optimal in every scenario. The least-regret one comes closest. " +
           describe(*entries_[kRegretEntry].measures->regret);
}

std::string IntervalOrders::describe(const Regret& regret) const {
    if (regret.vanishes) {
        return "No schedule found does better in any scenario.";
    }
    return fmt::format("With {}'s offset high and all others low, it costs {} where {} is "
                       "possible: a regret of {}.",
                       instances_[0].jobName(regret.highJob),
                       formatNumber(regret.optimum + regret.amount), formatNumber(regret.optimum),
                       formatNumber(regret.amount));
}

} // namespace tempora
