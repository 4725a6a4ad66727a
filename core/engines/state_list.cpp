#include "core/engines/state_list.h"

namespace tempora {
namespace {

/// A longer list would keep a stop waiting.
constexpr double kMostStates = 1 << 21;
constexpr double kSecondsPerState = 1.5e-8;
constexpr double kBytesPerItem = 64;
/// Both branches and their merger, with room to grow.
constexpr double kWorkingBytes = 8 * sizeof(LoadState);

double slopeBetween(const LoadState& from, const LoadState& to, double raised = 0) {
    return (to.cost + raised - from.cost) / (to.load - from.load);
}

} // namespace

Workload StateList::workload(double items, double states) {
    if (states > kMostStates) {
        return {kInfinity, kInfinity};
    }
    return {items * (states + 10) * kSecondsPerState,
            items * (states * sizeof(std::uint32_t) + kBytesPerItem) + states * kWorkingBytes};
}

bool StateList::beginItem() {
    const auto count = static_cast<double>(states_.size());
    trailBytes_ += count * sizeof(std::uint32_t) + kBytesPerItem;
    // A few states cost next to nothing, so small problems are finished whatever the time.
    const bool mayStop = trailBytes_ > 1e4;
    if (count > kMostStates || trailBytes_ + count * kWorkingBytes > allowance_.bytes ||
        (mayStop && allowance_.deadline.reached())) {
        return false;
    }
    std::ranges::transform(states_, trail_.emplace_back(states_.size()).begin(),
                           &LoadState::origin);
    return true;
}

void StateList::mergeBranches() {
    states_.resize(left_.size() + taken_.size());
    std::size_t count = 0;
    const auto add = [&](const LoadState& state) {
        if (count == 0 || states_[count - 1].load < state.load) {
            states_[count++] = state;
        } else if (state.cost < states_[count - 1].cost) {
            states_[count - 1] = state;
        }
    };
    auto left = left_.begin();
    for (const LoadState& taken : taken_) {
        for (; left != left_.end() && left->load < taken.load; ++left) {
            add(*left);
        }
        add(taken);
    }
    std::for_each(left, left_.end(), add);
    states_.resize(count);
}

void StateList::keepLowerHull() {
    std::size_t count = 0;
    for (const LoadState state : states_) {
        while (count >= 2 && slopeBetween(states_[count - 2], states_[count - 1]) >=
                                 slopeBetween(states_[count - 1], state)) {
            --count;
        }
        states_[count++] = state;
    }
    states_.resize(count);
}

double StateList::dropAboveChords(double slack) {
    keepLowerHull();
    if (slack <= 0 || states_.size() < 3) {
        return 0;
    }
    double worst = 0;
    std::size_t count = 1;
    for (std::size_t first = 0; first + 1 < states_.size();) {
        const LoadState from = states_[first];
        std::size_t last = first + 1;
        for (double steepest = kInfinity; last + 1 < states_.size(); ++last) {
            steepest = std::min(steepest, slopeBetween(from, states_[last], slack));
            if (slopeBetween(from, states_[last + 1]) > steepest) {
                break;
            }
        }
        const double slope = slopeBetween(from, states_[last]);
        for (std::size_t i = first + 1; i < last; ++i) {
            const double chord = from.cost + slope * (states_[i].load - from.load);
            worst = std::max(worst, chord - states_[i].cost);
        }
        states_[count++] = states_[last];
        first = last;
    }
    states_.resize(count);
    return worst;
}

bool StateList::dropCrowded(double width) {
    const std::size_t before = states_.size();
    std::size_t count = 0;
    for (std::size_t i = 0; i < before; ++i) {
        if (i == 0 || i + 1 == before || states_[i + 1].load - states_[count - 1].load > width) {
            states_[count++] = states_[i];
        }
    }
    states_.resize(count);
    return count < before;
}

std::vector<bool> StateList::choices(std::size_t state) const {
    std::vector<bool> taken(trail_.size());
    std::uint32_t origin = states_[state].origin;
    for (std::size_t item = trail_.size(); item-- > 0;) {
        taken[item] = origin % 2 == 1;
        origin = trail_[item][origin / 2];
    }
    return taken;
}

} // namespace tempora
