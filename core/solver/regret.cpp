#include "core/solver/regret.h"

#include "core/engines/sorting.h"
#include "core/methods/papers/scenario_optima.h"
#include "core/solver/dispatcher.h"
#include "core/solver/settle.h"
#include "core/timing/pricing.h"

#include <algorithm>

namespace tempora {
namespace {

struct ScenarioOptima {
    std::vector<double> values;
    bool proved = true;
};

ScenarioOptima solveScenarios(const Instance& instance, const Context& context) {
    const int n = instance.jobCount();
    const MaxCost& cost = instance.objective().maxCost;
    const std::vector<double> low = tabulate(n, [&](JobId job) { return cost.low[job]; });
    const auto solveWithin = [&](const Instance& scenario, double share, const Result* start) {
        const Deadline deadline = context.deadline.within(share * context.deadline.secondsLeft());
        return dispatch(Analysis(scenario), {context.options, deadline}, start);
    };
    const Result base = solveWithin(instance.inScenario(low), 0.3, nullptr);
    if (!base.timetable) {
        return {std::vector<double>(n), base.status == Status::Infeasible};
    }
    ScenarioOptima optima{std::vector<double>(n, base.value()), base.status == Status::Optimal};
    for (JobId job = 0; job < n; ++job) {
        const double raised =
            cost.cost.evaluate(base.timetable->completion[job], job) + cost.high[job];
        if (raised <= base.value()) {
            // Raising an offset never lowers the optimum, and this schedule still reaches it.
            continue;
        }
        if (context.deadline.reached()) {
            optima.values[job] = raised;
            optima.proved = false;
            continue;
        }
        std::vector<double> offsets = low;
        offsets[job] = cost.high[job];
        const Instance scenario = instance.inScenario(std::move(offsets));
        const Result start = settle(
            scenario, {.status = Status::Feasible, .schedule = base.schedule, .bound = base.bound},
            {});
        const Result result = solveWithin(scenario, std::min(1.0, 3.0 / (n - job)), &start);
        optima.values[job] = std::min(raised, result.value());
        optima.proved = optima.proved && result.status == Status::Optimal;
    }
    return optima;
}

} // namespace

RegretInstance prepareRegret(const Instance& instance, const Context& context) {
    std::optional<std::vector<double>> byTheorem =
        scenarioOptima(Analysis(instance), context.deadline);
    const ScenarioOptima optima =
        byTheorem ? ScenarioOptima{std::move(*byTheorem)} : solveScenarios(instance, context);
    const JobValues& high = instance.objective().maxCost.high;
    return {instance.withOffsets(tabulate(
                instance.jobCount(), [&](JobId job) { return high[job] - optima.values[job]; })),
            optima.proved};
}

} // namespace tempora
