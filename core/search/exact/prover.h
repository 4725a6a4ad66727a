#pragma once

#include "core/search/exact/tree_search.h"

#include <optional>
#include <string>
#include <string_view>

namespace tempora::exact {

/// Picks the exact engine that suits an instance, and runs it.
class Prover {
public:
    /// Both must outlive it.
    Prover(const Analysis& analysis, Incumbent& incumbent, Pruning pruning = {});

    /// Whether the instance is small enough for any engine to be of use.
    [[nodiscard]] bool isUseful() const { return problem_.has_value(); }
    /// Whether a proof is likely enough to deserve every core.
    [[nodiscard]] bool isPromising() const;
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
    bool runEngines(const Budget& budget);

    std::optional<Problem> problem_;
    Counts counts_;
    std::string_view engine_;
    bool sawAll_ = false;
};

} // namespace tempora::exact
