#include "core/io/instance_json.h"
#include "core/search/exact/boxes/box_search.h"
#include "core/search/exact/boxes/box_timer.h"
#include "tests/core/search/harness.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace tempora::test {
namespace {

/// Effects in the start, with whatever makes the earlier of two states the worse at times.
InstanceSpec unordered(Random& random, int jobs) {
    const auto one = [&](std::initializer_list<const char*> choices) {
        return choices.begin()[random.below(static_cast<int>(choices.size()))];
    };
    const auto activity = [&] {
        const char* duration =
            one({"2", R"({"constant": 1, "rate": 0.2})", R"({"rate": "b"})",
                 R"j({"formula": "1 + sqrt(t)/2"})j", R"j({"formula": "max(1, 4 - t/3)"})j"});
        return fmt::format(
            R"({{"duration": {}{}}})", duration,
            one({"", R"(, "multiplier": "f")", R"(, "use": "required", "latest_start": 12)",
                 R"(, "earliest": 9, "latest_end": 25)", R"(, "jobs_before": [2, 3])",
                 R"(, "use": "required", "before_last_job": true)",
                 R"(, "effect": {"position": {"power": 0.4}, "factor": 0.5})"}));
    };
    const char* inStart = one(
        {R"("scaled": {"rate": 1, "power": -0.4})", R"("added": {"rate": "b"})",
         R"("added": {"rate": 1, "power": 0.5}, "scaled": {"rate": "b", "power": -1})",
         R"("scaled": {"rate": 0.001, "power": 1.3})", R"j("added": {"formula": "3/(1 + t)"})j"});
    const char* other = one({"", R"(, "position": {"power": "a"})",
                             R"(, "cumulative": {"rate": 0.1, "power": -0.5})",
                             R"(, "position": {"power": 0.2}, "cumulative": {"rate": 0.03})"});
    const char* machine =
        one({"", "", R"("downtime": {"periods": [[6, 8], [15, 20]], "resumable": true})",
             R"("downtime": {"periods": [[0, 1], [6, 8], [9, 10], [15, 20]]})",
             R"("downtime": {"work": 7, "rest": 1, "resumable": true})"});
    const char* objective =
        one({R"("makespan")", R"("weighted_completion")", R"("weighted_tardiness")",
             R"("max_lateness")", R"("late_jobs")", R"("combined", "makespan": 3, "power": 2)",
             R"("combined", "power": 0.5)", R"("max_cost", "cost": "weight*C")"});
    std::string activities;
    for (int count = random.below(jobs < 6 ? 3 : 2); count > 0; --count) {
        activities += (activities.empty() ? "" : ", ") + activity();
    }
    InstanceSpec spec =
        randomJobs(random, jobs,
                   fmt::format(R"({{"effect": {{{}{}}}, "machines": [{{{}}}], "activities": [{}],
                         "objective": {{"kind": {}}}}})",
                               inStart, other, machine, activities, objective),
                   0, 9);
    addWholeColumn(random, spec, "weight", 0, 5);
    addWholeColumn(random, spec, "due", 0, 5 * jobs);
    addWholeColumn(random, spec, "release", 0, random.chance(0.5) ? 0 : 3 * jobs);
    addRealColumn(random, spec, "a", -0.4, 0.3);
    addRealColumn(random, spec, "b", 0, 0.3);
    addRealColumn(random, spec, "f", 0.4, 1);
    spec.start = random.chance(0.2) ? 2 : 0;
    return spec;
}

InstanceSpec recurring(Random& random, int jobs) {
    InstanceSpec spec = unordered(random, jobs);
    const char* duration = random.chance(0.5) ? "1" : R"({"constant": 0.5, "rate": "b"})";
    const char* effect = random.chance(0.7) ? "" : R"(, "effect": {"added": {"rate": 0.1}})";
    const char* limit = random.chance(0.5) ? "latest_start" : "latest_end";
    const std::string model =
        fmt::format(R"({{"activities": [{{"use": "recurring", "duration": {}, "{}": {}{}}}]}})",
                    duration, limit, random.between(9, 20), effect);
    spec.activities = randomJobs(random, 1, model).activities;
    spec.machines[0].downtime = {};
    addWholeColumn(random, spec, "release", 0, 0);
    return spec;
}

struct Score {
    int tried = 0;
    int proved = 0;
};

/// Narrow graphs merge many states, so that the bounds decide.
void expectBoxesKeepOptimum(const Analysis& analysis, Score& score) {
    Arena probe(analysis);
    if (!exact::boxesApply(exact::Problem(analysis, probe.incumbent))) {
        return;
    }
    const Truth truth = truthOf(analysis.instance());
    for (const std::optional<Schedule>& start : {truth.runnerUp, {}}) {
        Arena arena(analysis, start);
        exact::Meter meter({});
        exact::Counts counts;
        const bool proved =
            searchBoxes(exact::Problem(analysis, arena.incumbent), meter, counts, 1);
        EXPECT_FALSE(exceeds(arena.incumbent.bound(), truth.optimum));
        if (proved) {
            expectSameValue(arena.incumbent.value(), truth.optimum);
        }
        ++score.tried;
        score.proved += proved ? 1 : 0;
    }
}

