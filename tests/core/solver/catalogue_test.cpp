// Holds every method, and the dispatcher, to enumeration: on the catalogue's cases, on those cases
// with one thing changed, and on random combinations of the whole model.

#include "core/io/instance_json.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

namespace tempora {
namespace {

void expectOnlyTruth(const InstanceSpec& spec, double optimum) {
    const Solver solver{Instance(spec)};
    const Result best = solver.best({.timeLimit = 120});
    test::expectTrueClaims(best, optimum);
    EXPECT_EQ(best.status, optimum < kInfinity ? Status::Optimal : Status::Infeasible);
    for (const Method& method : allMethods()) {
        if (!applicability(method, solver.analysis())) {
            continue;
        }
        const Result result =
            solver.by(method, {.timeLimit = method.rows.empty() ? 0.002 : 5, .recordSteps = true});
        test::expectTrueClaims(result, optimum);
        for (const auto& [always, rule] : {std::pair(result.sptAlwaysOptimal, "spt"),
                                           std::pair(result.lptAlwaysOptimal, "lpt")}) {
            if (always) {
                EXPECT_NEAR(solver.by(*findMethod(rule)).value(), optimum,
                            1e-6 * (1 + std::abs(optimum)))
                    << method.id << " says that " << rule << " is always optimal";
            }
        }
        for (const TraceStep& step : result.steps) {
            EXPECT_FALSE(step.sentence.empty()) << method.id;
        }
    }
}

void changeOneThing(Random& random, InstanceSpec& spec) {
    const JobId job = random.below(spec.jobs.size());
    const double sign = random.chance(0.5) ? 1 : -1;
    switch (random.below(12)) {
    case 0:
        spec.jobs.edit("release").setNumber(job, random.between(1, 20));
        break;
    case 1:
        spec.start += random.between(1, 6);
        break;
    case 2:
        spec.objective = {.kind = static_cast<ObjectiveKind>(random.below(3))};
        spec.jobs.edit("weight").setNumber(job, 7 * random.below(2));
        break;
    case 3:
        spec.effect.position = PositionSpec{.value = {0.4 * sign}};
        break;
    case 4:
        spec.effect.added = CurveSpec{.rate = Value{0.2 * sign}};
        break;
    case 5:
        spec.effect.cumulative = CurveSpec{.rate = Value{0.02 * sign}};
        break;
    case 6:
        spec.effect.factor = Value{1.25 + 0.75 * sign};
        break;
    case 7:
        spec.jobs.edit("p").setNumber(job, 0);
        break;
    case 8:
        spec.jobs.edit("p").set(job, spec.jobs.find("p")->cell(0));
        break;
    case 9:
        spec.machines.back().speed = 1.25 + 0.75 * sign;
        break;
    case 10:
        test::addRandomArcs(random, spec, spec.precedence.empty() ? 1 : 0);
        break;
    default:
        if (!spec.objective.criterion) {
            spec.jobs.edit("reject").setNumber(job, random.between(0, 30));
        }
    }
}

TEST(Catalogue, EveryRowHasAMethodThatAppliesToItsCases) {
    std::set<std::string> rows;
    for (const std::string& name : test::caseNames("row-")) {
        const std::string row = name.substr(4, name.find('-', 4) - 4);
        const Solver solver{Instance(test::caseSpec(name))};
        rows.insert(row);
        EXPECT_TRUE(std::ranges::any_of(allMethods(), [&](const Method& method) {
            return std::ranges::count(method.rows, row) > 0 &&
                   applicability(method, solver.analysis());
        })) << name;
    }
    EXPECT_EQ(rows.size(), 116U);
}

TEST(Catalogue, MethodsHaveDistinctIdsAndFullDescriptions) {
    for (const Method& method : allMethods()) {
        EXPECT_EQ(findMethod(method.id), &method) << method.id;
        for (const std::string_view text : {method.title, method.notation, method.conditions,
                                            method.complexity, method.citation}) {
            EXPECT_FALSE(text.empty()) << method.id;
        }
    }
}

TEST(Catalogue, EveryCaseGetsItsNotedOptimum) {
    for (const std::string& name : test::caseNames()) {
        SCOPED_TRACE(name);
        expectOnlyTruth(test::caseSpec(name), test::notedOptimum(name));
    }
}

TEST(Catalogue, NoMethodLiesOnANearMiss) {
    // With --gtest_shuffle, each run tries other changes.
    Random random(testing::UnitTest::GetInstance()->random_seed() *
                  static_cast<int>(GTEST_FLAG_GET(shuffle)));
    for (const std::string& name : test::caseNames("row-")) {
        for (int i = 0; i < 3; ++i) {
            InstanceSpec spec = test::caseSpec(name);
            changeOneThing(random, spec);
            if (!spec.objective.freeStart) {
                SCOPED_TRACE(writeInstanceJson(spec));
                expectOnlyTruth(spec, test::optimumByEnumeration(Instance(spec)));
            }
        }
    }
}

TEST(Catalogue, NoMethodLiesOnARandomCombination) {
    for (int seed = 0; seed < 300 && !HasFailure(); ++seed) {
        Random random(seed);
        const InstanceSpec spec = test::randomMix(random, seed % 5);
        SCOPED_TRACE(writeInstanceJson(spec));
        expectOnlyTruth(spec, test::optimumByEnumeration(Instance(spec)));
    }
}

} // namespace
} // namespace tempora
