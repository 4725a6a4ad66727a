#include "core/base/deadline.h"
#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/base/text.h"
#include "core/engines/sorting.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tempora {
namespace {

TEST(Random, GivesTheReferenceSequenceOfSplitMix64) {
    Random random(1234567);
    EXPECT_EQ(random.next(), 6457827717110365317U);
    EXPECT_EQ(random.next(), 3203168211198807973U);
}

TEST(Text, FormatsNumbersForPeople) {
    EXPECT_EQ(formatNumber(0.1 + 0.2), "0.3");
    EXPECT_EQ(formatNumber(-0.0), "0");
    EXPECT_EQ(formatNumber(123456789), "123456789");
    EXPECT_EQ(formatNumber(kInfinity), "∞");
    EXPECT_EQ(exactNumber(0.1 + 0.2), "0.30000000000000004");
    EXPECT_EQ(formatPercent(0.081), "8.1 %");
    EXPECT_EQ(formatPercent(0.00002), "0.002 %");
    EXPECT_EQ(formatSeconds(0.0002), "0.2 ms");
}

TEST(Text, ListsAndSuggests) {
    const std::vector<std::string> words = {"weight", "release", "due"};
    EXPECT_EQ(listed(words), "weight, release and due");
    EXPECT_EQ(listed(words, 1), "weight and 2 more");
    EXPECT_EQ(didYouMean("Wieght", words), " Did you mean \"weight\"?");
    EXPECT_EQ(didYouMean("colour", words), "");
}

TEST(Deadline, IsReachedByEitherFlag) {
    std::atomic<bool> stop = false;
    std::atomic<bool> done = false;
    const Deadline outer(1e6, &stop);
    const Deadline inner = outer.until(done);
    EXPECT_FALSE(inner.reached());
    done = true;
    EXPECT_TRUE(inner.reached());
    EXPECT_FALSE(outer.reached());
    done = false;
    stop = true;
    EXPECT_TRUE(inner.reached());
    EXPECT_TRUE(Deadline().within(0).reached());
}

TEST(Parallel, VisitsEachItemOnceAndPassesErrorsOn) {
    std::vector<int> visits(1000);
    parallelFor(1000, 3, [&](std::int64_t item, int) { ++visits[item]; });
    EXPECT_EQ(visits, std::vector<int>(1000, 1));
    const auto failOnSecond = [](int thread) {
        if (thread == 1) {
            throw std::runtime_error("failed");
        }
    };
    EXPECT_THROW(runInParallel(2, failOnSecond), std::runtime_error);
}

TEST(Sorting, AgreesWithAStableSort) {
    Random random(5);
    for (const int count : {0, 1, 20, 500, 20'000}) {
        const std::vector<double> special = {0.0, -0.0,      kInfinity, -kInfinity,
                                             1,   1 + 1e-15, 1e-300};
        const std::vector<double> keys = tabulate(count, [&](int) {
            return random.chance(0.3) ? special[random.below(7)]
                                      : std::round(random.real(-1e4, 1e4)) / 7;
        });
        std::vector<int> rising(count);
        std::iota(rising.begin(), rising.end(), 0);
        std::vector<int> falling = rising;
        std::stable_sort(rising.begin(), rising.end(),
                         [&](int a, int b) { return keys[a] < keys[b]; });
        std::stable_sort(falling.begin(), falling.end(),
                         [&](int a, int b) { return keys[a] > keys[b]; });
        EXPECT_EQ(risingOrder(keys), rising);
        EXPECT_EQ(fallingOrder(keys), falling);
    }
}

} // namespace
} // namespace tempora
