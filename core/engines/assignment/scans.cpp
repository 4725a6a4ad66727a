#include "core/engines/assignment/scans.h"

#include "core/engines/vectorised.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace tempora::assignment {
namespace {

constexpr auto kInfiniteBits = std::bit_cast<std::int64_t>(kInfinity);
constexpr int kLanes = 32;

/// NaN changes nothing.
inline void offer(LeastTwo& found, double value, int column) {
    if (value < found.second) {
        found.second = std::max(value, found.least);
        found.column = value < found.least ? column : found.column;
        found.least = std::min(value, found.least);
    }
}

} // namespace

TEMPORA_VECTORISED LeastTwo leastReducedCosts(std::span<const double> costs, const double* duals) {
    const int columns = static_cast<int>(costs.size());
    const int inLanes = columns < 2 * kLanes ? 0 : columns - columns % kLanes;
    LeastTwo found;
    if (inLanes > 0) {
        // Compilers do not vectorise one running minimum of doubles, but they do many side by side.
        // Only the winning lane is then read again.
        std::array<double, kLanes> least{};
        least.fill(kInfinity);
        for (int first = 0; first < inLanes; first += kLanes) {
#pragma GCC unroll 1
            for (int lane = 0; lane < kLanes; ++lane) {
                const double reduced = costs[first + lane] - duals[first + lane];
                const double old = least[lane];
                least[lane] = reduced < old ? reduced : old;
            }
        }
        LeastTwo lanes;
        for (int lane = 0; lane < kLanes; ++lane) {
            offer(lanes, least[lane], lane);
        }
        for (int j = lanes.column; j >= 0 && j < inLanes; j += kLanes) {
            offer(found, costs[j] - duals[j], j);
        }
        found.second = std::min(found.second, lanes.second);
    }
    for (int j = inLanes; j < columns; ++j) {
        offer(found, costs[j] - duals[j], j);
    }
    return found;
}

TEMPORA_VECTORISED int relaxRow(std::span<const double> costs, int row, double rowDual,
                                double reached, const Labels& labels) {
    const auto [openDual, distance, reachedFrom, rowOf] = labels;
    const int columns = static_cast<int>(costs.size());
    std::int64_t leastBits = kInfiniteBits;
    for (int j = 0; j < columns; ++j) {
        // Rounding may leave a reduced cost just below zero. Distances must not be: their bits are
        // compared as integers, whose minimum compilers can vectorise.
        const double reduced = costs[j] - openDual[j] - rowDual;
        const double offer = (reduced < 0 ? 0 : reduced) + reached;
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
