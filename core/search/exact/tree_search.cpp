#include "core/search/exact/tree_search.h"

#include "core/base/parallel.h"
#include "core/search/exact/node_bound.h"
#include "core/timing/evaluator.h"

#include <deque>

namespace tempora::exact {
namespace {

/// Keeps the recursion well inside a thread's stack.
constexpr int kDeepest = 1000;
constexpr int kWorkOfMove = 3;
constexpr std::size_t kSubtreesForThreads = 400;

using Path = std::vector<Move>;

/// One thread's walk through the tree.
class Walk {
public:
    Walk(const Problem& problem, Meter& meter, ExtraBound extra)
        : problem_(problem), meter_(meter), extra_(std::move(extra)), partial_(problem),
          nodeBound_(problem), evaluator_(problem.instance),
          pollEvery_(1 + 20'000 / (1 + problem.jobs * (problem.jobs + problem.machines))) {}

    /// Searches everything that begins with the path. With `split`, it goes only one step further,
    /// and lists the paths that are left.
    void searchFrom(const Path& path, std::vector<Path>* split = nullptr) {
        bool alive = !stopped_ && bound() < problem_.cutoff();
        for (const Move move : path) {
            alive = alive && partial_.push(move) && bound() < problem_.cutoff();
        }
        if (alive && split == nullptr) {
            descend();
        } else if (alive) {
            for (const Child& child : expand()) {
                split->push_back(path);
                split->back().push_back(child.move);
            }
        }
        while (partial_.depth() > 0) {
            partial_.pop();
        }
    }

    void raiseBound() { problem_.raiseBound(bound()); }

    [[nodiscard]] bool sawAll() const { return !stopped_ && !tooDeep_; }
    [[nodiscard]] const Counts& counts() const { return counts_; }

private:
    struct Child {
        double bound = 0;
        Move move;
    };

    double bound() {
        if (!problem_.pruning.bounds) {
            return -kInfinity;
        }
        const double cutoff = problem_.cutoff();
        const double first = extra_ ? extra_(partial_) : -kInfinity;
        return first >= cutoff ? first : std::max(first, nodeBound_(partial_));
    }

    void offerIfBetter() {
        if (partial_.mayEnd() && partial_.endValue() < problem_.cutoff()) {
            const Schedule schedule = partial_.schedule();
            if (evaluator_.value(schedule) < problem_.cutoff()) {
                problem_.incumbent.offer(schedule);
            }
        }
    }

    /// The moves worth following, the most promising first.
    const std::vector<Child>& expand() {
        ++counts_.extended;
        offerIfBetter();
        if (partial_.depth() >= std::ssize(children_)) {
            children_.resize(partial_.depth() + 1);
        }
        std::vector<Child>& children = children_[partial_.depth()];
        children.clear();
        partial_.listMoves(moves_);
        for (const Move move : moves_) {
            if (++work_ % pollEvery_ == 0 && !meter_.spend(kWorkOfMove * pollEvery_)) {
                stopped_ = true;
                break;
            }
            if (!partial_.push(move)) {
                continue;
            }
            const Child child{bound(), move};
            partial_.pop();
            if (child.bound < problem_.cutoff()) {
                children.insert(std::ranges::upper_bound(children, child.bound, {}, &Child::bound),
                                child);
            } else {
                ++counts_.bounded;
            }
        }
        return children;
    }

    void descend() {
        if (partial_.depth() == kDeepest) {
            tooDeep_ = true;
            return;
        }
        for (const Child& child : expand()) {
            if (stopped_) {
                return;
            }
            if (child.bound >= problem_.cutoff()) {
                ++counts_.bounded;
                continue;
            }
            partial_.push(child.move);
            descend();
            partial_.pop();
        }
    }

    const Problem& problem_;
    Meter& meter_;
    ExtraBound extra_;
    PartialSchedule partial_;
    NodeBound nodeBound_;
    Evaluator evaluator_;
    std::vector<Move> moves_;
    /// By depth. A deque keeps each list in its place as deeper ones are added.
    std::deque<std::vector<Child>> children_;
    Counts counts_;
    std::int64_t work_ = 0;
    int pollEvery_;
    bool stopped_ = false;
    bool tooDeep_ = false;
};

} // namespace

bool searchTree(const Problem& problem, Meter& meter, Counts& counts, const ExtraBound& extra) {
    const Budget& budget = meter.budget();
    std::vector<std::unique_ptr<Walk>> walks(budget.threads);
    walks[0] = std::make_unique<Walk>(problem, meter, extra);
    walks[0]->raiseBound();
    std::vector<Path> subtrees(1);
    while (budget.threads > 1 && !subtrees.empty() && subtrees.size() < kSubtreesForThreads) {
        std::vector<Path> deeper;
        for (const Path& path : subtrees) {
            walks[0]->searchFrom(path, &deeper);
        }
        subtrees = std::move(deeper);
    }
    parallelFor(std::ssize(subtrees), budget.threads, [&](std::int64_t item, int thread) {
        if (!walks[thread]) {
            walks[thread] = std::make_unique<Walk>(problem, meter, extra);
        }
        walks[thread]->searchFrom(subtrees[item]);
    });
    bool sawAll = true;
    for (const std::unique_ptr<Walk>& walk : walks) {
        if (walk) {
            counts += walk->counts();
            sawAll = sawAll && walk->sawAll();
        }
    }
    return sawAll;
}

std::string typicalViolation(const Problem& problem) {
    const Instance& instance = problem.instance;
    PartialSchedule partial(problem);
    std::vector<Move> moves;
    const auto isOwed = [&](Step step) {
        return step.isJob() ? !instance.mayReject(step.id())
                            : instance.activity(step.id()).use == Use::Required;
    };
    const auto tryMove = [&](Move move) { return isOwed(move.step) && partial.push(move); };
    do {
        partial.listMoves(moves);
        // Activities go first, since their windows close.
        std::ranges::stable_partition(moves, [](Move move) { return move.step.isActivity(); });
    } while (partial.depth() < kDeepest && std::ranges::any_of(moves, tryMove));
    Schedule schedule = partial.schedule();
    for (const Move move : moves) {
        if (isOwed(move.step)) {
            schedule.machines[move.machine].push_back(move.step);
            const Evaluation stuck = Evaluator(instance).evaluatePartial(schedule);
            if (!stuck) {
                return stuck.violation;
            }
            schedule.machines[move.machine].pop_back();
        }
    }
    return evaluate(instance, schedule).violation;
}

} // namespace tempora::exact