TEST(Boxes, MatchEnumerationOnMixes) {
    Score score;
    forSeeded(
        900, [](Random& random) { return oneMachineMix(random, random.between(1, 5)); },
        [&](const Analysis& analysis) { expectBoxesKeepOptimum(analysis, score); });
    EXPECT_GT(score.tried, 500);
    EXPECT_GT(score.proved, 0.95 * score.tried);
}

TEST(Boxes, MatchEnumerationWhereStatesHaveNoOrder) {
    Score score;
    forSeeded(
        500, [](Random& random) { return unordered(random, random.between(4, 6)); },
        [&](const Analysis& analysis) { expectBoxesKeepOptimum(analysis, score); });
    EXPECT_GT(score.tried, 900);
    EXPECT_GT(score.proved, 0.95 * score.tried);
}

TEST(Boxes, MatchEnumerationWithARecurringActivity) {
    const auto generate = [](Random& random) { return recurring(random, random.between(3, 5)); };
    Score score;
    forSeeded(300, generate,
              [&](const Analysis& analysis) { expectBoxesKeepOptimum(analysis, score); });
    EXPECT_GT(score.tried, 500);
    EXPECT_EQ(score.proved, score.tried);
}

TEST(Boxes, AgreeWithTheTreeOnLargerInstances) {
    int proved = 0;
    forSeeded(
        40,
        [](Random& random) {
            return random.chance(0.8) ? unordered(random, 9) : recurring(random, 6);
        },
        [&](const Analysis& analysis) {
            Arena arena(analysis);
            const exact::Problem problem(analysis, arena.incumbent);
            exact::Meter meter({.threads = 2});
            exact::Counts counts;
            if (exact::boxesApply(problem) && searchBoxes(problem, meter, counts)) {
                ++proved;
                expectSameValue(arena.incumbent.value(),
                                provedValue(analysis, {}, {.specialists = false}, 2));
            }
        });
    EXPECT_GT(proved, 34);
}

TEST(Boxes, ClaimNoProofWhenTheBudgetEnds) {
    Random random(5);
    const Analysis analysis{Instance(unordered(random, 11))};
    const double optimum = provedValue(analysis, {}, {}, 2);
    for (const exact::Budget& budget :
         {exact::Budget{.work = 5'000}, {.memory = 20'000}, {.deadline = Deadline(0)}}) {
        Arena arena(analysis);
        exact::Meter meter(budget);
        exact::Counts counts;
        EXPECT_FALSE(searchBoxes(exact::Problem(analysis, arena.incumbent), meter, counts));
        EXPECT_FALSE(exceeds(arena.incumbent.bound(), optimum));
    }
}

/// A true state, as a box of one point.
exact::Box pointOf(const MachineState& state) {
    return {interval::point(state.now),
            {},
            {},
            interval::point(state.cumulative),
            interval::point(state.groupJobs)};
}

// A search finds the optimum by luck even where its bounds are wrong, so this checks them alone.
TEST(Boxes, EncloseTheTimersEnds) {
    Random draws(1);
    const auto generate = [](Random& random) {
        InstanceSpec spec = unordered(random, 6);
        spec.activities.clear();
        return spec;
    };
    forSeeded(400, generate, [&](const Analysis& analysis) {
        Arena arena(analysis);
        const exact::Problem problem(analysis, arena.incumbent);
        const exact::BoxTimer timer(problem);
        std::vector<MachineState> states(4, problem.timers[0].initial(0));
        exact::Box box;
        box.fill({kInfinity, -kInfinity});
        const double spread = draws.chance(0.5) ? 20 : 1;
        const double base = draws.real(0, 16);
        for (MachineState& state : states) {
            state.now = base + draws.real(0, spread);
            state.cumulative = draws.real(0, spread);
            state.groupJobs = draws.below(6);
            std::ranges::transform(box, pointOf(state), box.begin(), interval::hull);
        }
        const exact::BoxTimer::Source from = timer.enter({}, box);
        for (const MachineState& state : states) {
            const JobId job = draws.below(6);
            const Time end =
                problem.timers[0].tryJob(state, job, analysis.instance().release()[job]).end;
            const auto encloses = [&](std::uint8_t crossed) {
                exact::BoxTimer::Image image;
                if (!timer.run(from, {Step::job(job), crossed}, image)) {
                    return false;
                }
                const exact::Affine& form = image[exact::kNow];
                double linear = form.plane.value;
                for (int i = 0; i < exact::kCoordinates; ++i) {
                    const double offset = pointOf(state)[i].least - exact::middleOf(box[i]);
                    linear +=
                        offset == 0 ? 0 : form.plane.rises[i] * offset / exact::radiusOf(box[i]);
                }
                return !exceeds(std::abs(end - linear), form.error) &&
                       !exceeds(form.range.least, end) && !exceeds(end, form.range.most);
            };
            EXPECT_TRUE(encloses(0) || encloses(1) || encloses(2))
                << "job " << job << " ends at " << end;
        }
    });
}

} // namespace
} // namespace tempora::test
