#include "core/methods/groups/contest.h"

#include <algorithm>
#include <cmath>

namespace tempora::groups {
namespace {

constexpr double kTie = 1e-12;
/// Wider than a tie, so that a rounded bound never hides a tied candidate.
constexpr double kSkip = 1e-9;

double widened(double value, double share) {
    return value + share * std::abs(value) + std::numeric_limits<double>::min();
}

} // namespace

void Contest::offer(double value, int rank, std::span<const int> choice,
                    std::span<const int> detail) {
    if (!std::isfinite(value) || value > cutoff()) {
        return;
    }
    std::vector<int> key = {rank};
    key.insert(key.end(), choice.begin(), choice.end());

    const std::lock_guard lock(mutex_);
    if (std::ranges::any_of(
            entries_, [&](const Entry& old) { return old.value <= value && old.key <= key; })) {
        return;
    }
    least_ = std::min(least_, value);
    cutoff_.store(widened(least_, kSkip), std::memory_order_relaxed);
    const double tied = widened(least_, kTie);
    std::erase_if(entries_, [&](const Entry& old) {
        return old.value > tied || (value <= old.value && key <= old.key);
    });
    if (value <= tied) {
        entries_.push_back({value, std::move(key), {detail.begin(), detail.end()}});
    }
}

std::optional<Contest::Entry> Contest::winner() const {
    const std::lock_guard lock(mutex_);
    if (entries_.empty()) {
        return std::nullopt;
    }
    return *std::ranges::min_element(entries_, {}, &Entry::key);
}

} // namespace tempora::groups
