#include "core/base/text.h"
#include "core/methods/classical/chain_cover.h"
#include "core/methods/classical/rows.h"
#include "core/methods/priorities.h"

#include <algorithm>
#include <fmt/core.h>

/// 1 | prec | ΣwC by dynamic programming over the initial sets of the order. The last job of a set
/// ends at the set's total time whatever came before, so each set needs only its least cost.
namespace tempora::classical {
namespace {

using Key = ChainCover::Key;

constexpr double kMostSets = 1e9;
constexpr std::size_t kPollEvery = 1U << 16U;

struct State {
    Key set = 0;
    double cost = 0;
    Time end = 0;
    int lastChain = 0;
};

/// What is kept of the sets of one size, in the order of their keys.
struct Layer {
    std::vector<Key> sets;
    std::vector<std::uint8_t> lastChains;
    double leastCost = kInfinity;
};
constexpr double kBytesKept = sizeof(Key) + 1;

class Programme {
public:
    Programme(const Analysis& analysis, const Context& context)
        : instance_(analysis.instance()), cover_(analysis.fact<ChainCover>()),
          weights_(*analysis.completionWeights()), context_(context) {}

    /// False if time or memory ran out.
    bool run() {
        std::vector<State> states{{.end = instance_.start()}};
        while (std::ssize(layers_) < instance_.jobCount()) {
            reached_.clear();
            for (int chain = 0; chain < cover_.chainCount(); ++chain) {
                if (!extend(states, chain)) {
                    return false;
                }
            }
            states.swap(reached_);
            keep(states);
        }
        return true;
    }

    [[nodiscard]] std::vector<JobId> bestOrder() const {
        std::vector<JobId> order(layers_.size());
        Key set = layers_.back().sets.front();
        for (std::size_t k = order.size(); k-- > 0;) {
            const Layer& layer = layers_[k];
            const int chain =
                layer.lastChains[std::ranges::lower_bound(layer.sets, set) - layer.sets.begin()];
            order[k] = cover_.lastJob(set, chain);
            set -= cover_.step(chain);
        }
        return order;
    }

    [[nodiscard]] const std::vector<Layer>& layers() const { return layers_; }
    [[nodiscard]] long long setCount() const { return setCount_; }

private:
    /// Adding one chain's job keeps the keys in order, so the new sets merge into those reached.
    bool extend(std::span<const State> states, int chain) {
        const double bytes =
            kBytesKept * setCount_ + 3.0 * sizeof(State) * (states.size() + reached_.size());
        if (bytes > context_.options.memoryLimit) {
            return false;
        }
        merged_.clear();
        auto other = reached_.begin();
        for (const State& state : states) {
            if (tried_++ % kPollEvery == 0 && context_.deadline.reached()) {
                return false;
            }
            const JobId job = cover_.nextJob(state.set, chain);
            if (job == kNone) {
                continue;
            }
            const Time end = state.end + instance_.machine(0).baseTime(job);
            State next{state.set + cover_.step(chain), state.cost + weights_[job] * end, end,
                       chain};
            for (; other != reached_.end() && other->set <= next.set; ++other) {
                if (other->set < next.set) {
                    merged_.push_back(*other);
                } else if (other->cost <= next.cost) {
                    next = *other;
                }
            }
            merged_.push_back(next);
        }
        merged_.insert(merged_.end(), other, reached_.end());
        reached_.swap(merged_);
        return true;
    }

    void keep(std::span<const State> states) {
        Layer& layer = layers_.emplace_back();
        layer.sets.reserve(states.size());
        layer.lastChains.reserve(states.size());
        for (const State& state : states) {
            layer.sets.push_back(state.set);
            layer.lastChains.push_back(static_cast<std::uint8_t>(state.lastChain));
            layer.leastCost = std::min(layer.leastCost, state.cost);
        }
        setCount_ += std::ssize(states);
    }

