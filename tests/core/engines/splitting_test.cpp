#include "core/base/random.h"
#include "core/engines/common_unit.h"
#include "core/engines/knapsack.h"
#include "core/engines/load_table.h"
#include "core/engines/sorting.h"
#include "core/engines/subset_sum.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <numeric>

namespace tempora::test {
namespace {

constexpr double kEpsilons[] = {0, 0.01, 0.1, 1};
constexpr double kRounding = 1e-9;

/// Infinite if a capacity is exceeded.
double costOf(const SplitProblem& problem, const std::vector<bool>& taken) {
    double cost = problem.constant;
    double loads[2] = {};
    for (std::size_t i = 0; i < taken.size(); ++i) {
        const SplitItem& item = problem.items[i];
        cost += taken[i] ? item.take + item.takeRate * loads[1]
                         : item.leave + item.leaveRate * loads[0];
        loads[taken[i] ? 1 : 0] += item.size;
        cost = taken[i] && loads[1] > item.capacity ? kInfinity : cost;
    }
    return cost;
}

/// The least cost for every whole load, item by item, with nothing dropped.
double leastCost(const SplitProblem& problem) {
    std::vector<double> costs{problem.constant};
    for (const SplitItem& item : problem.items) {
        const auto size = static_cast<std::size_t>(item.size);
        const auto earlier = static_cast<double>(costs.size() - 1);
        std::vector<double> next(costs.size() + size, kInfinity);
        for (std::size_t y = 0; y < costs.size(); ++y) {
            const auto load = static_cast<double>(y);
            next[y] = std::min(next[y], costs[y] + item.leave + item.leaveRate * (earlier - load));
            if (load + item.size <= item.capacity) {
                next[y + size] =
                    std::min(next[y + size], costs[y] + item.take + item.takeRate * load);
            }
        }
        costs = std::move(next);
    }
    return std::ranges::min(costs);
}

SplitProblem randomSplit(Random& random, bool withCapacity) {
    SplitProblem problem{.constant = random.real(0, 50)};
    const int count = random.between(1, 30);
    for (int i = 0; i < count; ++i) {
        problem.items.push_back({static_cast<double>(random.between(0, 90)), random.real(0, 100),
                                 random.real(), random.real(0, 100), random.real(),
                                 withCapacity ? random.real(0, 30.0 * count) : kInfinity});
    }
    return problem;
}

void expectWithin(const Split& split, const SplitProblem& problem, double epsilon, double least) {
    EXPECT_TRUE(split.finished);
    EXPECT_NEAR(split.cost, costOf(problem, split.taken), kRounding);
    EXPECT_LE(split.cost, (1 + epsilon) * least + kRounding) << epsilon;
    EXPECT_LE(split.bound, least + kRounding) << epsilon;
}

TEST(HalfProduct, ListAndTableMatchThePlainRecurrence) {
    for (int seed = 0; seed < 120; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        SplitProblem problem = randomSplit(random, seed % 2 == 0);
        const double least = leastCost(problem);
        for (const double epsilon : kEpsilons) {
            expectWithin(solveSplit(problem, epsilon, {}), problem, epsilon, least);
        }
        EXPECT_TRUE(solveSplit(problem, 0, {}, 0.99 * least).taken.empty());
        problem.unit = 1;
        Split byTable;
        byTable.finished = improveByTable(problem, {}, byTable);
        expectWithin(byTable, problem, 0, least);
    }
}

TEST(HalfProduct, KeepsFewerStatesAsEpsilonGrows) {
    for (const bool withCapacity : {false, true}) {
        Random random(4);
        SplitProblem problem;
        for (int i = 0; i < 40; ++i) {
            const double size = random.between(1, 500);
            problem.items.push_back({size, size * size, size, size * (size + 4000), size,
                                     withCapacity ? 4000 : kInfinity});
            problem.items.back().takeRate *= random.real(0.5, 1.5);
        }
        const double least = leastCost(problem);
        std::size_t finer = SIZE_MAX;
        for (const double epsilon : kEpsilons) {
            std::size_t states = 0;
            observeSplit(problem, epsilon, least, {},
                         [&](int, std::span<const LoadState> kept) { states += kept.size(); });
            EXPECT_LT(states, finer) << epsilon;
            finer = states;
        }
    }
}

/// The book drops states above the upper bound while its costs still fall, and so loses them all.
TEST(HalfProduct, DealsFourUnitJobsToTwoMachines) {
    EXPECT_EQ(solveSplit({.items = std::vector(4, SplitItem{1, 1, 1, 1, 1})}, 0, {}).cost, 6);
}

TEST(Knapsack, LeavesLittleMoreThanTheLeastWeight) {
    int improvable = 0;
    for (int seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const auto sizes =
            tabulate(random.between(1, 30), [&](int) { return random.between(0, 90); });
        const double capacity = random.real() * std::accumulate(sizes.begin(), sizes.end(), 9.0);
        std::vector<double> weights;
        SplitProblem problem;
        for (const double size : sizes) {
            weights.push_back(seed % 2 == 0 ? size + random.real(0, 9) : random.between(0, 9));
            problem.items.push_back({.size = size, .leave = weights.back(), .capacity = capacity});
        }
        const double least = leastCost(problem);
        for (const double epsilon : kEpsilons) {
            const Split split = solveKnapsack(sizes, weights, capacity, epsilon, {});
            expectWithin(split, problem, epsilon, least);
            improvable += split.cost > least + kRounding ? 1 : 0;
        }
    }
    EXPECT_GT(improvable, 20);
}

TEST(SubsetSum, IsBestOrWithinEpsilonOfTheCapacity) {
    int thinned = 0;
    for (int seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        // Many items of nearly one size leave wide gaps between the sums.
        const int least = random.between(0, 400);
        const auto sizes = tabulate(seed % 2 == 0 ? 10 : 100, [&](int) {
            return random.chance(0.03) ? 2 : random.between(least, least + seed);
        });
        const int capacity = random.between(0, 1500);
        std::vector<bool> reached(capacity + 1);
        reached[0] = true;
        int best = 0;
        for (const double size : sizes) {
            for (int sum = capacity; sum >= size; --sum) {
                reached[sum] = reached[sum] || reached[sum - static_cast<int>(size)];
                best = reached[sum] ? std::max(best, sum) : best;
            }
        }
        for (const double epsilon : kEpsilons) {
            for (const auto unit : {std::optional<double>(), std::optional(1.0)}) {
                const SubsetSum sum = solveSubsetSum(sizes, capacity, unit, epsilon, {});
                EXPECT_EQ(sum.load,
                          std::inner_product(sizes.begin(), sizes.end(), sum.taken.begin(), 0.0));
                EXPECT_LE(sum.load, capacity);
                EXPECT_GE(sum.load, std::min<double>(best, (1 - epsilon) * capacity));
                EXPECT_GE(sum.most, best);
                thinned += sum.load < best ? 1 : 0;
            }
        }
    }
    EXPECT_GT(thinned, 20);
}

TEST(CommonUnit, IsTheLargestThatDividesAll) {
    EXPECT_EQ(commonUnit(std::vector{2.5, 0.75, 0.0}), 0.25);
    EXPECT_EQ(commonUnit(std::vector{300.0, 500.0}), 100);
    EXPECT_EQ(commonUnit(std::vector{0.1, 0.7, 12.34}), 0.02);
    EXPECT_EQ(commonUnit(std::vector{0.0}), 1);
    EXPECT_FALSE(commonUnit(std::vector{std::numbers::pi, std::numbers::e}));
    EXPECT_FALSE(commonUnit(std::vector{1.0, 1e300}));
}

} // namespace
} // namespace tempora::test
