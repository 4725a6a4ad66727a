#include "core/io/instance_json.h"
#include "core/model/input_error.h"
#include "core/study/report.h"
#include "core/study/table.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;
using Finding = Counterexample::Finding;

constexpr double kAmple = 600;

/// So that a busy machine changes no result.
StudyControl patient() {
    return {{.timeLimit = kAmple}};
}

double optimumOf(const InstanceSpec& spec) {
    return test::optimumByEnumeration(Instance(spec));
}

double valueBy(std::string_view rule, const InstanceSpec& spec) {
    return test::solveBy(rule, spec).value();
}

InstanceSpec ageing(double power) {
    InstanceSpec spec = test::caseSpec("07-v-shape");
    spec.effect.position->value = {power};
    return spec;
}

TEST(Sweep, MatchesSeparateSolves) {
    const Sweep result = sweep(ageing(1), {"effect.position.power", -1, 5, 13});
    ASSERT_EQ(result.points.size(), 13);
    for (int i = 0; i < 13; ++i) {
        const SweepPoint& point = result.points[i];
        const InstanceSpec spec = ageing(-1 + 0.5 * i);
        EXPECT_EQ(point.x, -1 + 0.5 * i);
        EXPECT_EQ(point.spt, valueBy("spt", spec));
        EXPECT_EQ(point.lpt, valueBy("lpt", spec));
        EXPECT_NEAR(*point.best / optimumOf(spec), 1, 1e-12);
        EXPECT_EQ(point.status, Status::Optimal);
    }
}

// Strusevich and Rustogi (2017), Lemma 7.1 and Example 7.2.
TEST(Sweep, FindsTheThresholdsOfPolynomialAgeing) {
    const double threshold = std::log2(7.0 / 6);
    const Sweep result = sweep(ageing(1), {"effect.position.power", 0, 5, 501});
    std::vector<double> changes;
    for (const SweepPoint& point : result.points) {
        EXPECT_EQ(point.sptOptimal, point.x < threshold) << point.x;
        EXPECT_EQ(point.lptOptimal, point.x > 1 / threshold) << point.x;
        if (point.orderChanged) {
            changes.push_back(point.x);
        }
    }
    EXPECT_EQ(changes.front(), 0.23);
    EXPECT_EQ(changes.back(), 4.5);
}

TEST(Sweep, VariesMachinesAndJobsAsAMap) {
    const InstanceSpec spec = test::caseSpec("01-lpt-worst-case");
    const Sweep map = sweep(spec, {"machines", 1, 3, 9}, SweepAxis{"jobs.2.p", 1, 4, 4}, patient());
    ASSERT_EQ(map.points.size(), 3 * 4);
    for (const SweepPoint& point : map.points) {
        InstanceSpec changed = spec;
        changed.machines.resize(static_cast<std::size_t>(point.x));
        changed.jobs.edit("p").setNumber(2, point.y);
        EXPECT_EQ(specAt(spec, map, point), changed);
        EXPECT_EQ(point.best, optimumOf(changed));
        EXPECT_EQ(point.betterRule() == BetterRule::Lpt,
                  valueBy("lpt", changed) < valueBy("spt", changed));
    }
}

TEST(Sweep, MarksInvalidPointsAndRefusesAWhollyInvalidRange) {
    const Sweep result = sweep(ageing(1), {"jobs.0.p", -1, 1, 3});
    EXPECT_EQ(result.points[0].statusName(), "invalid");
    EXPECT_THAT(result.points[0].error, HasSubstr("jobs.0.p"));
    EXPECT_EQ(result.points[2].best, 290);
    EXPECT_THROW(sweep(ageing(1), {"jobs.0.p", -2, -1, 3}), InputError);
    EXPECT_THROW(sweep(ageing(1), {"jobs.0.p", 1, 2, 1}), InputError);
    EXPECT_THROW(sweep(ageing(1), {"start"}, SweepAxis{"start"}), InputError);
}

/// One thread, which stops after so many tasks.
StudyControl stoppingAfter(std::int64_t tasks, std::atomic<bool>& stop) {
    return {{.timeLimit = kAmple, .threads = 1, .stop = &stop},
            [tasks, &stop](std::int64_t done, std::int64_t) { stop = done >= tasks; }};
}

