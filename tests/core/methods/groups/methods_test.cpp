#include "core/methods/groups/contest.h"
#include "core/methods/groups/groups_methods.h"
#include "core/solver/method_list.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace tempora::test {
namespace {

using Text = std::string;
using Choices = std::vector<Text>;

const Choices kTotal = {R"("objective": {"kind": "total_completion"})"};
const Choices kLinearCost = {kTotal[0], R"("objective": {"kind": "makespan"})",
                             R"("objective": {"kind": "combined", "makespan": 3, "total": 0.5})"};
const Choices kStart = {"", R"("start": 3)"};
const Choices kOrder = {R"("activity_order": "any")", R"("activity_order": "listed")"};
const Choices kUse = {"", "", R"("use": "required")"};
const Choices kSpeeds = {R"("machines": 2)", R"("machines": [{"speed": 2}, {}])"};
const Choices kConstant = {R"("duration": 0)", R"("duration": 2)", R"("duration": 7)"};
const Choices kByJob = {R"("duration": {"constant": 1, "rate": "b"})", R"("duration": 3)"};
const Choices kWorn = {R"("duration": 2)", R"("duration": {"constant": 1, "rate": 0.3})",
                       R"("duration": {"constant": 3, "rate": 0.05})"};
const Choices kLinear = {kWorn[1], R"("duration": {"constant": 1, "carry": [0.2, 0.1]})",
                         R"x("duration": {"formula": "(0.1*t + 1)*(1 + n/4) + F1/(2 + n1)"})x",
                         R"("duration": {"formula": "4/n"})"};
const Choices kMultiplier = {"", R"("multiplier": 0.6)", R"("multiplier": 1.1)"};
const Choices kJobMultiplier = {"", R"("multiplier": "f")", R"("multiplier": 0.7)"};
const Choices kFactor = {"", R"("effect": {"factor": 0.6})", R"("effect": {"factor": 1.3})"};
const Choices kRules = {"",
                        "",
                        R"("jobs_before": [1, 2])",
                        R"("jobs_before": [0, 0])",
                        R"("before_last_job": true)",
                        R"("per_machine": 1)"};
const Choices kRising = {R"("effect": {"position": {"power": 0.8}})",
                         R"("effect": {"position": {"exponential": 1.6}, "factor": 0.8})",
                         R"("effect": {"position": {"table": [1, 1.5, 1.5, 4, 5]}})",
                         R"("effect": {"added": {"rate": 0.5}})",
                         R"("effect": {"added": {"formula": "t/4"}, "factor": 1.2})"};
const Choices kJobRising = {R"("effect": {"position": {"power": "b"}})",
                            R"("effect": {"position": {"formula": "r + b*r^2"}, "factor": "f"})",
                            kRising[0]};
const Choices kJobPosition = {R"("effect": {"position": {"power": "a"}})",
                              R"x("effect": {"position": {"formula": "(n1 + r)^a"}})x",
                              R"x("effect": {"position": {"formula": "sqrt(3 + a - r)"}})x",
                              R"("effect": {"factor": "f"})"};
const Choices kCombined = {
    R"("effect": {"added": {"rate": 0.3}, "position": {"power": -0.3}})",
    R"("effect": {"added": {"rate": -0.01}, "position": {"table": [1, 2, 0.5]}})",
    R"("effect": {"carry": [0.1, 0.2], "factor": 0.5})",
    R"x("effect": {"added": {"rate": 0.1}, "position": {"formula": "r/(1 + n1 + n2)"}})x"};

/// One choice from each list, as the keys of an object.
Text pick(Random& random, const std::vector<Choices>& lists) {
    Text keys;
    for (const Choices& choices : lists) {
        const Text& key = choices[random.below(static_cast<int>(choices.size()))];
        keys += keys.empty() || key.empty() ? key : ", " + key;
    }
    return keys;
}

struct Family {
    std::vector<Choices> instance;
    /// Empty for no activities.
    std::vector<Choices> activity = {};
    int mostActivities = 3;
    bool unrelated = false;

