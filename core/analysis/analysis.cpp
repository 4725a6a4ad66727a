#include "core/analysis/analysis.h"

#include <map>
#include <mutex>

namespace tempora {
namespace {

std::optional<CompletionCost> completionCostOf(const Instance& instance) {
    const Objective& objective = instance.objective();
    switch (objective.kind) {
    case ObjectiveKind::Makespan:
        return CompletionCost{.makespan = 1};
    case ObjectiveKind::TotalCompletion:
        return CompletionCost{.total = 1};
    case ObjectiveKind::Combined:
        return CompletionCost{objective.makespan, objective.total,
                              objective.total == 0 ? 1 : objective.power};
    case ObjectiveKind::WeightedCompletion:
        if (instance.weight().isConstant()) {
            return CompletionCost{.total = instance.weight().least()};
        }
        return std::nullopt;
    default:
        return std::nullopt;
    }
}

} // namespace

struct Analysis::Facts {
    /// One fact may ask for another while it is being made.
    std::recursive_mutex mutex;
    std::map<const void*, std::shared_ptr<const void>> known;
};

Analysis::Analysis(Instance instance)
    : instance_(std::move(instance)), features_(featuresOf(instance_)),
      cost_(completionCostOf(instance_)), facts_(std::make_unique<Facts>()) {}

Analysis::~Analysis() = default;

std::optional<JobValues> Analysis::completionWeights() const {
    if (instance_.objective().kind == ObjectiveKind::WeightedCompletion) {
        return instance_.weight();
    }
    return isTotalCompletion() ? std::optional(JobValues(cost_->total)) : std::nullopt;
}

const void* Analysis::remembered(const void* key, Maker make) const {
    const std::scoped_lock lock(facts_->mutex);
    std::shared_ptr<const void>& fact = facts_->known[key];
    if (!fact) {
        fact = make(*this);
    }
    return fact.get();
}

} // namespace tempora
