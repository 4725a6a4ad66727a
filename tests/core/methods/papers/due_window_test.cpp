#include "tests/core/methods/papers/instances.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace tempora::test {
namespace {

InstanceSpec windowJobs(Random& random, int count) {
    InstanceSpec spec = shiftedJobs(random, count);
    setDueObjective(random, spec, Aggregate::Max);
    if (random.chance(0.8)) {
        spec.effect.scaled = {.rate = Value{random.real(-0.045, 0.03)}};
    }
    if (random.chance(0.5)) {
        spec.objective.from = random.below(60);
    }
    if (random.chance(0.5)) {
        spec.objective.size = random.below(30);
    }
    spec.objective.freeStart = spec.objective.from && spec.objective.size && random.chance(0.7);
    return spec;
}

/// The paper's Algorithms 1 to 4 in closed form, as corrected.
double closedForm(const InstanceSpec& spec) {
    const Instance instance(spec);
    const DueAssignment& due = instance.objective().due;
    const double alpha = due.earliness[0];
    const double beta = due.tardiness[0];
    const double b = spec.effect.scaled ? std::get<double>(spec.effect.scaled->rate->common) : 0;
    const double longest = instance.machine(0).p.most() / instance.machine(0).speed;
    double product = 1;
    double fromZero = 0;
    for (const JobId job : instance.jobIds()) {
        product *= 1 + b * instance.machine(0).baseTime(job);
        fromZero += instance.machine(0).baseTime(job) * (1 + b * fromZero);
    }
    double start = spec.start;
    if (due.freeStart) {
        const double meeting =
            (alpha * (*due.from - longest) + beta * (*due.from + *due.size - fromZero)) /
            (alpha * (1 + b * longest) + beta * product);
        start = std::clamp(meeting, start, b < 0 ? -1 / b : kInfinity);
    }
    const double first = longest + start * (1 + b * longest);
    const double last = fromZero + start * product;
    const auto cost = [&](double q, double size) {
        return std::max({0.0, alpha * (q - first), beta * (last - q - size)}) + due.position * q +
               due.width * size;
    };
    const auto balanced = [&](double size) {
        return (alpha * first + beta * (last - size)) / (alpha + beta);
    };
    if (due.from && due.size) {
        return cost(*due.from, *due.size);
    }
    if (due.size) {
        return cost(due.position >= beta
                        ? 0
                        : std::max(0.0, std::min(last - *due.size, balanced(*due.size))),
                    *due.size);
    }
    if (due.from) {
        const double tolerated = alpha / beta * std::max(0.0, *due.from - first);
        return cost(*due.from, due.width >= beta ? 0 : std::max(0.0, last - *due.from - tolerated));
    }
    return std::min({cost(0, 0), cost(0, last), cost(first, last - first), cost(balanced(0), 0)});
}

TEST(MinmaxWindow, MatchesEnumeration) {
    expectMatchesEnumeration(
        "minmax-window", [](Random& random) { return windowJobs(random, random.between(1, 5)); },
        200);
}

TEST(MinmaxWindow, MatchesTheCorrectedClosedForms) {
    Random random(1);
    for (int round = 0; round < 300; ++round) {
        SCOPED_TRACE(round);
        InstanceSpec spec = windowJobs(random, random.between(1, 12));
        spec.objective.earliness = Value{random.real(1, 9)};
        spec.objective.tardiness = Value{random.real(1, 9)};
        expectProves("minmax-window", spec, closedForm(spec));
    }
}

/// The examples' unit costs, with p = 4, 2 and θ = 0.1.
InstanceSpec twoJobs(double from, std::optional<double> size) {
    InstanceSpec spec = caseSpec("window-example-1");
    spec.jobs = {};
    spec.jobs.setNumbers("p", Numbers{4, 2});
    spec.effect.scaled->rate = Value{-0.1};
    spec.objective.from = from;
    spec.objective.size = size;
    spec.objective.freeStart = size.has_value();
    return spec;
}

TEST(MinmaxWindow, GivesTheTrueValuesWhereThePapersFormulasFail) {
    expectProves("minmax-window", twoJobs(1, 9), 38);
    expectProves("minmax-window", twoJobs(12, 1), 34);
    EXPECT_NEAR(solveBy("minmax-window", twoJobs(12, 1)).timetable->start, 10, 1e-6);
    InstanceSpec dearWidth = twoJobs(8, std::nullopt);
    dearWidth.objective.width = 6;
    expectProves("minmax-window", dearWidth, 28);

    InstanceSpec wide = caseSpec("window-example-2");
    wide.objective.size = 20;
    EXPECT_NEAR(solveBy("minmax-window", wide).value(), 106.1373, 5e-5);

    InstanceSpec late = caseSpec("window-example-3");
    EXPECT_NEAR(solveBy("minmax-window", late).timetable->due->size, 17.0687, 5e-5);
    late.objective.from = 30;
    expectProves("minmax-window", late, 81);
    late.start = 25;
    EXPECT_NEAR(solveBy("minmax-window", late).value(), 73.0687, 5e-5);
}

TEST(MinmaxWindow, RefusesJustOutsideItsConditions) {
    InstanceSpec spec = caseSpec("window-example-4");
    spec.effect.scaled->rate = Value{-0.05};
    expectRefuses("minmax-window", spec, "at least 0");
    spec.effect.scaled->rate = Value{"p"};
    expectRefuses("minmax-window", spec, "same rate");
    spec.effect.scaled = {.rate = Value{0.1}, .power = Value{2.0}};
    expectRefuses("minmax-window", spec, "linear");
}

} // namespace
} // namespace tempora::test
