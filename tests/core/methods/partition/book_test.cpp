#include "core/methods/partition/partition_methods.h"
#include "core/solver/epsilon_curve.h"
#include "core/solver/method_list.h"
#include "core/timing/evaluator.h"
#include "tests/core/methods/partition/problems.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

namespace tempora::test {
namespace {

double valueOf(const std::string& name, std::vector<std::string> steps) {
    const Instance instance(caseSpec(name));
    return Evaluator(instance).value(instance.resolve({"", {std::move(steps)}}));
}

TEST(CatalogueRows, All116AreNamedAndEachAppliesToItsCases) {
    std::set<std::string_view> rows;
    for (const Method& method : allMethods()) {
        rows.insert(method.rows.begin(), method.rows.end());
    }
    EXPECT_EQ(rows.size(), 116U);
    for (const std::string_view row : rows) {
        const std::vector<std::string> names = caseNames("row-" + std::string(row));
        EXPECT_FALSE(names.empty()) << row;
        for (const std::string& name : names) {
            const Solver solver{Instance(caseSpec(name))};
            EXPECT_TRUE(std::ranges::any_of(allMethods(), [&](const Method& method) {
                return std::ranges::count(method.rows, row) > 0 &&
                       applicability(method, solver.analysis());
            })) << name;
        }
    }
}

TEST(PartitionCases, EveryMethodThatAppliesClaimsTheTruthAndShowsItsSteps) {
    const std::vector<Method> methods = partitionMethods();
    std::set<std::string_view> run;
    for (const std::string& name : caseNames()) {
        SCOPED_TRACE(name);
        const Solver solver{Instance(caseSpec(name))};
        for (const Method& method : methods) {
            if (applicability(method, solver.analysis())) {
                const Result result = solver.by(method, {.recordSteps = true});
                expectTrueClaims(result, notedOptimum(name));
                EXPECT_GE(result.steps.size(), 2U) << method.id;
                run.insert(method.id);
            }
        }
    }
    EXPECT_EQ(run.size(), methods.size());
}

TEST(PartitionExamples, TheSolverProvesTheBooksOptima) {
    const std::pair<const char*, double> examples[] = {
        {"01-lpt-worst-case", 6},   {"04-wspt-two-machines", 34},
        {"13-example-1", 44},       {"11-deteriorating-makespan", 19.3},
        {"13-crossover", 27},       {"13-crossover-by-load", 16345},
        {"13-wspt-unbounded", 222}, {"13-wspt-unbounded-resumable", 222},
        {"14-list-tight", 44},      {"14-service-first", 13},
        {"14-spt-tight", 706},      {"19-even-split", 35}};
    for (const auto& [name, optimum] : examples) {
        const Result result = solve(Instance(caseSpec(name)));
        EXPECT_EQ(result.status, Status::Optimal) << name;
        EXPECT_NEAR(result.value(), optimum, 1e-9) << name;
    }
}

TEST(PartitionExamples, TheRulesReachTheBooksWorstCases) {
    EXPECT_EQ(solveBy("shifts-first-fit", caseSpec("13-example-1")).value(), 67);
    EXPECT_EQ(solveBy("stop-spt", caseSpec("14-spt-tight")).value(), 901);
    EXPECT_EQ(valueOf("13-wspt-unbounded", {"J1", "J2"}), 1221);
    EXPECT_EQ(solveBy("break-cover", caseSpec("13-wspt-unbounded")).value(), 222);
    EXPECT_EQ(valueOf("14-list-tight", {"J1", "J2", "Service", "J3", "J4", "Service", "J5"}), 64);
}

TEST(PartitionExamples, ThePrintedAlgorithmsLoseWhereTheyAreCorrected) {
    EXPECT_EQ(valueOf("13-crossover", {"J2", "J1", "J3"}), 30);
    EXPECT_EQ(solveBy("pause-table", caseSpec("13-crossover")).value(), 27);
    EXPECT_EQ(valueOf("14-service-first", {"J1", "Service", "J2", "J3"}), 16);
    EXPECT_EQ(solveBy("service-spt", caseSpec("14-service-first")).value(), 13);
}

TEST(PartitionDispatch, TimesInAFinerUnitGetTheExactMethod) {
    Random random(5);
    InstanceSpec spec =
        randomJobs(random, 300, R"({"machines": 2, "objective": {"kind": "weighted_completion"}})");
    addWholeColumn(random, spec, "weight", 1, 9);
    const double whole = solveBy("half-product-table", spec).value();
    Column& p = spec.jobs.edit("p");
    for (int job = 0; job < spec.jobs.size(); ++job) {
        p.setNumber(job, p.number(job) * 0.75);
    }
    const Result result = solve(Instance(spec));
    EXPECT_EQ(result.status, Status::Optimal);
    EXPECT_EQ(result.method, "half-product-table");
    EXPECT_DOUBLE_EQ(result.value(), 0.75 * whole);
}

TEST(PartitionDispatch, HugeTimesGetTheSchemeAndNoHugeTable) {
    Random random(6);
    InstanceSpec spec = randomJobs(random, 300, R"({"objective": {"kind": "weighted_completion"},
        "machines": [{"downtime": {"periods": [[7e10, 8e10]]}}]})",
                                   1, 1'000'000'000);
    addWholeColumn(random, spec, "weight", 1, 100);
    const Result result = solve(Instance(spec), {.memoryLimit = 100 << 20});
    if (result.status != Status::Optimal) {
        EXPECT_EQ(result.ratio, 1.1);
    }
    EXPECT_EQ(result.method, "break-fptas");
}

TEST(PartitionDispatch, ARunThatIsCutShortClaimsOnlyItsBound) {
    const std::atomic<bool> stop = true;
    Random random(7);
    const InstanceSpec spec = randomProblem(
        random, {Setting::Pause, ObjectiveKind::WeightedCompletion}, 400, Figures::Real);
    const Result full = solveBy("pause-fptas", spec, {.epsilon = 0.1});
    for (const Options& options :
         {Options{.epsilon = 1e-7, .stop = &stop}, Options{.epsilon = 1e-7, .memoryLimit = 1000}}) {
        const Result cut = solveBy("pause-fptas", spec, options);
        ASSERT_EQ(cut.status, Status::Approximate);
        EXPECT_LE(*cut.bound, full.value());
        EXPECT_NEAR(*cut.ratio, cut.value() / *cut.bound, 1e-12);
    }
}

/// A hundred thousand shifts, each filled to the edge of the tolerance, meet the clock's rounding.
TEST(PartitionMethods, FirstFitSurvivesRoundingLateOnTheClock) {
    Random random(8);
    InstanceSpec spec = randomJobs(random, 300'000, R"({"activities":
        [{"use": "recurring", "duration": 6000, "latest_start": 160}]})");
    addRealColumn(random, spec, "p", 1, 100);
    EXPECT_EQ(solveBy("shifts-first-fit", spec).status, Status::Approximate);
}

TEST(EpsilonCurve, KeepsEachErrorWithinItsGuarantee) {
    const Solver solver{Instance(caseSpec("row-4.c"))};
    int news = 0;
    const EpsilonCurve curve =
        epsilonCurve(solver, solver.best(), {}, [&](const EpsilonCurve&) { ++news; });
    ASSERT_NE(curve.method, nullptr);
    EXPECT_TRUE(curve.againstOptimum);
    EXPECT_NEAR(curve.reference, notedOptimum("row-4.c"), 1e-6);
    ASSERT_EQ(curve.points.size(), 10U);
    EXPECT_EQ(news, 10);
    for (const EpsilonPoint& point : curve.points) {
        EXPECT_NEAR(*point.error, point.value / curve.reference - 1, 1e-8);
        EXPECT_LE(*point.error, point.guarantee);
    }
}

TEST(EpsilonCurve, IsEmptyWithoutAScheme) {
    const Solver solver{Instance(caseSpec("row-2.a"))};
    const EpsilonCurve curve = epsilonCurve(solver, solver.best());
    EXPECT_EQ(curve.method, nullptr);
    EXPECT_TRUE(curve.points.empty());
}

} // namespace
} // namespace tempora::test
