#include "tests/core/search/harness.h"

#include "core/io/instance_json.h"
#include "core/solver/solver.h"
#include "core/timing/evaluator.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace tempora::test {

void forSeeded(int count, const Generator& generate,
               const std::function<void(const Analysis&)>& check) {
    for (int seed = 0; seed < count; ++seed) {
        Random random(seed + 100'000 * static_cast<std::uint64_t>(GTEST_FLAG_GET(random_seed)));
        const InstanceSpec spec = generate(random);
        const Solver solver{Instance(spec)};
        check(solver.analysis());
        if (testing::Test::HasFailure()) {
            FAIL() << "Seed " << seed << ":\n" << writeInstanceJson(spec);
        }
    }
}

Truth truthOf(const Instance& instance) {
    Evaluator evaluator(instance);
    Truth truth;
    std::optional<Schedule> best;
    double second = kInfinity;
    forEachSchedule(instance, [&](const Schedule& schedule) {
        const double value = evaluator.value(schedule);
        if (nearlyEqual(value, truth.optimum)) {
            return;
        }
        if (value < truth.optimum) {
            second = std::exchange(truth.optimum, value);
            truth.runnerUp = std::exchange(best, schedule);
        } else if (value < second) {
            second = value;
            truth.runnerUp = schedule;
        }
    });
    return truth;
}

Arena::Arena(const Analysis& analysis, const std::optional<Schedule>& start)
    : incumbent(analysis.instance(), context) {
    if (start) {
        incumbent.offer(*start);
    }
}

double provedValue(const Analysis& analysis, const std::optional<Schedule>& start,
                   exact::Pruning pruning, int threads) {
    Arena arena(analysis, start);
    exact::Prover prover(analysis, arena.incumbent, pruning);
    prover.run({.threads = threads});
    EXPECT_TRUE(prover.sawAll()) << prover.engine();
    return arena.incumbent.value();
}

void expectSameValue(double found, double optimum) {
    EXPECT_TRUE(nearlyEqual(found, optimum)) << fmt::format("{} is not {}", found, optimum);
}

InstanceSpec oneMachineMix(Random& random, int jobs) {
    for (;;) {
        InstanceSpec spec = randomMix(random, jobs);
        if (spec.machines.size() == 1 &&
            Instance(spec).objective().kind != ObjectiveKind::DueAssignment) {
            if (random.chance(0.25)) {
                addWholeColumn(random, spec, "release", 0, 4 * jobs);
            }
            return spec;
        }
    }
}

InstanceSpec dueWindowMix(Random& random, int jobs) {
    const auto one = [&](std::initializer_list<const char*> choices) {
        return choices.begin()[random.below(static_cast<int>(choices.size()))];
    };
    const char* effect = one({"", "", "", R"("factor": 0.37)", R"("position": {"power": -0.3})",
                              R"("added": {"rate": "b"})", R"("scaled": {"rate": -0.01})",
                              R"("cumulative": {"rate": "b"})"});
    const char* window =
        one({"", R"(,"size": 0)", R"(,"size": 7)", R"(,"from": 17)", R"(,"from": 15, "size": 4)",
             R"(,"from": 25, "size": 0, "free_start": true)",
             R"(,"from": 60, "size": 6, "free_start": true)"});
    const char* aggregate = one({"sum", "sum", "max", "peak"});
    const char* slack = one({"0", "0", "1", "0.5", "2"});
    const char* position = one({"0", "0.5", "2"});
    const char* width = one({"0.7", "1", "3"});
    InstanceSpec spec = randomJobs(
        random, jobs,
        fmt::format(
            R"({{"effect": {{{}}}, "objective": {{"kind": "due_assignment", "aggregate": "{}",
            "earliness": "early", "tardiness": "tardy", "slack": {}, "position": {}, "width": {}{}}}}})",
            effect, aggregate, slack, position, width, window),
        0, 12);
    addWholeColumn(random, spec, "early", 0, 6);
    addWholeColumn(random, spec, "tardy", 0, 8);
    addRealColumn(random, spec, "b", 0, 0.2);
    if (random.chance(0.15)) {
        addRandomArcs(random, spec, 3);
    }
    if (random.chance(0.1) && !spec.objective.freeStart) {
        addWholeColumn(random, spec, "release", 0, 3 * jobs);
    }
    spec.start = random.chance(0.2) ? 2 : 0;
    return spec;
}

} // namespace tempora::test
