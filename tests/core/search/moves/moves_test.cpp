#include "core/search/moves/hint.h"
#include "core/search/moves/interchange.h"
#include "core/timing/evaluator.h"
#include "tests/support/cases.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace tempora::moves {
namespace {

using test::fromJson;

Schedule inOrder(const std::vector<JobId>& jobs) {
    return Schedule::inOrder(jobs);
}

constexpr auto kWeighted = R"({"jobs": [{"name": "A", "p": 4, "weight": 1},
    {"name": "B", "p": 2, "weight": 3}, {"name": "C", "p": 5, "weight": 2},
    {"name": "D", "p": 1, "weight": 1}, {"name": "E", "p": 7, "weight": 6}],
    "objective": {"kind": "weighted_completion"}})";

double weightedCompletion(const std::vector<JobId>& order) {
    constexpr double kTimes[] = {4, 2, 5, 1, 7};
    constexpr double kWeights[] = {1, 3, 2, 1, 6};
    double now = 0;
    double sum = 0;
    for (const JobId job : order) {
        now += kTimes[job];
        sum += kWeights[job] * now;
    }
    return sum;
}

double bestNeighbour(const std::vector<JobId>& order) {
    double least = weightedCompletion(order);
    for (int from = 0; from < std::ssize(order); ++from) {
        for (int to = 0; to < std::ssize(order); ++to) {
            std::vector<JobId> swapped = order;
            std::swap(swapped[from], swapped[to]);
            std::vector<JobId> moved = order;
            moved.erase(moved.begin() + from);
            moved.insert(moved.begin() + to, order[from]);
            least = std::min({least, weightedCompletion(swapped), weightedCompletion(moved)});
        }
    }
    return least;
}

TEST(Hint, IsTheBestNeighbourOfEveryOrder) {
    const Instance instance = fromJson(kWeighted);
    std::vector<JobId> order = instance.jobIds();
    int withoutHint = 0;
    do {
        const Hint hint = bestMove(instance, inOrder(order));
        EXPECT_TRUE(hint.exhaustive);
        EXPECT_EQ(hint.value, bestNeighbour(order));
        if (hint.move) {
            EXPECT_EQ(weightedCompletion(applied(*hint.move, inOrder(order)).jobs()), hint.value);
        } else {
            ++withoutHint;
        }
    } while (std::ranges::next_permutation(order).found);
    // Only Smith's order cannot be improved.
    EXPECT_EQ(withoutHint, 1);
}

std::string hintFor(const Instance& instance, const Schedule& schedule) {
    const Hint hint = bestMove(instance, schedule);
    return hint.move ? describe(instance, schedule, *hint.move) : "none";
}

TEST(Hint, UsesEveryKindOfMove) {
    EXPECT_EQ(hintFor(fromJson(R"({"jobs": [{"p": 9, "reject": 2}, {"p": 1}]})"), inOrder({0, 1})),
              "Reject J1");
    EXPECT_EQ(hintFor(fromJson(R"({"jobs": [{"p": 1, "reject": 5}, {"p": 1}]})"), inOrder({1})),
              "Accept J1 before J2");
    EXPECT_EQ(hintFor(fromJson(R"({"jobs": [{"p": 5}, {"p": 5}], "activities": [{"duration": 1}],
                                   "effect": {"position": {"power": 1}}})"),
                      inOrder({0, 1})),
              "Add A1 before J2");
    EXPECT_EQ(hintFor(fromJson(R"({"jobs": [{"p": 5}], "activities": [{"duration": 1}]})"),
                      {{{Step::activity(0), Step::job(0)}}}),
              "Remove A1");
    EXPECT_EQ(hintFor(fromJson(R"({"jobs": [{"p": 5}, {"p": 4}], "machines": 2})"),
                      {{{Step::job(0), Step::job(1)}, {}}}),
              "Move J1 to M2");
}

TEST(Hint, MendsAnInfeasibleSchedule) {
    const Instance instance =
        fromJson(R"({"jobs": [{"p": 1}, {"p": 2}], "precedence": [["J1", "J2"]]})");
    EXPECT_EQ(hintFor(instance, inOrder({1, 0})), "Swap J2 and J1");
}

TEST(Hint, AdmitsThatTimeRanOut) {
    const std::atomic<bool> stop = true;
    const Hint hint = bestMove(fromJson(kWeighted), inOrder({0, 1, 2, 3, 4}), Deadline(1, &stop));
    EXPECT_FALSE(hint.exhaustive);
    EXPECT_FALSE(hint.move);
}

TEST(Interchange, ChangesOnlyThePairWithoutEffects) {
    const auto swap = interchange(fromJson(kWeighted), inOrder({3, 0, 1, 2, 4}), {0, 1});
    ASSERT_TRUE(swap && swap->after);
    ASSERT_EQ(swap->parts.size(), 3U);
    // A waits for B's 2 at a weight of 1, and B no longer for A's 4 at a weight of 3.
    EXPECT_EQ(swap->parts[0].after - swap->parts[0].before, 2);
    EXPECT_EQ(swap->parts[1].after - swap->parts[1].before, -12);
    EXPECT_EQ(swap->parts[2].after, swap->parts[2].before);
    EXPECT_EQ(swap->delay, 0);
}

TEST(Interchange, PartsAddUpToTheValue) {
    for (const std::string objective :
         {R"({"kind": "combined", "makespan": 2, "total": 3, "power": 2})",
          R"({"kind": "total_completion"})",
          R"({"kind": "due_assignment", "aggregate": "sum", "earliness": 4, "tardiness": 5,
              "position": 1, "width": 1.5})"}) {
        const Instance instance = fromJson(
            R"({"jobs": [{"p": 3}, {"p": 8}, {"p": 2}, {"p": 4, "reject": 7}],
                "effect": {"position": {"power": -0.4}}, "objective": )" +
            objective + "}");
        const auto swap = interchange(instance, inOrder({0, 1, 2}), {0, 0});
        ASSERT_TRUE(swap && swap->additive) << objective;
        double before = 0;
        double after = 0;
        for (const CostChange& part : swap->parts) {
            before += part.before;
            after += part.after;
        }
        EXPECT_NEAR(before, evaluate(instance, inOrder({0, 1, 2})).timetable->value, 1e-9);
        EXPECT_NEAR(after, evaluate(instance, inOrder({1, 0, 2})).timetable->value, 1e-9);
    }
}

TEST(Interchange, SaysWhyASwapIsNotAllowed) {
    const Instance instance =
        fromJson(R"({"jobs": [{"p": 1}, {"p": 2}], "precedence": [["J1", "J2"]]})");
    const auto swap = interchange(instance, inOrder({0, 1}), {0, 0});
    ASSERT_TRUE(swap);
    EXPECT_FALSE(swap->after);
    EXPECT_NE(swap->after.violation.find("J2"), std::string::npos);
    EXPECT_FALSE(interchange(instance, inOrder({0, 1}), {0, 1}));
}

} // namespace
} // namespace tempora::moves
