#include "core/io/instance_json.h"
#include "core/methods/partition/partition_methods.h"
#include "core/solver/method_list.h"
#include "core/timing/evaluator.h"
#include "tests/core/methods/partition/problems.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace tempora::test {
namespace {

using enum Setting;
constexpr auto kTotal = ObjectiveKind::TotalCompletion;
constexpr auto kWeighted = ObjectiveKind::WeightedCompletion;
constexpr auto kLate = ObjectiveKind::LateJobs;

struct Subject {
    std::string_view method;
    std::vector<Problem> problems;
    /// A rule's ratio by the book, without ε.
    double ratio = 1;
};

const std::vector<Subject> kSubjects = {
    {"lawler-moore", {{OneMachine, kLate}}},
    {"late-jobs-fptas", {{OneMachine, kLate}}},
    {"two-machine-sums", {{TwoMachines}}},
    {"two-machine-fptas", {{TwoMachines}}},
    {"half-product-table", {{TwoMachines, kWeighted}}},
    {"half-product-fptas", {{TwoMachines, kWeighted}}},
    {"machine-ends-fptas", {{TwoDeteriorating}, {ThreeDeteriorating}, {ThreeMachines}}},
    {"pauses-any-order", {{Pauses}}},
    {"pauses-spt", {{Pauses, kTotal}}},
    {"shifts-first-fit", {{Shifts}, {RecurringService}}, 2},
    {"service-first", {{ConcaveService}, {ConvexService}}},
    {"stop-makespan-fptas", {{Break}, {Window}}},
    {"service-spt", {{ConcaveService, kTotal}, {ConvexService, kTotal}}},
    {"stop-spt", {{Break, kTotal}, {Window, kTotal}}, 9.0 / 7},
    {"break-cover", {{Break, kWeighted}}, 2},
    {"pause-cover", {{Pause, kWeighted}}, std::numbers::phi},
    {"service-cover", {{ConcaveService, kWeighted}}, 1 + std::numbers::sqrt2 / 2},
    {"break-table", {{Break}, {Window}, {Break, kTotal}, {Break, kWeighted}}},
    {"pause-table", {{Pause, kWeighted}, {Setting::Deadline, kWeighted}, {Window, kWeighted}}},
    {"break-fptas", {{Break, kWeighted}}},
    {"pause-fptas", {{Pause, kWeighted}, {Setting::Deadline, kWeighted}, {Window, kWeighted}}},
    {"even-split-sums", {{EvenWear}}},
    {"even-split-fptas", {{EvenWear}}},
    {"wear-split-table", {{JobWear}}},
    {"wear-split-fptas", {{JobWear}}},
};

/// The best way to deal the jobs to the machines, or to the two sides of the stop, each side in
/// the order that an exchange of neighbours shows to be best. Enumeration confirms it below.
double optimumBySplitting(const InstanceSpec& spec, Problem problem) {
    const Instance instance(spec);
    const auto key = [&](JobId job) {
        const auto of = [&](const char* column) { return spec.jobs.find(column)->number(job); };
        switch (problem.setting) {
        case OneMachine:
            return of("due");
        case TwoDeteriorating:
        case ThreeDeteriorating:
            return of("p") / of("a");
        case JobWear:
            return of("q") / (of("b") * of("p"));
        default:
            return of("p") / (problem.objective == kWeighted ? of("weight") : 1);
        }
    };
    std::vector<JobId> order = instance.jobIds();
    std::ranges::sort(order, {}, key);
    const int sides = std::max(2, instance.machineCount());
    Evaluator evaluator(instance);
    Schedule schedule;
    double optimum = kInfinity;
    for (int code = 0; code < std::pow(sides, instance.jobCount()); ++code) {
        schedule.machines.assign(sides, {});
        int rest = code;
        for (const JobId job : order) {
            schedule.machines[rest % sides].push_back(Step::job(job));
            rest /= sides;
        }
        if (instance.machineCount() == 1) {
            Sequence& first = schedule.machines[0];
            first.insert(first.end(), instance.activityCount(), Step::activity(0));
            first.insert(first.end(), schedule.machines[1].begin(), schedule.machines[1].end());
            schedule.machines.pop_back();
        }
        optimum = std::min(optimum, evaluator.value(schedule));
    }
    return optimum;
}

class PartitionMethod : public testing::TestWithParam<Subject> {};

TEST_P(PartitionMethod, ClaimsOnlyWhatEnumerationConfirms) {
    const Subject& subject = GetParam();
    const Guarantee guarantee = findMethod(subject.method)->guarantee;
    for (const Problem problem : subject.problems) {
        const auto generate = [&](Random& random) {
            const bool whole = guarantee == Guarantee::PseudoPolynomial || random.chance(0.5);
            const int jobs = random.between(1, problem.setting == RecurringService ? 4 : 6);
            return randomProblem(random, problem, jobs, whole ? Figures::Whole : Figures::Spread);
        };
        expectMatchesEnumeration(subject.method, generate, 150, 1, {.epsilon = 0.3});
    }
}

TEST_P(PartitionMethod, RefusesWhatLiesJustOutsideItsConditions) {
    const Subject& subject = GetParam();
    for (const Problem problem : subject.problems) {
        Random random(1);
        const InstanceSpec inside = randomProblem(random, problem, 6, Figures::Whole);
        InstanceSpec spec = inside;
        spec.jobs.edit("release").setNumber(2, spec.start + 1);
        expectRefuses(subject.method, spec, "no release dates");
        spec = inside;
        spec.precedence = {{"J1", "J2"}};
        expectRefuses(subject.method, spec, "no precedence");
        spec = inside;
        spec.objective.kind = ObjectiveKind::WeightedTardiness;
        expectRefuses(subject.method, spec, "as objective");
        if (findMethod(subject.method)->guarantee == Guarantee::PseudoPolynomial) {
            expectRefuses(subject.method, randomProblem(random, problem, 6, Figures::Real), "unit");
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Each, PartitionMethod, testing::ValuesIn(kSubjects),
                         [](const auto& entry) {
                             std::string name(entry.param.method);
                             std::ranges::replace(name, '-', '_');
                             return name;
                         });

TEST(PartitionMethods, AreAllTested) {
    for (const Method& method : partitionMethods()) {
        EXPECT_EQ(std::ranges::count(kSubjects, method.id, &Subject::method), 1) << method.id;
    }
}

TEST(PartitionMethods, RefuseTheNearestOtherProblems) {
    const auto refuses = [](std::string_view method, std::string_view keys, std::string_view why) {
        Random random(3);
        InstanceSpec spec = randomJobs(random, 5, "{" + std::string(keys) + "}");
        addRealColumn(random, spec, "a", 0.1, 0.5);
        expectRefuses(method, spec, why);
    };
    const auto service = [](const std::string& keys, const std::string& objective = "makespan") {
        return R"("activities": [{"latest_start": 9, )" + keys + R"(}], "objective": {"kind": ")" +
               objective + "\"}";
    };
    const std::string required = R"("use": "required", )";
    const std::string wear = R"("effect": {"cumulative": {"rate": 0.1}}, "activities": )";
    refuses("two-machine-sums", R"("machines": 3)", "exactly two");
    refuses("two-machine-fptas", R"("machines": [{"speed": 2}, {}])", "same speed");
    refuses("machine-ends-fptas", R"("machines": 2, "effect": {"added": {"rate": -0.01}})",
            "never shrink");
    refuses("machine-ends-fptas", R"("machines": 2, "effect": {"added": {"rate": 1, "power": 2}})",
            "linear");
    refuses("pauses-any-order", R"("machines": [{"downtime": {"periods": [[5, 8]]}}])", "pauses");
    refuses("break-table", R"("machines": [{"downtime": {"periods": [[5, 8], [20, 22]]}}])",
            "exactly one period");
    refuses("shifts-first-fit",
            R"("machines": [{"downtime": {"work": 30, "rest": 2}}], "start": 1)", "time 0");
    refuses("shifts-first-fit", service(R"("use": "recurring", "duration": {"rate": 0.1})"),
            "constant duration");
    refuses("stop-makespan-fptas", service(R"("duration": 2)"), "required");
    refuses("stop-makespan-fptas", service(required + R"("count": 2)"), "exactly one");
    refuses("stop-makespan-fptas", service(required + R"("duration": {"rate": 0.1})"), "constant");
    refuses("service-first", service(required + R"("duration": 2, "earliest": 4)"), "earliest");
    refuses("service-first", service(required + R"j("duration": {"formula": "9/(1 + t)"})j"),
            "never to fall");
    refuses("service-spt", service(required + R"("duration": {"rate": "a"})", "total_completion"),
            "same rate");
    refuses("service-cover",
            service(required + R"("duration": {"formula": "t^2"})", "total_completion"), "concave");
    refuses("even-split-fptas", wear + R"([{"multiplier": 0.9}])", "no multiplier");
    refuses("wear-split-fptas", wear + R"([{"multiplier": "a"}])", "same multiplier");
    refuses("wear-split-fptas", wear + R"([{"count": 2}])", "exactly one");
    refuses("wear-split-fptas",
            R"("effect": {"cumulative": {"rate": -0.001}}, "activities": [{"duration": 1}])",
            "at least 0");
}

/// A result is only approximate if thinning dropped states that might have mattered.
void expectSchemeHolds(std::string_view method, Problem problem) {
    std::map<double, int> thinned;
    int missed = 0;
    for (int seed = 0; seed < 16; ++seed) {
        Random random(seed);
        const bool three =
            problem.setting == ThreeMachines || problem.setting == ThreeDeteriorating;
        const InstanceSpec spec = randomProblem(random, problem, three ? 8 : 12, Figures::Real);
        SCOPED_TRACE(writeInstanceJson(spec));
        const double optimum = optimumBySplitting(spec, problem);
        for (const double epsilon : {1.0, 0.1, 0.01}) {
            const Result result = solveBy(method, spec, {.epsilon = epsilon});
            expectTrueClaims(result, optimum);
            EXPECT_LE(result.value(), (1 + epsilon) * optimum) << epsilon;
            EXPECT_EQ(result.ratio.value_or(1 + epsilon), 1 + epsilon);
            thinned[epsilon] += result.status == Status::Approximate ? 1 : 0;
            missed += exceeds(result.value(), optimum) ? 1 : 0;
        }
    }
    for (const auto& [epsilon, count] : thinned) {
        EXPECT_GT(count, 0) << epsilon;
    }
    EXPECT_GT(missed, 0);
}

TEST(PartitionGuarantees, EachSchemeStaysWithinEpsilonWhileItDropsStates) {
    for (const Subject& subject : kSubjects) {
        if (findMethod(subject.method)->guarantee == Guarantee::Fptas) {
            for (const Problem problem : subject.problems) {
                SCOPED_TRACE(testing::Message() << subject.method << " in setting "
                                                << static_cast<int>(problem.setting));
                expectSchemeHolds(subject.method, problem);
            }
        }
    }
}

TEST(PartitionGuarantees, SplittingFindsTheOptimumOfEnumeration) {
    for (const Subject& subject : kSubjects) {
        if (findMethod(subject.method)->guarantee != Guarantee::Fptas) {
            continue;
        }
        for (const Problem problem : subject.problems) {
            for (int seed = 0; seed < 10; ++seed) {
                Random random(seed);
                const InstanceSpec spec = randomProblem(random, problem, 5, Figures::Real);
                EXPECT_TRUE(nearlyEqual(optimumBySplitting(spec, problem),
                                        optimumByEnumeration(Instance(spec))))
                    << writeInstanceJson(spec);
            }
        }
    }
}

InstanceSpec withOneChange(Random& random, InstanceSpec spec) {
    const bool weight = spec.objective.kind == kWeighted && random.chance(0.5);
    Column& column = spec.jobs.edit(weight ? "weight" : "p");
    const int job = random.below(spec.jobs.size());
    column.setNumber(job, column.number(job) * std::pow(8, std::pow(random.real(-1, 1), 3)));
    return spec;
}

/// Draws instances until the rule misses an optimum, then keeps each change that makes it worse.
double worstRatioFound(const Subject& subject, Problem problem, int seed) {
    Random random(seed);
    InstanceSpec worst;
    double worstRatio = 1 + kTolerance;
    for (int turn = 0; turn < 400 && !testing::Test::HasFailure(); ++turn) {
        const int jobs = problem.setting == RecurringService ? 3 : random.between(3, 4);
        // First fit is never wrong on so few jobs, so the book's example gives it a start.
        const InstanceSpec spec =
            worst.jobs.size() > 0 ? withOneChange(random, worst)
            : problem.setting == Shifts && seed == 0
                ? caseSpec("13-example-1")
                : randomProblem(random, problem, jobs,
                                turn % 4 == 0 ? Figures::Spread : Figures::Real);
        const Result result = solveBy(subject.method, spec, {.epsilon = 0.01});
        const double optimum = optimumByEnumeration(Instance(spec));
        expectTrueClaims(result, optimum);
        EXPECT_NEAR(result.ratio.value_or(subject.ratio), subject.ratio, 0.0101);
        EXPECT_FALSE(testing::Test::HasFailure()) << writeInstanceJson(spec);
        if (result.timetable && result.value() / optimum >= worstRatio) {
            worstRatio = result.value() / optimum;
            worst = spec;
        }
    }
    return worstRatio;
}

TEST(PartitionGuarantees, EachRatioWithstandsASearchForBadInstances) {
    for (const Subject& subject : kSubjects) {
        if (subject.ratio == 1) {
            continue;
        }
        double worst = 0;
        for (const Problem problem : subject.problems) {
            for (int seed = 0; seed < 6; ++seed) {
                worst = std::max(worst, worstRatioFound(subject, problem, seed));
            }
        }
        RecordProperty(std::string(subject.method), std::to_string(worst));
        EXPECT_GT(worst, 1.001) << subject.method;
        EXPECT_LE(worst, subject.ratio + 0.01) << subject.method;
    }
}

} // namespace
} // namespace tempora::test
