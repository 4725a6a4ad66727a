#include "core/io/result_json.h"
#include "core/methods/papers/certificate.h"
#include "core/methods/papers/scenario_optima.h"
#include "core/solver/interval_orders.h"
#include "core/timing/evaluator.h"
#include "core/timing/pricing.h"
#include "tests/core/methods/papers/instances.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>

namespace tempora::test {
namespace {

using Finding = OrderCertificate::Finding;
using testing::HasSubstr;

constexpr const char* kSharedCosts[] = {"C", "2*C", "C^2/20", "5*ceil(C/8)", "min(C, 12)"};
constexpr const char* kOwnCosts[] = {"weight*C", "weight*ceil(max(0, C - due)/4)",
                                     "sqrt(C) - due/weight"};

InstanceSpec costJobs(Random& random, int count, bool shared, std::optional<Criterion> criterion) {
    InstanceSpec spec = shiftedJobs(random, count, "{}", 6);
    addWholeColumn(random, spec, "weight", 1, 4);
    addWholeColumn(random, spec, "due", 0, 3 * count);
    for (int job = 0; job < count; ++job) {
        const int low = random.between(-10, 3 * count);
        spec.jobs.edit("low").setNumber(job, low);
        spec.jobs.edit("high").setNumber(job, low + random.below(3 * count));
    }
    addRandomArcs(random, spec, random.chance(0.6) ? random.below(count) : 0);
    spec.objective = {.kind = ObjectiveKind::MaxCost,
                      .cost = shared ? kSharedCosts[random.below(5)] : kOwnCosts[random.below(3)]};
    if (criterion) {
        spec.objective.low = "low";
        spec.objective.high = "high";
        spec.objective.criterion = criterion;
    }
    return spec;
}

InstanceSpec knownCosts(Random& random, int count, bool shared) {
    const std::optional<Criterion> criteria[] = {std::nullopt, Criterion::Worst, Criterion::Best};
    return costJobs(random, count, shared, criteria[random.below(3)]);
}

/// The paper's Algorithm 1, as it stands.
double plainLawler(const Instance& instance) {
    std::vector<JobId> left = instance.jobIds();
    double value = -kInfinity;
    while (!left.empty()) {
        Time end = instance.start();
        for (const JobId job : left) {
            end += instance.machine(0).baseTime(job);
        }
        const auto costLast = [&](JobId job) {
            const auto after = instance.precedence().successors(job);
            return std::ranges::find_first_of(after, left) == after.end()
                       ? jobCost(instance, job, end)
                       : kInfinity;
        };
        const auto last = std::ranges::min_element(left, {}, costLast);
        value = std::max(value, costLast(*last));
        left.erase(last);
    }
    return value;
}

Instance withOneHigh(const Instance& instance, JobId raised) {
    const MaxCost& cost = instance.objective().maxCost;
    std::vector<double> offsets;
    for (const JobId job : instance.jobIds()) {
        offsets.push_back(job == raised ? cost.high[job] : cost.low[job]);
    }
    return instance.inScenario(offsets);
}

TEST(Lawler, MatchesEnumeration) {
    expectMatchesEnumeration(
        "lawler", [](Random& random) { return knownCosts(random, random.between(1, 6), false); },
        100);
    expectMatchesEnumeration(
        "lawler-shared-cost",
        [](Random& random) {
            InstanceSpec spec = knownCosts(random, random.between(1, 6), true);
            if (random.chance(0.3)) {
                spec.objective = {.kind = ObjectiveKind::MaxLateness};
            }
            return spec;
        },
        100);
}

TEST(Lawler, TheHeapMatchesThePapersAlgorithm) {
    Random random(1);
    for (int round = 0; round < 30; ++round) {
        const InstanceSpec spec = knownCosts(random, 40, true);
        expectProves("lawler-shared-cost", spec, plainLawler(Instance(spec)));
    }
}

TEST(Lawler, ClaimsNothingFalseWhereRoundingDecidesAJump) {
    // 0.1 + 0.2 + 0.3 exceeds 0.6 in doubles, and 0.3 + 0.2 + 0.1 does not.
    const Instance instance = fromJson(R"json({"jobs": [{"p": 0.1}, {"p": 0.2}, {"p": 0.3}],
        "objective": {"kind": "max_cost", "cost": "ceil(C/0.6)"}})json");
    EXPECT_EQ(optimumByEnumeration(instance), 1);
    expectTrueClaims(solveBy("lawler", instance.spec()), 1);
}

TEST(Lawler, RefusesJustOutsideItsConditions) {
    InstanceSpec spec = caseSpec("row-cost.a");
    expectRefuses("lawler-shared-cost", spec, "no job column");
    expectRefuses("least-regret", spec, "regret");
    spec.objective.cost = "abs(C - due)";
    expectRefuses("lawler", spec, "never to fall");
    expectRefuses("lawler", caseSpec("row-cost.d"), "regret");
    expectRefuses("least-regret-shared-cost", caseSpec("row-cost.f"), "no job column");
}

TEST(LeastRegret, MatchesEnumeration) {
    for (const bool shared : {true, false}) {
        expectMatchesEnumeration(
            shared ? "least-regret-shared-cost" : "least-regret",
            [&](Random& random) {
                return costJobs(random, random.between(1, 5), shared, Criterion::Regret);
            },
            80);
    }
}

TEST(ScenarioOptima, MatchThePapersSolveOfEachScenario) {
    Random random(2);
    for (int round = 0; round < 90; ++round) {
        SCOPED_TRACE(round);
        InstanceSpec spec = costJobs(random, 14, round % 3 != 0, Criterion::Regret);
        if (round % 3 == 1) {
            spec.objective.cost = "C";
            spec.precedence.clear();
        }
        const Analysis analysis{Instance(spec)};
        const auto optima = scenarioOptima(analysis, {});
        ASSERT_TRUE(optima);
        for (const JobId job : analysis.instance().jobIds()) {
            EXPECT_NEAR((*optima)[job], plainLawler(withOneHigh(analysis.instance(), job)), 1e-9);
        }
    }
}

TEST(ScenarioOptima, ApplyTheCostToTheRaisedJobToo) {
    InstanceSpec spec =
        fromJson(R"({"jobs": [{"p": 4, "low": 0, "high": 1}, {"p": 1, "low": 2, "high": 3}],
        "objective": {"kind": "max_cost", "cost": "2*C", "low": "low", "high": "high", "criterion": "regret"}})")
            .spec();
    EXPECT_EQ(scenarioOptima(Analysis(Instance(spec)), {}), (std::vector<double>{11, 10}));
    expectProves("least-regret-shared-cost", spec, 0);
    spec.machines.resize(2);
    EXPECT_FALSE(scenarioOptima(Analysis(Instance(spec)), {}));
}

