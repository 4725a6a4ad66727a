#pragma once

#include "core/base/deadline.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace tempora {

/// What a dynamic programme may spend.
struct Allowance {
    Deadline deadline;
    double bytes = kInfinity;
};

/// What it is expected to spend.
struct Workload {
    double seconds = 0;
    double bytes = 0;
};

/// Where the choices among the first items lead.
struct LoadState {
    double load = 0;
    double cost = 0;
    /// Twice the index of the state before, plus 1 if the last item was taken.
    std::uint32_t origin = 0;
};

/// Is shown the states that are kept after an item.
using StateObserver = std::function<void(int item, std::span<const LoadState>)>;

/// The states of a dynamic programme that takes or leaves each item in turn, by rising load. Its
/// size depends on how many states matter, never on the size of the numbers. Each way of thinning
/// is exact with a slack of 0, and says what it has lost, so that the caller can prove a bound.
class StateList {
public:
    StateList(LoadState first, const Allowance& allowance)
        : states_{first}, allowance_(allowance) {}

    /// For `items` items with at most `states` states each.
    static Workload workload(double items, double states);

    [[nodiscard]] std::span<const LoadState> states() const { return states_; }

    /// Moves on by an item. `leave` and `take` change a state in place, keep the order of the
    /// loads, and return whether it is worth keeping. False if the allowance is spent; the list is
    /// then of no further use.
    template <class Leave, class Take> [[nodiscard]] bool branch(Leave leave, Take take) {
        if (!beginItem()) {
            return false;
        }
        follow(leave, 0, left_);
        follow(take, 1, taken_);
        mergeBranches();
        return true;
    }

    /// Drops each state for which the last kept one, with no more load, stands in at a
    /// `loss(kept, state)` of at most `slack`. Returns the greatest such loss, at least 0.
    template <class Loss> double dropCovered(Loss loss, double slack) {
        double worst = 0;
        std::size_t kept = 0;
        for (std::size_t i = 1; i < states_.size(); ++i) {
            const double lost = loss(states_[kept], states_[i]);
            if (lost > slack) {
                states_[++kept] = states_[i];
            } else {
                worst = std::max(worst, lost);
            }
        }
        states_.resize(std::min(kept + 1, states_.size()));
        return worst;
    }

    /// Where the cost to come is concave in the load, a state on or above the chord between two
    /// others is no better than one of them. Drops those, and those at most `slack` below a chord
    /// between kept states. Returns the greatest such depth.
    double dropAboveChords(double slack);

    /// Drops states between two whose loads are at most `width` apart. Returns whether it did.
    bool dropCrowded(double width);

    /// For each item so far, whether this state took it.
    [[nodiscard]] std::vector<bool> choices(std::size_t state) const;

private:
    template <class Move> void follow(Move move, std::uint32_t taken, std::vector<LoadState>& out) {
        out.resize(states_.size());
        std::size_t count = 0;
        for (std::uint32_t i = 0; i < states_.size(); ++i) {
            LoadState state{states_[i].load, states_[i].cost, 2 * i + taken};
            const bool keep = move(state);
            out[count] = state;
            count += keep ? 1 : 0;
        }
        out.resize(count);
    }
    bool beginItem();
    void mergeBranches();
    void keepLowerHull();

    std::vector<LoadState> states_;
    std::vector<LoadState> left_;
    std::vector<LoadState> taken_;
    /// The origins of the states that each item started from.
    std::vector<std::vector<std::uint32_t>> trail_;
    double trailBytes_ = 0;
    Allowance allowance_;
};

} // namespace tempora