    [[nodiscard]] InstanceSpec withJobs(Random& random, int jobs, int activities) const {
        Text list;
        for (int k = 0; k < activities; ++k) {
            const bool twice = k + 1 < activities && random.chance(0.2);
            list += list.empty() ? "{" : ", {";
            list += pick(random, activity) + (twice ? R"(, "count": 2})" : "}");
            k += twice ? 1 : 0;
        }
        InstanceSpec spec =
            randomJobs(random, jobs,
                       "{" + pick(random, instance) + R"(, "activities": [)" + list + "]}", 0, 12);
        addRealColumn(random, spec, "a", -0.5, 0.5);
        addRealColumn(random, spec, "b", 0, 0.9);
        addRealColumn(random, spec, "f", 0.3, 1.4);
        if (unrelated) {
            makeUnrelated(random, spec, 0, 12);
        }
        return spec;
    }

    InstanceSpec operator()(Random& random) const {
        const int activities = activity.empty() ? 0 : random.between(1, mostActivities);
        return withJobs(random, random.between(1, 4), activities);
    }
};

const Choices kRearMachines = {
    R"("machines": 3, "effect": {"added": {"rate": 0.4}})",
    R"("machines": 2, "effect": {"added": {"rate": -0.7}})",
    R"("machines": [{"speed": 2}, {"effect": {"factor": 0.5, "added": {"rate": -0.2}}}, {}])",
    R"("machines": [{"speed": 0.5}, {}], "start": 4)"};

TEST(RearWeights, MatchEnumeration) {
    expectMatchesEnumeration("rear-weights", Family{{kRearMachines, kTotal}});
    expectMatchesEnumeration("rear-assignment", Family{{kRearMachines, kTotal}, {}, 0, true});
}

TEST(Slots, MatchEnumeration) {
    const Choices speed = {"", R"("machines": [{"speed": 2}])"};
    const Choices maybeRising = {"", "", kRising[0], kRising[1], kRising[3], kRising[4]};
    expectMatchesEnumeration(
        "cheapest-slots", Family{{kRising, kOrder, speed}, {kWorn, kUse, maybeRising, kMultiplier}},
        150);
    expectMatchesEnumeration("cheapest-slots", Family{{kRising, kOrder}, {kWorn, kUse}});
    expectMatchesEnumeration("cheapest-slots", Family{{kRising}, {kConstant, kUse, kRising}});
    expectMatchesEnumeration("balanced-groups", Family{{kRising, speed}, {kConstant, kUse}});
    expectMatchesEnumeration(
        "ranked-activities",
        Family{{kRising, kOrder}, {{R"("duration": 1)", kWorn[1], R"("duration": 0)"}}});
    expectMatchesEnumeration("ranked-activities",
                             Family{{kRising, kOrder},
                                    {{R"("duration": 1, "effect": {"position": {"power": 0.3}})",
                                      R"("duration": 1, "effect": {"position": {"power": 0.9}})",
                                      R"("duration": 2, "effect": {"added": {"rate": 1}})"}}});
    expectMatchesEnumeration("slot-assignment", Family{{kJobRising, kOrder, kStart},
                                                       {kByJob, kUse, kJobMultiplier, kJobRising}});
    expectMatchesEnumeration("slot-assignment", Family{{kJobRising, kOrder}, {kByJob, kUse}});
    expectMatchesEnumeration("cheapest-group",
                             Family{{kOrder, kStart}, {kByJob, kUse, kJobMultiplier, kFactor}});
    expectMatchesEnumeration("modifiers-first",
                             Family{{kOrder, kStart, kFactor}, {kWorn, kUse, kMultiplier}});
}

TEST(Structures, MatchEnumeration) {
    const Choices machines = {kSpeeds[0], kSpeeds[1], R"("machines": [{}, {"capacity": 1}])"};
    const Choices where = {"", "", R"("machines": ["M2"])"};
    // Some of these have no schedule, and under learning some winners are only bounds.
    constexpr double kProved = 0.8;
    expectMatchesEnumeration("group-matching",
                             Family{{kCombined, kLinearCost, kStart, kOrder},
                                    {kLinear, kUse, kCombined, kMultiplier, kRules}},
                             200, kProved);
    expectMatchesEnumeration("group-assignment",
                             Family{{kJobPosition, kLinearCost, kStart, kOrder},
                                    {kByJob, kUse, kJobPosition, kJobMultiplier, kRules}},
                             100, kProved);
    for (const bool unrelated : {false, true}) {
        const char* method = unrelated ? "group-assignment" : "group-matching";
        expectMatchesEnumeration(method,
                                 Family{{machines, kCombined, kTotal, kStart, kOrder},
                                        {kLinear, kUse, kCombined, where, kRules},
                                        2,
                                        unrelated},
                                 100, kProved);
        expectMatchesEnumeration(
            method, Family{{{R"("machines": 3)"}, kCombined, kTotal, kStart}, {}, 0, unrelated}, 40,
            kProved);
    }
    expectMatchesEnumeration(
        "modifier-matching",
        Family{{kSpeeds, kTotal, kStart, kOrder}, {kWorn, kUse, kMultiplier, kFactor, where}, 2});
    expectMatchesEnumeration(
        "modifier-assignment",
        Family{{kSpeeds, kTotal, kStart, kOrder}, {kByJob, kUse, kJobMultiplier, where}, 2, true});
    expectMatchesEnumeration(
        "group-matching", Family{{kTotal, kStart, kFactor},
                                 {{kWorn[0], kLinear[0], kLinear[1]}, kUse, kMultiplier, kFactor},
                                 1});
}

TEST(GroupMethods, ClaimOnlyTheTruthOnAnyMixThatTheyAccept) {
    int checked = 0;
    for (int seed = 0; seed < 3000 && !HasFailure(); ++seed) {
        Random random(seed);
        InstanceSpec spec = randomMix(random, random.between(1, 4));
        spec.objective = {random.chance(0.5) ? ObjectiveKind::Makespan
                                             : ObjectiveKind::TotalCompletion};
        const Analysis analysis{Instance(spec)};
        for (const Method& method : groupMethods()) {
            if (method.applies(analysis)) {
                SCOPED_TRACE(seed);
                expectTrueClaims(solveBy(method.id, spec),
                                 optimumByEnumeration(analysis.instance()));
                ++checked;
            }
        }
    }
    EXPECT_GT(checked, 100);
}

void expectAgree(const char* first, const char* second, const Family& family, int jobs,
                 int activities) {
    for (int seed = 0; seed < 8; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const InstanceSpec spec = family.withJobs(random, jobs, activities);
        const Result one = solveBy(first, spec, {.timeLimit = 600});
        const Result other = solveBy(second, spec, {.timeLimit = 600});
        EXPECT_EQ(one.status, Status::Optimal) << first;
        EXPECT_EQ(other.status, Status::Optimal) << second;
        EXPECT_NEAR(one.value(), other.value(), 1e-9 * one.value()) << first << ", " << second;
    }
}

// Bounds skip nothing on instances small enough to enumerate.
TEST(Skipping, RivalMethodsAgreeOnLargerInstances) {
    const Choices gentle = {kRising[0], R"("effect": {"added": {"rate": 0.002}})"};
    expectAgree("group-matching", "group-assignment",
                {{gentle, kLinearCost}, {kWorn, gentle, kMultiplier}}, 24, 2);
    expectAgree("group-matching", "cheapest-slots", {{gentle}, {kWorn, gentle, kMultiplier}}, 700,
                1);
    expectAgree("group-matching", "group-assignment", {{kTotal}, {kWorn, kMultiplier}}, 50, 1);
    expectAgree("group-matching", "modifier-matching", {{kSpeeds, kTotal}, {kWorn, kMultiplier}},
                25, 2);
    expectAgree("rear-weights", "rear-assignment",
                {{{R"("machines": [{"speed": 2}, {"speed": 1.5}, {}])"}, {gentle[1]}, kTotal}}, 300,
                0);
    expectAgree("cheapest-slots", "balanced-groups",
                {{gentle}, {{R"("duration": 900)", R"("duration": 20000)"}}}, 3000, 9);
}

TEST(Threads, DoNotChangeTheSchedule) {
    const Family ties = {{{kSpeeds[0]}, kTotal, {kJobPosition[0], kRising[0]}}, {{kConstant[1]}}};
    for (int seed = 0; seed < 4; ++seed) {
        Random random(seed);
        const InstanceSpec spec = ties.withJobs(random, 13, 2);
        const Result alone = solveBy("group-assignment", spec, {.timeLimit = 600, .threads = 1});
        EXPECT_EQ(solveBy("group-assignment", spec, {.timeLimit = 600, .threads = 4}).schedule,
                  alone.schedule);
    }
}

TEST(Contest, TheWinnerDoesNotDependOnTheOrderOfOffers) {
    const std::vector<double> values = {5.1, 5 + 2e-15, 5, 5, 7};
    std::vector<int> order = {0, 1, 2, 3, 4};
    do {
        groups::Contest contest;
        for (const int rank : order) {
            contest.offer(values[rank], rank, {});
        }
        EXPECT_EQ(contest.winner()->key.front(), 1);
    } while (std::ranges::next_permutation(order).found);
}

TEST(Unfinished, IsNeverCalledOptimal) {
    Random random(1);
    const Family family = {{{kRising[0]}}, {kWorn, {kMultiplier[2]}}};
    const InstanceSpec spec = family.withJobs(random, 200, 40);
    for (const char* method : {"group-matching", "cheapest-slots"}) {
        const Analysis analysis{Instance(spec)};
        EXPECT_GT(findMethod(method)->effort(analysis, {}).seconds, 1e6);
        const Result result = solveBy(method, spec, {.timeLimit = 0.05});
        EXPECT_EQ(result.status, Status::Feasible) << method;
    }
}

TEST(Overflow, InLongGroupsDoesNotHideTheOptimum) {
    // Each job is best alone: a second one in a group costs 9 more, the activity 2.
    Random random(1);
    for (const Text effect :
         {R"({"added": {"rate": 9}})", R"({"position": {"exponential": 10}})"}) {
        const InstanceSpec spec = randomJobs(
            random, 2000,
            R"({"activities": [{"duration": 2, "use": "recurring"}], "effect": )" + effect + "}", 1,
            1);
        const Result result = solveBy("balanced-groups", spec);
        EXPECT_EQ(result.status, Status::Optimal);
        EXPECT_EQ(result.value(), 2000 + 2 * 1999);
    }
    // Jobs of length 0 cost nothing at the front, however large the weights there.
    const InstanceSpec zeros =
        randomJobs(random, 900,
                   R"({"activities": [{"duration": 2}], "effect": {"added": {"rate": 9}}})", 0, 0);
    for (const char* method : {"balanced-groups", "group-matching"}) {
        const Result result = solveBy(method, zeros, {.timeLimit = 600});
        EXPECT_EQ(result.status, Status::Optimal);
        EXPECT_EQ(result.value(), 0);
    }
}

TEST(GroupMethods, RefuseWhatLiesJustOutside) {
    const auto refuses = [](const char* method, const Text& keys, const char* words) {
        expectRefuses(
            method,
            fromJson(R"({"jobs": [{"p": 3, "b": 0.1}, {"p": 5, "b": 0.6}, {"p": 4, "b": 0}], )" +
                     keys + "}")
                .spec(),
            words);
    };
    const Text two = R"("machines": 2, )" + kTotal[0] + ", ";
    const Text one = R"("activities": [{"duration": 1}], )";
    refuses("rear-weights", two + R"("effect": {"added": {"rate": -1}})", "above −1");
    refuses("rear-weights", two + R"("start": 1, "effect": {"added": {"rate": 1}})", "start");
    refuses("rear-assignment", two + R"("effect": {"added": {"rate": "b"}})", "one a");
    refuses("cheapest-slots", one + R"("effect": {"position": {"table": [1, 2, 1.9]}})",
            "never falls");
    refuses("cheapest-slots", one + kCombined[0], "not both");
    refuses("cheapest-slots", one + kJobRising[0], "same for all jobs");
    refuses("cheapest-slots", one + R"("start": 1, )" + kRising[3], "start");
    refuses("slot-assignment", one + R"("effect": {"position": {"power": -0.1}})", "never falls");
    refuses("balanced-groups", R"("activities": [{)" + kWorn[1] + "}]", "constant duration");
    refuses("ranked-activities", R"("activities": [{)" + kWorn[1] + "}, {" + kWorn[2] + "}]",
            "ranked");
    refuses("cheapest-group", R"("activities": [{)" + kLinear[1] + "}]", "a constant and a rate");
    refuses("modifiers-first", R"("activities": [{"multiplier": "b"}])", "");
    refuses("group-matching", R"("activities": [{"duration": {"formula": "t*F1"}}])", "linear");
    refuses("group-matching", one + R"("effect": {"position": {"formula": "r + F1"}})", "F1");
    refuses("group-matching", one + R"("machines": 2)", "total completion");
    refuses("group-assignment", one + R"("effect": {"factor": "b", "added": {"rate": 1}})",
            "no added");
    refuses("modifier-matching", two + R"("activities": [{)" + kLinear[2] + "}]", "formula");
    refuses("modifier-assignment", two + one + kRising[0], "position");
}

} // namespace
} // namespace tempora::test