TEST(Certificate, TellsTheTruthAboutEveryOrder) {
    Random random(3);
    std::map<Finding, int> seen;
    for (int round = 0; round < 60; ++round) {
        SCOPED_TRACE(round);
        const Analysis analysis{Instance(knownCosts(random, random.between(1, 5), round % 2 == 0))};
        const double optimum = optimumByEnumeration(analysis.instance());
        Evaluator evaluator(analysis.instance());
        forEachSchedule(analysis.instance(), [&](const Schedule& schedule) {
            const double value = evaluator.value(schedule);
            const std::optional<OrderCertificate> certificate = certify(analysis, schedule);
            ASSERT_EQ(certificate.has_value(), value < kInfinity);
            if (!certificate) {
                return;
            }
            ++seen[certificate->finding];
            EXPECT_EQ(certificate->optimal(), nearlyEqual(value, optimum));
            if (certificate->finding != Finding::Proved) {
                const double after = evaluator.value(certificate->afterMove);
                EXPECT_EQ(certificate->valueAfterMove, after);
                EXPECT_LE(after, value);
                EXPECT_EQ(certificate->finding == Finding::Improvable, after < value);
            }
        });
    }
    EXPECT_EQ(seen.size(), 4U);
}

TEST(Certificate, ItsMovesReachAnOptimumWhereCostsRiseStrictly) {
    Random random(4);
    for (int round = 0; round < 20; ++round) {
        InstanceSpec spec = knownCosts(random, 15, false);
        spec.objective.cost = "weight*C";
        const Analysis analysis{Instance(spec)};
        const Instance& instance = analysis.instance();
        auto certificate =
            certify(analysis, Schedule::inOrder(spec.precedence.empty()
                                                    ? instance.jobIds()
                                                    : instance.precedence().topologicalOrder()));
        for (int moves = 0; moves < 2000 && certificate->finding != Finding::Proved; ++moves) {
            certificate = certify(analysis, certificate->afterMove);
        }
        EXPECT_EQ(certificate->finding, Finding::Proved);
        EXPECT_DOUBLE_EQ(certificate->value, plainLawler(instance));
    }
}

