#pragma once

#include "core/solver/solver.h"

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace tempora {

/// SPT, LPT and the best schedule side by side; then further methods; then the user's own.
/// A copy is cheap.
struct Comparison {
    enum class Role : std::uint8_t { Spt, Lpt, Best, Method, Own };

    struct Entry {
        Role role = Role::Best;
        /// "SPT", "LPT", "Optimal" (only when proved) or "Best found", a method's title, or the
        /// user's name for the schedule.
        std::string title;
        std::shared_ptr<const Result> result;
    };

    Solver solver;
    std::vector<Entry> entries;
    /// How the rules fare against the best, and whether that is a theorem or luck.
    std::string summary;

    [[nodiscard]] const Instance& instance() const { return solver.instance(); }
    [[nodiscard]] const Result& spt() const { return *entries[0].result; }
    [[nodiscard]] const Result& lpt() const { return *entries[1].result; }
    [[nodiscard]] const Result& best() const { return *entries[2].result; }
};

struct ComparisonRequest {
    Options options;
    /// Ids of methods to show as well; those that do not apply are passed over.
    std::vector<std::string> furtherMethods;
    /// An earlier best result for the same instance, from which the search goes on.
    std::shared_ptr<const Result> previous;
    /// During a long search, called from the solver's threads with the comparison so far, a few
    /// times a second at most.
    std::function<void(const Comparison&)> onInterim;
};

Comparison compare(const Instance& instance, const ComparisonRequest& request = {});

} // namespace tempora