TEST(Sweep, KeepsItsFinishedPointsWhenStopped) {
    std::atomic<bool> stop = false;
    const Sweep result = sweep(ageing(1), {"start", 0, 9, 10}, {}, stoppingAfter(4, stop));
    EXPECT_FALSE(result.complete);
    EXPECT_EQ(result.points.size(), 4);
}

TEST(Experiment, MeasuresGapsAgainstEnumeratedOptima) {
    const InstanceSpec model = ageing(0.8);
    const Experiment result = experiment(model, {.sizes = {3, 6}, .runs = 12}, patient());
    ASSERT_EQ(result.rows.size(), 6);
    for (const ExperimentRow& row : result.rows) {
        double sum = 0;
        double most = 0;
        int optimal = 0;
        const auto gapOn = [&](const InstanceSpec& spec) {
            return row.method == kBestMethod ? 0 : valueBy(row.method, spec) / optimumOf(spec) - 1;
        };
        for (int run = 0; run < 12; ++run) {
            const double gap = gapOn(
                generate(model, {.jobs = row.jobs, .seed = study::seedFor(1, row.jobs, run)}));
            sum += gap;
            most = std::max(most, gap);
            optimal += gap < 1e-9 ? 1 : 0;
        }
        EXPECT_NEAR(*row.meanGap, sum / 12, 1e-9);
        EXPECT_NEAR(*row.maxGap, most, 1e-9);
        EXPECT_DOUBLE_EQ(row.optimalShare, optimal / 12.0);
        EXPECT_NEAR(gapOn(worstInstance(model, result, row)), most, 1e-9);
        EXPECT_TRUE(row.againstOptimum());
    }
    EXPECT_GT(*result.rows[3].maxGap, 0.01);
}

TEST(Experiment, DoesNotDependOnTheThreads) {
    const auto gaps = [](int threads) {
        return experiment(ageing(1), {.sizes = {15}}, {{.timeLimit = kAmple, .threads = threads}})
            .rows[0]
            .gaps;
    };
    EXPECT_EQ(gaps(1), gaps(3));
}

TEST(Experiment, SaysWhenTheOptimumIsNotProved) {
    const InstanceSpec model = readModelJson(
        R"({"machines": 3, "effect": {"position": {"power": 0.3}},
            "objective": {"kind": "weighted_completion"}})");
    const Experiment result = experiment(model, {.sizes = {60}, .runs = 2}, {{.timeLimit = 0.01}});
    EXPECT_FALSE(result.rows[0].againstOptimum());
    EXPECT_EQ(result.rows[2].optimalShare, 0);
    EXPECT_THAT(tableOf(result).latex(), HasSubstr("60* & SPT"));
    EXPECT_THAT(result.caption(), HasSubstr("the best value found"));
    EXPECT_THAT(writeExperiment(result, DataFormat::Csv), HasSubstr("best found"));
}

TEST(Experiment, KeepsItsFinishedRunsWhenStopped) {
    std::atomic<bool> stop = false;
    const Experiment result = experiment(
        ageing(1), {.sizes = {4, 5, 6}, .runs = 5, .methods = {"spt"}}, stoppingAfter(7, stop));
    ASSERT_EQ(result.rows.size(), 2);
    EXPECT_EQ(result.rows[0].runs, 5);
    EXPECT_EQ(result.rows[1].runs, 2);
    EXPECT_THAT(result.caption(), HasSubstr("stopped"));
}

Counterexample hunt(const InstanceSpec& model, const std::string& rule, bool worst = false) {
    return findCounterexample(model, {.rule = rule, .worst = worst}, patient());
}

void expectIsCounterexample(const Counterexample& found, const std::string& rule) {
    ASSERT_EQ(found.finding, Finding::Found) << found.explanation;
    SCOPED_TRACE(writeInstanceJson(found.instance));
    ASSERT_LE(found.instance.jobs.size(), 8);
    const double optimum = optimumOf(found.instance);
    EXPECT_NEAR(found.optimum, optimum, 1e-9 * std::abs(optimum));
    EXPECT_EQ(found.ruleValue, valueBy(rule, found.instance));
    EXPECT_GT(found.ruleValue, optimum + 1e-6 * std::abs(optimum));
}

