#include "core/engines/assignment/scans.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

// The loader chooses among the clones, before a thread sanitizer could be ready for it.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define TEMPORA_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "avx2", "default")))
#else
#define TEMPORA_VECTORISED
#endif

namespace tempora::assignment {
namespace {

/// Compilers vectorise the minimum of integers but not of doubles. This map keeps the order of
/// doubles and is its own inverse.
constexpr std::int64_t flipNegative(std::int64_t bits) {
    return bits < 0 ? bits ^ INT64_MAX : bits;
}

constexpr auto kInfiniteBits = std::bit_cast<std::int64_t>(kInfinity);

} // namespace

TEMPORA_VECTORISED double leastReducedCost(std::span<const double> costs, const double* duals) {
    std::int64_t least = kInfiniteBits;
    for (std::size_t j = 0; j < costs.size(); ++j) {
        const double reduced = costs[j] - duals[j];
        const double allowed = reduced < kInfinity ? reduced : kInfinity;
        least = std::min(least, flipNegative(std::bit_cast<std::int64_t>(allowed)));
    }
    return std::bit_cast<double>(flipNegative(least));
}

TEMPORA_VECTORISED int relaxRow(std::span<const double> costs, int row, double rowDual,
                                double reached, const Labels& labels) {
    const auto [openDual, distance, reachedFrom, rowOf] = labels;
    const int columns = static_cast<int>(costs.size());
    std::int64_t leastBits = kInfiniteBits;
    for (int j = 0; j < columns; ++j) {
        // Rounding may leave a reduced cost just below zero. Distances must not be.
        const double reduced = costs[j] - openDual[j] - rowDual;
        const double offer = std::abs(reduced) + reached;
        const double old = distance[j];
        const int oldRow = reachedFrom[j];
        const double best = offer < old ? offer : old;
        reachedFrom[j] = offer < old ? row : oldRow;
        distance[j] = best;
        leastBits = std::min(leastBits, std::bit_cast<std::int64_t>(best));
    }
    if (leastBits == kInfiniteBits) {
        return -1;
    }
    const auto least = std::bit_cast<double>(leastBits);
    int rank = 2 * columns;
    for (int j = 0; j < columns; ++j) {
        const int own = rowOf[j] < 0 ? j : j + columns;
        rank = std::min(rank, distance[j] == least ? own : 2 * columns);
    }
    return rank < columns ? rank : rank - columns;
}

} // namespace tempora::assignment
