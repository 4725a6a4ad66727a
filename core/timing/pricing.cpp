#include "core/timing/pricing.h"

#include "core/timing/due_window.h"

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

Price priceDueAssignment(const Instance& instance, std::span<const Time> completion) {
    thread_local std::vector<DuePoint> points;
    points.clear();
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (completion[job] != kNotRun) {
            points.push_back(duePoint(instance, job, completion[job]));
        }
    }
    if (points.empty()) {
        return {};
    }
    const DueWindow window = bestWindow(instance.objective().due, points);
    return {.value = dueCost(instance.objective().due, points, window).total, .window = window};
}

Price priceJobs(const Instance& instance, std::span<const Time> completion) {
    const Objective& objective = instance.objective();
    double sum = 0;
    double largest = -kInfinity;
    Time last = kNotRun;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (completion[job] != kNotRun) {
            const double cost = jobCost(instance, job, completion[job]);
            sum += cost;
            largest = std::max(largest, cost);
            last = std::max(last, completion[job]);
        }
    }
    if (last == kNotRun || std::isnan(sum)) {
        return {sum};
    }
    if (objective.maxCost.criterion == Criterion::Regret) {
        // A schedule that beats every unproved optimum is itself the best one known.
        largest = std::max(largest, 0.0);
    }
    return {isMaximum(objective) ? largest : sum + objective.makespan * last};
}

} // namespace

bool isMaximum(const Objective& objective) {
    return objective.kind == ObjectiveKind::Makespan ||
           objective.kind == ObjectiveKind::MaxLateness || objective.kind == ObjectiveKind::MaxCost;
}

double jobCost(const Instance& instance, JobId job, Time completion) {
    const Objective& objective = instance.objective();
    switch (objective.kind) {
    case ObjectiveKind::Makespan:
    case ObjectiveKind::TotalCompletion:
        return completion;
    case ObjectiveKind::WeightedCompletion:
        return instance.weight()[job] * completion;
    case ObjectiveKind::Combined:
        return objective.total * (objective.power == 1 || objective.total == 0
                                      ? completion
                                      : std::pow(std::max(0.0, completion), objective.power));
    case ObjectiveKind::MaxLateness:
        return completion - instance.due()[job];
    case ObjectiveKind::WeightedTardiness:
        return instance.weight()[job] * std::max(0.0, completion - instance.due()[job]);
    case ObjectiveKind::LateJobs:
        return exceeds(completion, instance.due()[job]) ? instance.weight()[job] : 0;
    case ObjectiveKind::MaxCost:
        return objective.maxCost.cost.evaluate(completion, job) + objective.maxCost.offset[job];
    case ObjectiveKind::DueAssignment:
        break;
    }
    return kUndefined;
}

Price price(const Instance& instance, std::span<const Time> completion) {
    Price result = instance.objective().kind == ObjectiveKind::DueAssignment
                       ? priceDueAssignment(instance, completion)
                       : priceJobs(instance, completion);
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (completion[job] == kNotRun) {
            result.rejection += instance.rejectionCost()[job];
        }
    }
    result.value += result.rejection;
    return result;
}

} // namespace tempora