TEST(Counterexample, IsOneByEnumerationAndKeepsTheModel) {
    for (const char* name : {"07-v-shape", "07-lemma-3", "07-example-1-total", "08-example-1",
                             "13-example-1", "16-example-1", "row-1.d", "row-11.a", "row-date.a",
                             "cost-example-1", "window-example-1", "04-wspt-two-machines"}) {
        int found = 0;
        for (const char* rule : {"spt", "lpt"}) {
            SCOPED_TRACE(std::string(name) + " " + rule);
            const InstanceSpec model = test::caseSpec(name);
            const Counterexample result = hunt(model, rule);
            if (result.finding == Finding::Found) {
                ++found;
                expectIsCounterexample(result, rule);
                EXPECT_TRUE(result.instance.effect == model.effect &&
                            result.instance.machines == model.machines &&
                            result.instance.objective == model.objective);
            }
        }
        EXPECT_GT(found, 0) << name;
    }
}

TEST(Counterexample, ShrinksToTheSmallestCase) {
    const Counterexample found =
        hunt(readModelJson(R"({"objective": {"kind": "total_completion"}})"), "lpt");
    EXPECT_THAT(found.instance.jobs.find("p")->numbers(), testing::UnorderedElementsAre(1, 2));
}

// Graham (1969): the ratio is at most 4/3 − 1/(3m), and reaches it.
TEST(Counterexample, FindsTheWorstCaseOfLptOnTwoMachines) {
    const Counterexample found = hunt(readModelJson(R"({"machines": 2})"), "lpt", true);
    expectIsCounterexample(found, "lpt");
    EXPECT_GE(found.ratio, 1.16);
    EXPECT_LE(found.ratio, 7.0 / 6 + 1e-12);
    EXPECT_EQ(found.instance.jobs.size(), 5);
}

TEST(Counterexample, IsRuledOutOnlyByATheorem) {
    const Counterexample learning = hunt(ageing(-0.3), "spt");
    EXPECT_EQ(learning.finding, Finding::RuledOut);
    EXPECT_THAT(learning.explanation, HasSubstr("theorem"));
    // By Lemma 7.1 SPT is optimal here up to 1443 jobs, and no further.
    EXPECT_NE(hunt(ageing(0.001), "spt").finding, Finding::RuledOut);
    const Counterexample hurried = findCounterexample(ageing(-0.3), {}, {{.timeLimit = 0}});
    EXPECT_EQ(hurried.finding, Finding::NoneFound);
    EXPECT_THAT(writeNoCounterexampleJson(hurried), HasSubstr(R"("reason": "search")"));
    EXPECT_EQ(hunt(ageing(1), solve(Instance(ageing(1))).method).finding, Finding::RuledOut);
    EXPECT_THAT([] { hunt({}, "sptt"); }, ThrowsMessage<InputError>(HasSubstr("\"spt\"")));
}

TEST(Exercises, DifferAndBeatBothRules) {
    for (const char* name : {"07-v-shape", "01-lpt-worst-case"}) {
        const std::vector<Exercise> made =
            makeExercises(test::caseSpec(name), {.count = 4}, patient());
        ASSERT_EQ(made.size(), 4);
        for (const Exercise& exercise : made) {
            const InstanceSpec& spec = exercise.solution.instance().spec();
            const double optimum = optimumOf(spec);
            EXPECT_NEAR(exercise.solution.best().value(), optimum, 1e-9 * optimum);
            EXPECT_GT(std::min(valueBy("spt", spec), valueBy("lpt", spec)), optimum + 1e-6);
            EXPECT_EQ(std::ranges::count_if(made,
                                            [&](const Exercise& other) {
                                                return other.solution.instance().spec().jobs ==
                                                       spec.jobs;
                                            }),
                      1);
        }
    }
}

TEST(Exercises, FollowTheSeedAndSayWhereARuleCannotLose) {
    const auto sheet = [](std::uint64_t seed) {
        return writeExercises(makeExercises(ageing(1), {.count = 2, .seed = seed}, patient()),
                              DataFormat::Json);
    };
    EXPECT_EQ(sheet(3), sheet(3));
    EXPECT_NE(sheet(3), sheet(4));
    const ExerciseSettings settings{.count = 3};
    EXPECT_EQ(describeExercises(makeExercises(ageing(-0.3), settings, patient()), settings),
              "3 exercises. By a theorem, SPT is optimal in each. The optimum beats LPT in each.");
}

} // namespace
} // namespace tempora
