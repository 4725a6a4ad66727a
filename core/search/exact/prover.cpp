#include "core/search/exact/prover.h"

#include "core/timing/free_start.h"

namespace tempora::exact {
namespace {

constexpr int kMostJobs = 200;
constexpr double kMostPairs = 20'000;

} // namespace

Prover::Prover(const Analysis& analysis, Incumbent& incumbent, Pruning pruning) {
    const Instance& instance = analysis.instance();
    const double pairs =
        1.0 * instance.machineCount() * (instance.jobCount() + 1) * (instance.activityCount() + 1);
    if (instance.jobCount() <= kMostJobs && pairs <= kMostPairs) {
        problem_.emplace(analysis, incumbent, pruning);
    }
}

bool Prover::isPromising() const {
    return isUseful() && problem_->jobs <= 14;
}

void Prover::run(const Budget& budget) {
    if (!isUseful() || sawAll_) {
        return;
    }
    sawAll_ = runEngines(budget);
    if (sawAll_ &&
        (!problem_->analysis.has(Feature::FreeStart) || freeStartIsExact(problem_->instance))) {
        problem_->incumbent.raiseBound(kInfinity);
    }
}

bool Prover::runEngines(const Budget& budget) {
    engine_ = "branch and bound";
    return searchTree(*problem_, budget, counts_);
}

std::string Prover::typicalViolation() const {
    return exact::typicalViolation(*problem_);
}

} // namespace tempora::exact