    const Instance& instance_;
    const ChainCover& cover_;
    JobValues weights_;
    const Context& context_;
    std::vector<Layer> layers_;
    std::vector<State> reached_;
    std::vector<State> merged_;
    long long setCount_ = 1;
    std::size_t tried_ = 0;
};

void traceLayers(Trace& trace, const Analysis& analysis, std::span<const Layer> layers,
                 std::span<const JobId> order) {
    const Instance& instance = analysis.instance();
    const JobValues weights = *analysis.completionWeights();
    const int shown = std::min(instance.jobCount(), kMostJobsTraced);
    TablePicture table{.columns = {"initial sets", "least cost", "cost on the best path"}};
    Time end = instance.start();
    double cost = 0;
    for (int k = 0; k < shown; ++k) {
        end += instance.machine(0).baseTime(order[k]);
        cost += weights[order[k]] * end;
        table.rows.push_back(counted(k + 1, "job"));
        table.cells.insert(table.cells.end(),
                           {static_cast<double>(layers[k].sets.size()), layers[k].leastCost, cost});
    }
    trace.push_back({"Size by size, each set of jobs that can open the schedule gets its least "
                     "cost, by trying each of its jobs that can come last.",
                     {},
                     table});
    for (int k = 0; k < shown; ++k) {
        table.marked.emplace_back(k, 2);
        trace.push_back({fmt::format("On the best path to the set of all jobs, the set of {} ends "
                                     "with {}.",
                                     table.rows[k], instance.jobName(order[k])),
                         Schedule::inOrder(order.first(k + 1)), table});
    }
}

Verdict applies(const Analysis& analysis) {
    Verdict verdict(analysis, {Feature::Precedence});
    verdict.need(analysis.completionWeights().has_value(), kWeightedObjective)
        .need(analysis.has(Feature::Precedence), "precedence between the jobs");
    if (verdict) {
        verdict.need(analysis.fact<ChainCover>().initialSets() <= kMostSets,
                     "a narrow precedence, with few jobs that are unrelated to each other");
    }
    return verdict;
}

Effort effort(const Analysis& analysis, const Options& options) {
    const auto& cover = analysis.fact<ChainCover>();
    return {seriesParallelEffort(analysis, options).seconds +
                1.5e-8 * cover.initialSets() * cover.chainCount(),
            2 * kBytesKept * cover.initialSets()};
}

Outcome solve(const Analysis& analysis, const Context& context) {
    Programme programme(analysis, context);
    if (!programme.run()) {
        return Outcome::unknown(fmt::format("Time or memory ran out after {}.",
                                            counted(programme.setCount(), "initial set")));
    }
    const std::vector<JobId> order = programme.bestOrder();
    if (context.trace != nullptr) {
        traceLayers(*context.trace, analysis, programme.layers(), order);
    }
    return Outcome::optimal(
        Schedule::inOrder(order),
        fmt::format("The jobs fall into {} of the precedence, and only {} of jobs can open a "
                    "schedule. Times are fixed, so such a set ends at the same time in any order, "
                    "and its least cost follows from those of the sets with one job fewer. All "
                    "were worked out, up to the set of all jobs.",
                    counted(analysis.fact<ChainCover>().chainCount(), "chain"),
                    counted(programme.setCount(), "set")));
}

} // namespace

Method initialSets() {
    return {.id = "initial-sets",
            .title = "Dynamic programme over initial sets",
            .rows = {"3.b"},
            .notation = "1 | prec, width k | ΣwjCj",
            .conditions = "One machine with fixed times and any precedence in which few jobs (k) "
                          "are mutually unrelated; the total or weighted completion time.",
            .complexity = "O(k·(n/k + 1)^k)",
            .citation = "Sidney and Steiner (1986); Strusevich and Rustogi (2017), Section 3.4",
            .applies = applies,
            .effort = effort,
            .solve = solve};
}

} // namespace tempora::classical
