#include "core/search/exact/prover.h"

#include "core/search/exact/boxes/box_search.h"
#include "core/search/exact/due/gap_bound.h"
#include "core/search/exact/due/region_search.h"
#include "core/search/exact/due/start_bound.h"
#include "core/search/exact/due/window_cells.h"
#include "core/search/exact/flow/flow_tables.h"
#include "core/search/exact/flow/two_ended.h"
#include "core/search/exact/states/machine_split.h"
#include "core/search/exact/states/state_search.h"
#include "core/timing/free_start.h"

namespace tempora::exact {
namespace {

constexpr int kMostJobs = 200;
constexpr double kMostPairs = 20'000;
/// Up to this many jobs the tree can stand in for an engine that ran out of memory.
constexpr int kMostJobsInTree = 14;
/// Up to this many jobs the tree is done before boxes are.
constexpr int kFewJobs = 7;
constexpr double kLeastWorkForStates = 5e5;
constexpr double kWorkInSecond = 1e7;

} // namespace

Prover::Prover(const Analysis& analysis, Incumbent& incumbent, Pruning pruning) {
    const Instance& instance = analysis.instance();
    const double pairs =
        1.0 * instance.machineCount() * (instance.jobCount() + 1) * (instance.activityCount() + 1);
    if (instance.jobCount() <= kMostJobs && pairs <= kMostPairs) {
        problem_.emplace(analysis, incumbent, pruning);
        chosen_ = pruning.specialists && instance.jobCount() > 0 ? choose() : Engine::Tree;
    }
}

Prover::Engine Prover::choose() {
    const Problem& problem = *problem_;
    const Instance& instance = problem.instance;
    if (isPlainFlowMakespan(problem)) {
        return Engine::BothEnds;
    }
    if (splitsAmongMachines(problem)) {
        return Engine::Split;
    }
    if (instance.objective().kind == ObjectiveKind::DueAssignment && problem.machines == 1 &&
        problem.pruning.bounds && SubsetTimes::fits(problem)) {
        return Engine::DueWindow;
    }
    hasBoxes_ = problem.jobs > kFewJobs && boxesApply(problem);
    // In a flow shop, a job waits for its predecessors' ends, which a state does not hold.
    if (instance.sequenceCount() == 1 && problem.costs.separable() &&
        !(instance.isFlowShop() &&
          (!instance.precedence().empty() || problem.jobs > kMostJobsInSet)) &&
        space_.emplace(problem, 0).merges()) {
        return Engine::States;
    }
    return hasBoxes_ ? Engine::Boxes : Engine::Tree;
}

Prospect Prover::prospect() const {
    const auto upTo = [&](int good, int fair) {
        const int jobs = problem_->jobs;
        return jobs <= good ? Prospect::Good : (jobs <= fair ? Prospect::Fair : Prospect::Poor);
    };
    switch (chosen_) {
    case Engine::States:
        if (problem_->instance.isFlowShop()) {
            return upTo(15, 20);
        }
        return upTo(space_->isMirrored() ? 50 : 28, kMostJobs);
    case Engine::Boxes:
        return upTo(20, 30);
    case Engine::Split:
        return Prospect::Good;
    case Engine::BothEnds:
        return upTo(0, kMostJobs);
    case Engine::DueWindow:
        return upTo(SubsetTimes::areConstant(*problem_) ? 22 : 14, kMostJobs);
    case Engine::Tree:
        break;
    }
    return upTo(kMostJobsInTree, problem_->incumbent.value() < kInfinity ? 30 : kMostJobs);
}

void Prover::run(const Budget& budget) {
    if (!isUseful() || sawAll_) {
        return;
    }
    Meter meter(budget);
    sawAll_ = runEngine(meter);
    if (!sawAll_ && !meter.exhausted() && chosen_ != Engine::Tree &&
        problem_->jobs <= kMostJobsInTree) {
        sawAll_ = runTree(meter);
    }
    if (sawAll_ &&
        (!problem_->analysis.has(Feature::FreeStart) || freeStartIsExact(problem_->instance))) {
        problem_->incumbent.raiseBound(kInfinity);
    }
}

bool Prover::runEngine(Meter& meter) {
    switch (chosen_) {
    case Engine::States:
        return hasBoxes_ ? runStatesAndBoxes(meter) : runStates(meter);
    case Engine::Boxes:
        return affordsBoxes(meter) ? runBoxes(meter) : runTree(meter);
    case Engine::Split:
        engine_ = "dynamic programming over each machine's set of jobs";
        return splitAmongMachines(*problem_, meter, counts_);
    case Engine::BothEnds:
        engine_ = "branch and bound from both ends of the order";
        return searchFromBothEnds(*problem_, meter, counts_);
    case Engine::DueWindow:
        return runDueWindow(meter);
    case Engine::Tree:
        break;
    }
    return runTree(meter);
}

bool Prover::runStates(Meter& meter) {
    engine_ = "dynamic programming over sets of jobs";
    return searchStates(*space_, meter, counts_);
}

bool Prover::affordsBoxes(const Meter& meter) const {
    const Budget& budget = meter.budget();
    return workForBoxes(*problem_) <=
           std::min(static_cast<double>(budget.work - meter.spent()),
                    kWorkInSecond * budget.deadline.secondsLeft() * budget.threads) /
               2;
}

bool Prover::runBoxes(Meter& meter) {
    engine_ = "dynamic programming over sets of jobs and ranges of states";
    return searchBoxes(*problem_, meter, counts_);
}

// States are soon done or not at all, while boxes take their time on any instance.
bool Prover::runStatesAndBoxes(Meter& meter) {
    if (!affordsBoxes(meter)) {
        return runStates(meter);
    }
    Budget brief = meter.budget();
    const double share = problem_->analysis.has(Feature::Activities) ? 0.3 : 1.5;
    const auto work =
        static_cast<std::int64_t>(std::max(kLeastWorkForStates, share * workForBoxes(*problem_)));
    brief.work = std::min(brief.work, work);
    Meter first(brief);
    if (runStates(first)) {
        return true;
    }
    return meter.spend(first.spent()) &&
           (runBoxes(meter) || (!meter.exhausted() && runStates(meter)));
}

bool Prover::runDueWindow(Meter& meter) {
    const Problem& problem = *problem_;
    const DueAssignment& due = problem.instance.objective().due;
    const std::optional<SubsetTimes> times = SubsetTimes::build(problem, meter);
    if (!times) {
        return false;
    }
    if (due.aggregate != Aggregate::Sum) {
        if (problem.cutoff() == kInfinity || problem.analysis.has(Feature::Activities) ||
            !(times->lastEnd() < 1e9 * (1 + problem.instance.machine(0).p.most()))) {
            return runTree(meter);
        }
        engine_ = "branch and bound over orders and windows";
        return searchWindowRegions(problem, *times, meter, counts_);
    }
    if (SubsetTimes::areConstant(problem) && (due.from || due.size) && !gapBoundIsTight(due)) {
        engine_ = "dynamic programming for each range of windows";
        return searchWindowCells(problem, *times, meter, counts_);
    }
    if ((problem.allJobs + 1) * sizeof(double) > meter.budget().memory) {
        return false;
    }
    return runTree(meter, gapBound(problem, *times, meter));
}

bool Prover::runTree(Meter& meter, ExtraBound extra) {
    const Problem& problem = *problem_;
    std::optional<FlowTables> tables;
    if (problem.instance.isFlowShop() && problem.pruning.specialists) {
        tables = FlowTables::build(problem, meter);
    }
    if (tables) {
        extra = [&](const PartialSchedule& partial) {
            thread_local std::vector<Time> free;
            free.clear();
            for (MachineId machine = 0; machine < problem.machines; ++machine) {
                free.push_back(partial.freeAt(machine));
            }
            JobSet done = 0;
            for (int depth = 1; depth <= partial.depth(); ++depth) {
                done |= only(partial.moveAt(depth).step.id());
            }
            return tables->bound(done, free.data(), partial.tally());
        };
    }
    if (!problem.timed && problem.pruning.specialists && freeStartIsExact(problem.instance)) {
        extra = [&](const PartialSchedule& partial) { return freeStartBound(problem, partial); };
    }
    engine_ = "branch and bound";
    return !meter.exhausted() && searchTree(problem, meter, counts_, extra);
}

std::string Prover::typicalViolation() const {
    return exact::typicalViolation(*problem_);
}

} // namespace tempora::exact
