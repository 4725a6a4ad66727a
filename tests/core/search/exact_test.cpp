#include "core/io/instance_json.h"
#include "core/search/bounds/lower_bound.h"
#include "core/search/exact/states/sweep.h"
#include "core/solver/solver.h"
#include "tests/core/search/harness.h"
#include "tests/support/claims.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

namespace tempora::test {
namespace {

constexpr exact::Pruning kNoPruning{
    .bounds = false, .dominance = false, .symmetry = false, .specialists = false};

void expectProvesEnumeratedOptimum(const Analysis& analysis) {
    const Truth truth = truthOf(analysis.instance());
    expectSameValue(provedValue(analysis), truth.optimum);
    expectSameValue(provedValue(analysis, truth.runnerUp), truth.optimum);
    expectSameValue(provedValue(analysis, truth.runnerUp, {.specialists = false}), truth.optimum);
    EXPECT_FALSE(exceeds(bounds::lowerBound(analysis), truth.optimum))
        << bounds::lowerBound(analysis) << " is above " << truth.optimum;
}

TEST(ExactSearch, MatchesEnumerationOnMixes) {
    forSeeded(
        1200, [](Random& random) { return randomMix(random, random.between(1, 5)); },
        expectProvesEnumeratedOptimum);
}

TEST(ExactSearch, MatchesEnumerationOnDueWindows) {
    forSeeded(
        500, [](Random& random) { return dueWindowMix(random, random.between(2, 6)); },
        expectProvesEnumeratedOptimum);
}

// The bound gives open jobs no earliness cost, so its window must heed more than the two extreme
// jobs, even where all jobs have the same unit costs.
TEST(ExactSearch, BoundsAWindowWithCommonUnitCosts) {
    expectProvesEnumeratedOptimum(Analysis(Instance(readInstanceJson(R"({
        "jobs": [{"p": 0}, {"p": 6}, {"p": 6}, {"p": 8}, {"p": 5}],
        "machines": [{"downtime": {"periods": [[4, 6], [15, 20]], "resumable": true}}, {}],
        "precedence": [["J2", "J5"], ["J2", "J3"]],
        "objective": {"kind": "due_assignment", "aggregate": "peak", "earliness": 4, "tardiness": 2,
                      "width": 0.7}})"))));
}

// Small ranges give many ties, on which rules of precedence may go round in a circle.
TEST(ExactSearch, MatchesEnumerationOnPlainTardiness) {
    const auto generate = [](Random& random) {
        const int longest = random.between(2, 12);
        InstanceSpec spec =
            randomJobs(random, 7, R"({"objective": {"kind": "weighted_tardiness"}})", 0, longest);
        addWholeColumn(random, spec, "weight", 0, 3);
        addWholeColumn(random, spec, "due", 0, 3 * longest);
        spec.start = random.below(3);
        return spec;
    };
    forSeeded(150, generate, expectProvesEnumeratedOptimum);
}

TEST(ExactSearch, MatchesEnumerationOnPlainFlowShops) {
    const auto generate = [](Random& random) {
        InstanceSpec spec = randomJobs(random, 7, R"({"shop": "flow", "machines": 4})");
        makeUnrelated(random, spec, 0, 20);
        spec.start = random.below(3);
        return spec;
    };
    forSeeded(60, generate, expectProvesEnumeratedOptimum);
}

/// Small instances end before the search makes a relaxation, so this makes one itself.
void expectGuidedSweepFindsOptimum(const Analysis& analysis, int width, int& guided) {
    const Truth truth = truthOf(analysis.instance());
    Arena arena(analysis, truth.runnerUp);
    const exact::Problem problem(analysis, arena.incumbent);
    if (analysis.instance().sequenceCount() > 1 || !problem.costs.separable() ||
        (analysis.instance().isFlowShop() && analysis.has(Feature::Precedence))) {
        return;
    }
    const exact::StateSpace space(problem, 0);
    exact::Meter meter({});
    std::optional<exact::Relaxation> relaxation;
    std::optional<exact::FlowTables> flow;
    if (analysis.instance().isFlowShop()) {
        flow = exact::FlowTables::build(problem, meter);
    } else if (exact::Relaxation::applies(space)) {
        if (std::optional<exact::Diagram> diagram = buildDiagram(space, width, meter)) {
            relaxation.emplace(space, std::move(*diagram));
            relaxation->tighten(40, meter);
            EXPECT_FALSE(exceeds(relaxation->bound(), truth.optimum));
        }
    }
    std::optional<exact::SetTable> sets;
    if (exact::SetTable::applies(space, meter.budget())) {
        EXPECT_FALSE(exceeds(
            std::min(sets.emplace(space).findEarliest(meter, relaxation ? &*relaxation : nullptr),
                     arena.incumbent.value()),
            truth.optimum));
        if (problem.costs.isBottleneck()) {
            sets.reset();
        } else {
            sets->findCosts(meter);
            const double least = sets->ahead(0, analysis.instance().start());
            EXPECT_FALSE(exceeds(std::min(least, arena.incumbent.value()), truth.optimum));
        }
    }
    guided += relaxation || flow ? 1 : 0;
    exact::Counts counts;
    exact::Sweep sweep(space,
                       {.guides = {relaxation ? &*relaxation : nullptr, flow ? &*flow : nullptr,
                                   sets ? &*sets : nullptr}},
                       meter, counts);
    sweep.run([&](const exact::Label& /*label*/, exact::Sweep::Place place) {
        arena.incumbent.offer({{sweep.sequenceOf(place)}});
    });
    expectSameValue(arena.incumbent.value(), truth.optimum);
}

TEST(ExactSearch, RelaxationsKeepTheOptimum) {
    int guided = 0;
    for (const int width : {2, 30}) {
        forSeeded(
            400, [&](Random& random) { return oneMachineMix(random, width == 2 ? 5 : 4); },
            [&](const Analysis& analysis) {
                expectGuidedSweepFindsOptimum(analysis, width, guided);
            });
    }
    EXPECT_GT(guided, 600);
}

// An activity that ends earlier makes its group older by the time that a job is released or a
// downtime is over, so an earlier state is not always the better one.
TEST(ExactSearch, KeepsLaterStatesWhereAWaitAgesTheGroup) {
    const auto generate = [](Random& random) {
        const bool down = random.chance(0.4);
        const std::string machine =
            down ? R"({"downtime": {"periods": [[4, 6], [15, 20]]}})" : "{}";
        const std::string activity =
            random.chance(0.3) ? R"({"use": "recurring", "duration": 1, "latest_start": 14})"
                               : R"({"duration": {"constant": 1, "rate": 0.1}, "count": 2})";
        InstanceSpec spec = randomJobs(random, 4,
                                       R"({"effect": {"added": {"rate": "b"}}, "machines": [)" +
                                           machine + R"(], "activities": [)" + activity + "]}",
                                       0, 9);
        addRealColumn(random, spec, "b", 0, 0.5);
        addWholeColumn(random, spec, "release", 0, down ? 0 : 20);
        return spec;
    };
    int guided = 0;
    forSeeded(300, generate, [&](const Analysis& analysis) {
        expectGuidedSweepFindsOptimum(analysis, 2, guided);
    });
    EXPECT_GT(guided, 50);
}

TEST(ExactSearch, TablesOverSetsKeepTheOptimum) {
    int guided = 0;
    const auto generate = [](Random& random) {
        InstanceSpec spec = oneMachineMix(random, 7);
        spec.activities.clear();
        spec.machines[0].downtime = {};
        return spec;
    };
    forSeeded(250, generate, [&](const Analysis& analysis) {
        expectGuidedSweepFindsOptimum(analysis, 8, guided);
    });
    EXPECT_GT(guided, 200);
}

TEST(ExactSearch, FlowTablesKeepTheOptimum) {
    int guided = 0;
    const auto generate = [](Random& random) {
        InstanceSpec spec;
        while (spec.shop != Shop::Flow) {
            spec = randomMix(random, 6);
        }
        return spec;
    };
    forSeeded(250, generate, [&](const Analysis& analysis) {
        expectGuidedSweepFindsOptimum(analysis, 0, guided);
    });
    EXPECT_GT(guided, 80);
}

/// Roughly, how many partial schedules a search with no pruning extends.
double plainEffort(const InstanceSpec& spec) {
    const Instance instance(spec);
    int steps = instance.jobCount() + instance.sequenceCount() - 1;
    for (const Activity& activity : instance.activities()) {
        steps += activity.count;
    }
    const bool plainCosts = instance.objective().kind != ObjectiveKind::DueAssignment;
    return std::tgamma(steps + 1) * (plainCosts ? 1 : 5) * (instance.isFlowShop() ? 2 : 1);
}

TEST(ExactSearch, AgreesWithItselfWithoutPruningOnLargerMixes) {
    for (const auto& [jobs, count, effort] : {std::tuple(8, 30, 4e5), {9, 10, 8e5}, {10, 2, 4e6}}) {
        const auto generate = [jobs = jobs, effort = effort](Random& random) {
            InstanceSpec spec = randomMix(random, jobs);
            while (plainEffort(spec) > effort) {
                spec = randomMix(random, jobs);
            }
            return spec;
        };
        forSeeded(count, generate, [](const Analysis& analysis) {
            expectSameValue(provedValue(analysis, {}, {}, 2),
                            provedValue(analysis, {}, kNoPruning));
        });
    }
}

// At these sizes a search with no pruning is out of reach, but the tree and the engines share none
// of their dominance and few of their bounds.
TEST(ExactSearch, EnginesAgreeWithTheTree) {
    const auto check = [](const Analysis& analysis) {
        Arena arena(analysis);
        exact::Prover tree(analysis, arena.incumbent, {.specialists = false});
        tree.run({.work = 1'000'000});
        const double proved = provedValue(analysis, arena.incumbent.schedule(), {}, 2);
        EXPECT_FALSE(exceeds(bounds::lowerBound(analysis), proved));
        expectSameValue(provedValue(analysis), tree.sawAll() ? arena.incumbent.value() : proved);
    };
    forSeeded(25, [](Random& random) { return oneMachineMix(random, 10); }, check);
}

InstanceSpec hardInstance(int jobs) {
    Random random(3);
    InstanceSpec spec = randomJobs(random, jobs, R"({"objective": {"kind": "weighted_completion"},
        "effect": {"position": {"power": "a"}, "cumulative": {"rate": 0.01, "of": "weight"}}})",
                                   1, 100);
    addWholeColumn(random, spec, "weight", 1, 10);
    addWholeColumn(random, spec, "release", 0, 20 * jobs);
    addRealColumn(random, spec, "a", -0.3, 0.1);
    return spec;
}

TEST(ExactSearch, ClaimsNoProofWhenItsBudgetEnds) {
    const Analysis analysis{Instance(hardInstance(18))};
    const double optimum = provedValue(analysis, {}, {}, 2);
    for (const exact::Budget& budget :
         {exact::Budget{.work = 20'000}, {.memory = 2'000}, {.deadline = Deadline(0)}}) {
        Arena arena(analysis);
        exact::Prover prover(analysis, arena.incumbent);
        prover.run(budget);
        EXPECT_FALSE(prover.sawAll());
        EXPECT_FALSE(arena.incumbent.proved());
        EXPECT_FALSE(exceeds(arena.incumbent.bound(), optimum));
    }
}

TEST(ExactSearch, RecordsItsCountsAsSteps) {
    const Result result = solveBy("search", hardInstance(8), {.recordSteps = true});
    EXPECT_EQ(result.status, Status::Optimal);
    EXPECT_TRUE(std::ranges::any_of(result.steps, [](const TraceStep& step) {
        const auto* table = std::get_if<TablePicture>(&step.picture);
        return table != nullptr && table->rows[0] == "extended" && table->cells[0] >= 8;
    }));
    EXPECT_THAT(result.explanation, testing::HasSubstr("dynamic programming"));
}

TEST(ExactSearch, StopsWithAScheduleAndABound) {
    std::atomic<bool> stop = false;
    const Result result =
        solveBy("search", hardInstance(150),
                {.timeLimit = 600, .stop = &stop, .onProgress = [&](const Progress& news) {
                     stop = stop || news.bound > 0.0;
                 }});
    EXPECT_EQ(result.status, Status::Feasible);
    EXPECT_GT(result.bound, 0.0);
    EXPECT_LT(result.bound, result.value());
}

} // namespace
} // namespace tempora::test
