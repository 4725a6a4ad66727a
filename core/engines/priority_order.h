#pragma once

#include "core/engines/series_parallel.h"

#include <cstdint>

/// The best order under a series-parallel precedence, for any cost by which the higher priority of
/// two adjacent blocks of items may always go first (Lawler, 1978; Monma and Sidney, 1979;
/// Strusevich and Rustogi, 2017, Algorithm SerPar). Exact, O(n log n). Unlike the printed version,
/// a series composition goes on joining at both ends until neither calls for it.
namespace tempora {

/// The summary of items that run in a row.
struct Block {
    double gain = 0;
    /// At least 0.
    double size = 0;
    /// Positive: how much the block magnifies its neighbour. With 1, gains and sizes simply add up.
    double growth = 1;

    /// gain/size, where x/0 is ±∞ and 0/0 is 0.
    [[nodiscard]] double priority() const;
};

/// Which neighbour a block's growth magnifies when the two are joined.
enum class Magnified : std::uint8_t { Later, Earlier };

/// Two blocks made one. They stay adjacent, so the final order shows their items from `head` on.
struct BlockJoin {
    int node = 0;
    int head = 0;
    int firstLength = 0;
    int secondLength = 0;
    double firstPriority = 0;
    double secondPriority = 0;
    double priority = 0;
};

struct PriorityOrder {
    /// It keeps the precedence even if a summary overflowed, but then need not be the best.
    std::vector<int> items;
    bool overflowed = false;
    std::vector<BlockJoin> joins;
};

PriorityOrder orderByPriority(const SeriesParallelTree& tree, std::vector<Block> items,
                              Magnified magnified);

} // namespace tempora
