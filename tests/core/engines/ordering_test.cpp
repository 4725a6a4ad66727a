#include "core/engines/matching.h"
#include "core/engines/priority_order.h"
#include "core/engines/sorting.h"
#include "tests/support/random_orders.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <numeric>

namespace tempora::test {
namespace {

using Relation = std::vector<std::vector<bool>>;

std::vector<int> upTo(int count) {
    std::vector<int> items(count);
    std::iota(items.begin(), items.end(), 0);
    return items;
}

Relation closureOf(int count, const Arcs& arcs) {
    Relation before(count, std::vector<bool>(count));
    for (const auto& [a, b] : arcs) {
        before[a][b] = true;
    }
    for (int via = 0; via < count; ++via) {
        for (int a = 0; a < count; ++a) {
            for (int b = 0; b < count; ++b) {
                before[a][b] = before[a][b] || (before[a][via] && before[via][b]);
            }
        }
    }
    return before;
}

/// Four items related by just a → c, b → c and b → d.
bool hasN(const Relation& before) {
    const int n = static_cast<int>(before.size());
    const auto apart = [&](int x, int y) { return x != y && !before[x][y] && !before[y][x]; };
    for (int code = 0; code < n * n * n * n; ++code) {
        const int a = code % n;
        const int b = code / n % n;
        const int c = code / n / n % n;
        const int d = code / n / n / n;
        if (before[a][c] && before[b][c] && before[b][d] && apart(a, b) && apart(a, d) &&
            apart(c, d)) {
            return true;
        }
    }
    return false;
}

Relation orderOf(const SeriesParallelTree& tree) {
    Relation before(tree.items, std::vector<bool>(tree.items));
    std::vector<std::vector<int>> leaves;
    for (const int item : upTo(tree.items)) {
        leaves.push_back({item});
    }
    for (const auto& branch : tree.branches) {
        std::vector<int> both = leaves[branch.second];
        for (const int a : leaves[branch.first]) {
            both.push_back(a);
            for (const int b : leaves[branch.second]) {
                before[a][b] = branch.series;
            }
        }
        leaves.push_back(both);
    }
    return before;
}

std::optional<SeriesParallelTree> decomposeSmall(int count, Arcs arcs) {
    const Relation before = closureOf(count, arcs);
    std::ranges::sort(arcs);
    const auto successors = [&](int item) {
        return static_cast<double>(std::count(before[item].begin(), before[item].end(), true));
    };
    return decompose(arcs, fallingOrder(tabulate(count, successors)));
}

TEST(SeriesParallel, RecognisesExactlyTheOrdersWithoutAnN) {
    Random random(1);
    int recognised = 0;
    for (int round = 0; round < 4000; ++round) {
        const int count = random.between(1, 8);
        std::vector<int> label = upTo(count);
        random.shuffle(label);
        const double density = random.real(0.15, 0.8);
        Arcs arcs;
        for (int pair = 0; pair < count * count; ++pair) {
            if (pair / count < pair % count && random.chance(density)) {
                arcs.emplace_back(label[pair / count], label[pair % count]);
            }
        }
        const Relation before = closureOf(count, arcs);
        const auto tree = decomposeSmall(count, arcs);
        ASSERT_EQ(tree.has_value(), !hasN(before)) << "round " << round;
        if (tree) {
            ASSERT_EQ(orderOf(*tree), before) << "round " << round;
            ++recognised;
        }
    }
    EXPECT_GT(recognised, 1000);
    EXPECT_LT(recognised, 3500);
}

TEST(SeriesParallel, AcceptsAnyArcsThatOthersImply) {
    Random random(2);
    for (int round = 0; round < 100; ++round) {
        const int count = random.between(10, 30);
        Arcs arcs = seriesParallelArcs(random, count);
        const Relation before = closureOf(count, arcs);
        for (int pair = 0; pair < count * count; ++pair) {
            const std::pair arc(pair / count, pair % count);
            if (before[arc.first][arc.second] && random.chance(0.4) &&
                std::ranges::find(arcs, arc) == arcs.end()) {
                arcs.push_back(arc);
            }
        }
        const auto tree = decomposeSmall(count, arcs);
        ASSERT_TRUE(tree) << "round " << round;
        ASSERT_EQ(orderOf(*tree), before) << "round " << round;
    }
}

constexpr int kMany = 200'000;

std::vector<int> orderMany(Arcs arcs, const std::vector<Block>& blocks) {
    std::ranges::sort(arcs);
    const auto tree = decompose(arcs, upTo(kMany));
    return tree ? orderByPriority(*tree, blocks, Magnified::Later).items : std::vector<int>();
}

TEST(PriorityOrder, KeepsLongChainsDeepNestingsAndTrees) {
    Random random(3);
    std::vector<Block> blocks(kMany);
    Arcs chain;
    Arcs comb;
    Arcs tree;
    for (int item = 1; item < kMany; ++item) {
        blocks[item] = {random.real(), random.real()};
        chain.emplace_back(item - 1, item);
        comb.emplace_back((item - 1) / 2 * 2, item);
        tree.emplace_back(random.below(item), item);
    }
    for (const Arcs& arcs : {chain, comb, tree}) {
        const std::vector<int> order = orderMany(arcs, blocks);
        ASSERT_EQ(order.size(), kMany);
        std::vector<int> place(kMany, -1);
        for (int k = 0; k < kMany; ++k) {
            place[order[k]] = k;
        }
        EXPECT_TRUE(std::ranges::all_of(arcs, [&](auto arc) {
            return place[arc.first] >= 0 && place[arc.first] < place[arc.second];
        }));
    }
}

TEST(PriorityOrder, KeepsThePrecedenceAndSaysSoWhenSummariesOverflow) {
    const auto tree = decomposeSmall(3, {{0, 1}, {1, 2}});
    const PriorityOrder order =
        orderByPriority(*tree, std::vector<Block>(3, {1e200, 1, 1e200}), Magnified::Later);
    EXPECT_TRUE(order.overflowed);
    EXPECT_EQ(order.items, upTo(3));
}

TEST(Matching, SolvesExample21OfTheBook) {
    const Matching matching =
        matchBySorting(std::vector{2.0, 1.0, 3.0}, std::vector{5.0, 2.0, 4.0});
    EXPECT_EQ(matching.cost, 19);
    EXPECT_EQ(matching.itemAt, (std::vector{2, 0, 1}));
}

TEST(Matching, AgreesWithEnumeration) {
    Random random(4);
    for (int round = 0; round < 200; ++round) {
        const int items = random.between(0, 4);
        const int places = items + random.below(3);
        auto weights = tabulate(places, [&](int) { return random.between(-3, 5); });
        auto sizes =
            tabulate(items, [&](int) { return random.between(places > items ? 0 : -3, 5); });
        double least = 1e9;
        std::vector<int> placeOf = upTo(places);
        do {
            double cost = 0;
            for (int item = 0; item < items; ++item) {
                cost += sizes[item] * weights[placeOf[item]];
            }
            least = std::min(least, cost);
        } while (std::next_permutation(placeOf.begin(), placeOf.end()));
        const Matching matching = matchBySorting(weights, sizes);
        EXPECT_EQ(matching.cost, least);
        EXPECT_EQ(std::ranges::count(matching.itemAt, -1), places - items);
        std::ranges::sort(sizes, std::greater{});
        EXPECT_EQ(leastMatchingCost(weights, sizes), least);
    }
}

} // namespace
} // namespace tempora::test