TEST(Certificate, NamesTheProofOrTheMove) {
    const Solver solver{Instance(caseSpec("cost-example-1-worst"))};
    const Result bad = solver.judge(Schedule::inOrder(std::vector<JobId>{0, 1, 2}));
    EXPECT_THAT(bad.explanation, HasSubstr("Moving J2 to just after it lowers the maximum to 11"));
    const Result good = solver.judge(Schedule::inOrder(std::vector<JobId>{2, 0, 1}));
    EXPECT_THAT(good.explanation, HasSubstr("optimal, and J2 proves it"));
}

TEST(Certificate, IsReportedForTheFilesOwnSchedules) {
    InstanceSpec spec = caseSpec("cost-example-1-worst");
    spec.schedules = {{"Mine", {{"J1", "J2", "J3"}}}, {"Backwards", {{"J3", "J2", "J1"}}}};
    const auto results =
        nlohmann::json::parse(writeComparisonJson(compare(Instance(spec))))["results"];
    EXPECT_EQ(results[2]["certificate"]["optimal"], true);
    EXPECT_EQ(results[3]["certificate"]["optimal"], false);
    EXPECT_EQ(results[3]["certificate"]["critical"], "J3");
    EXPECT_EQ(results[3]["certificate"]["move"][0], "J2");
    EXPECT_EQ(results[3]["certificate"]["value_after_move"], 11);
    EXPECT_FALSE(results[4].contains("certificate"));
}

TEST(IntervalOrders, ShowThatLeastRegretIsNeitherExtreme) {
    const IntervalOrders orders{Instance(caseSpec("cost-regret-differs"))};
    ASSERT_EQ(orders.entries().size(), 3U);
    EXPECT_EQ(orders.entries()[0].measures->regret->amount, 3);
    EXPECT_EQ(orders.entries()[1].measures->regret->amount, 3);
    EXPECT_EQ(orders.entries()[2].measures->regret->amount, 1);
    EXPECT_EQ(orders.oneOrderForAll(), false);
    EXPECT_THAT(orders.summary(), HasSubstr("a regret of 1"));
    EXPECT_EQ(IntervalOrders(Instance(caseSpec("cost-example-1-worst"))).oneOrderForAll(), true);
    EXPECT_FALSE(IntervalOrders::appliesTo(Instance(caseSpec("row-cost.a"))));
}

TEST(IntervalOrders, MeasureTrulyOnAnyMachines) {
    Random random(5);
    for (int round = 0; round < 12; ++round) {
        SCOPED_TRACE(round);
        InstanceSpec spec = costJobs(random, 4, round % 2 == 0, Criterion::Best);
        spec.machines.resize(round % 3 == 0 ? 2 : 1);
        const Instance instance(spec);
        const IntervalOrders orders(instance, {.timeLimit = 600});
        for (const IntervalOrders::Entry& entry : orders.entries()) {
            spec.objective.criterion = entry.criterion;
            const Regret regret = *entry.measures->regret;
            const double own = entry.criterion == Criterion::Worst  ? entry.measures->worst
                               : entry.criterion == Criterion::Best ? entry.measures->best
                                                                    : regret.amount;
            EXPECT_NEAR(own, optimumByEnumeration(Instance(spec)), 1e-9);
            const Instance scenario = withOneHigh(instance, regret.highJob);
            EXPECT_NEAR(regret.optimum, optimumByEnumeration(scenario), 1e-9);
            EXPECT_NEAR(Evaluator(scenario).value(entry.result.schedule),
                        regret.optimum + regret.amount, 1e-9);
        }
    }
}

TEST(IntervalOrders, HaveNoRegretWithRejection) {
    InstanceSpec spec = caseSpec("cost-example-1-worst");
    spec.jobs.edit("reject").setNumber(0, 2);
    const IntervalOrders orders{Instance(spec)};
    EXPECT_EQ(orders.entries().size(), 2U);
    EXPECT_FALSE(orders.entries()[0].measures->regret);
    EXPECT_FALSE(orders.oneOrderForAll());
}

} // namespace
} // namespace tempora::test
