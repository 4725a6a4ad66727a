#pragma once

#include "core/search/exact/states/state_space.h"
#include "core/search/exact/tree_search.h"

#include <optional>
#include <string>
#include <string_view>

namespace tempora::exact {

/// How much time exact search deserves.
enum class Prospect : std::uint8_t {
    /// A short try, for luck.
    Poor,
    /// One core, beside local search.
    Fair,
    /// Every core.
    Good,
};

/// Picks the exact engine that suits an instance, and runs it.
class Prover {
public:
    /// Both must outlive it.
    Prover(const Analysis& analysis, Incumbent& incumbent, Pruning pruning = {});
    Prover(const Prover&) = delete;
    Prover& operator=(const Prover&) = delete;

    /// Whether the instance is small enough for any engine to be of use.
    [[nodiscard]] bool isUseful() const { return problem_.has_value(); }
    [[nodiscard]] Prospect prospect() const;
    /// Improves the incumbent and its bound. Each run starts afresh from them.
    void run(const Budget& budget);
    /// Whether every schedule has been seen or ruled out. That is a proof unless the best free
    /// start can only be sampled.
    [[nodiscard]] bool sawAll() const { return sawAll_; }

    /// "branch and bound", say: the engine that ran last.
    [[nodiscard]] std::string_view engine() const { return engine_; }
    [[nodiscard]] const Counts& counts() const { return counts_; }
    /// For an instance that was proved infeasible.
    [[nodiscard]] std::string typicalViolation() const;

private:
    enum class Engine : std::uint8_t { Tree, States, Boxes, Split, BothEnds, DueWindow };

    [[nodiscard]] Engine choose();
    bool runEngine(Meter& meter);
    bool runStates(Meter& meter);
    [[nodiscard]] bool affordsBoxes(const Meter& meter) const;
    bool runBoxes(Meter& meter);
    bool runStatesAndBoxes(Meter& meter);
    bool runDueWindow(Meter& meter);
    bool runTree(Meter& meter, ExtraBound extra = {});

    std::optional<Problem> problem_;
    std::optional<StateSpace> space_;
    Engine chosen_ = Engine::Tree;
    bool hasBoxes_ = false;
    Counts counts_;
    std::string_view engine_;
    bool sawAll_ = false;
};

} // namespace tempora::exact
