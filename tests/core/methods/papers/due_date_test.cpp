#include "core/engines/assignment.h"
#include "tests/core/methods/papers/instances.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/random_instances.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace tempora::test {
namespace {

constexpr std::string_view kOwnPower = R"({"effect": {"position": {"power": "a"}}})";
constexpr std::string_view kOwnRate = R"({"effect": {"added": {"rate": "a"}}})";

InstanceSpec peakJobs(Random& random, int count, std::string_view model = "{}") {
    InstanceSpec spec = shiftedJobs(random, count, model);
    setDueObjective(random, spec, Aggregate::Peak);
    addRealColumn(random, spec, "a", model == kOwnRate ? 0 : -0.8, 0.8);
    return spec;
}

InstanceSpec smallPeakJobs(Random& random, std::string_view model = "{}") {
    return peakJobs(random, random.between(1, 6), model);
}

Numbers randomFactors(Random& random, int count, int least) {
    Numbers factors(count);
    std::ranges::generate(factors, [&] { return random.between(least, 8) / 4.0; });
    return factors;
}

/// Some tables are short, or hold a negative factor: those positions are forbidden.
void addOwnTables(Random& random, InstanceSpec& spec) {
    const int n = spec.jobs.size();
    for (int job = 0; job < n; ++job) {
        spec.jobs.edit("times").set(
            job, randomFactors(random, random.chance(0.2) ? random.between(1, n) : n, -1));
    }
    spec.effect.position = {PositionForm::Table, {"times"}};
}

void addCommonTable(Random& random, InstanceSpec& spec) {
    spec.effect.position = {PositionForm::Table, {randomFactors(random, spec.jobs.size(), 0)}};
}

void addRejection(Random& random, InstanceSpec& spec, bool dearEarliness) {
    for (int job = 0; job < spec.jobs.size(); ++job) {
        if (job == 0 || random.chance(0.8)) {
            spec.jobs.edit("reject").setNumber(job, random.chance(0.1) ? 1e18 : random.real(0, 50));
        }
    }
    spec.objective.tardiness = Value{1.0 + random.below(10)};
    spec.objective.earliness = Value{dearEarliness ? spec.objective.position + random.between(1, 15)
                                                   : spec.objective.position * random.real()};
}

InstanceSpec rejectionJobs(Random& random, bool dearEarliness, bool effects) {
    const int kind = effects ? random.below(3) : 0;
    InstanceSpec spec = smallPeakJobs(random, kind == 1 ? kOwnPower : "{}");
    if (kind == 2) {
        addOwnTables(random, spec);
    }
    addRejection(random, spec, dearEarliness);
    return spec;
}

/// The paper's assignment problem for one first job and one count of accepted jobs, at `rate` for
/// each unit of time. The positions past that count stand for rejection.
double paperAssignment(const Instance& instance, JobId first, int accepted, double rate) {
    const int n = instance.jobCount();
    const Machine& machine = instance.machine(0);
    CostMatrix costs(n, n, kInfinity);
    for (JobId job = 0; job < n; ++job) {
        for (int r = job == first ? 0 : 1; r < (job == first ? 1 : n); ++r) {
            costs(job, r) = r < accepted ? rate * machine.baseTime(job) *
                                               machine.effect->position.at(job, r + 1)
                                         : instance.rejectionCost()[job];
        }
    }
    const Assignment found = solveAssignment(costs);
    std::vector<JobId> order = found.rowOf;
    order.resize(accepted);
    return found.optimal() ? valueInOrder(instance, order) : kInfinity;
}

TEST(PeakDateAssignment, MatchesEnumeration) {
    expectMatchesEnumeration("peak-date-assignment",
                             [](Random& random) { return smallPeakJobs(random, kOwnPower); });
    expectMatchesEnumeration(
        "peak-date-assignment",
        [](Random& random) {
            InstanceSpec spec = smallPeakJobs(random);
            addOwnTables(random, spec);
            return spec;
        },
        100);
}

TEST(PeakDateAssignment, MatchesThePapersAssignmentForEachFirstJob) {
    Random random(1);
    for (const int n : {20, 20, 20, 30, 100}) {
        InstanceSpec spec = peakJobs(random, n, kOwnPower);
        spec.objective.earliness = Value{50.0};
        const Instance instance(spec);
        double best = kInfinity;
        for (JobId first = 0; first < n; ++first) {
            best = std::min(best, paperAssignment(instance, first, n, 1));
        }
        expectProves("peak-date-assignment", spec, best);
    }
}

TEST(PeakDateMatching, MatchesEnumerationAndTheAssignment) {
    const auto generate = [](Random& random, int count) {
        InstanceSpec spec = peakJobs(random, count);
        if (random.chance(0.8)) {
            addCommonTable(random, spec);
        }
        return spec;
    };
    expectMatchesEnumeration(
        "peak-date-matching",
        [&](Random& random) { return generate(random, random.between(1, 6)); }, 120);
    Random random(2);
    for (int round = 0; round < 10; ++round) {
        const InstanceSpec spec = generate(random, 40);
        expectProves("peak-date-matching", spec, solveBy("peak-date-assignment", spec).value());
    }
}

TEST(PeakDateRejection, MatchesEnumeration) {
    expectMatchesEnumeration(
        "peak-date-rejection", [](Random& random) { return rejectionJobs(random, false, true); },
        200);
}

TEST(PeakDateRejection, MatchesThePapersAssignmentForEachFirstJobAndCount) {
    Random random(3);
    for (int round = 0; round < 8; ++round) {
        InstanceSpec spec = peakJobs(random, 12, kOwnPower);
        spec.objective.position = 4;
        addRejection(random, spec, false);
        addRealColumn(random, spec, "reject", 0, 60);
        const Instance instance(spec);
        const double beta = instance.objective().due.tardiness[0];
        double best = valueInOrder(instance, {});
        for (JobId first = 0; first < 12; ++first) {
            for (int accepted = 1; accepted <= 12; ++accepted) {
                best = std::min(best,
                                paperAssignment(instance, first, accepted, 4 * beta / (4 + beta)));
            }
        }
        expectProves("peak-date-rejection", spec, best);
    }
}

TEST(PeakDateRejection, KeepsItsRatioAndBoundWhereEarlinessIsDear) {
    expectMatchesEnumeration(
        "peak-date-rejection-ratio",
        [](Random& random) { return rejectionJobs(random, true, true); }, 200, 0);
}

TEST(PeakDateRejection, TheTableMatchesEnumeration) {
    expectMatchesEnumeration(
        "peak-date-rejection-table",
        [](Random& random) { return rejectionJobs(random, true, false); }, 150);
}

TEST(PeakDateRejection, TheTableFindsWhatThePapersAssignmentsMiss) {
    const InstanceSpec spec = caseSpec("date-rejection-gap");
    const Result result = solveBy("peak-date-rejection-table", spec);
    EXPECT_DOUBLE_EQ(result.value(), 26);
    EXPECT_EQ(result.timetable->rejected, std::vector<JobId>{1});
}

TEST(PeakDateDeterioration, MatchesEnumerationHoweverTheRateIsSpelt) {
    for (const std::string_view model :
         {kOwnRate, std::string_view(R"({"effect": {"added": {"formula": "1 + abs(a)*t"}}})"),
          std::string_view(R"({"effect": {"scaled": {"rate": 0.1}}})")}) {
        expectMatchesEnumeration("peak-date-deterioration",
                                 [&](Random& random) { return smallPeakJobs(random, model); });
    }
}

TEST(PeakDateDeterioration, MatchesThePapersTimingOfEachFirstJob) {
    Random random(4);
    for (int round = 0; round < 10; ++round) {
        InstanceSpec spec = peakJobs(random, 30, kOwnRate);
        addRealColumn(random, spec, "a", 0.001, 0.05);
        const Instance instance(spec);
        std::vector<JobId> order = instance.jobIds();
        std::ranges::sort(order, {}, [&](JobId job) {
            return instance.machine(0).p[job] / spec.jobs.find("a")->number(job);
        });
        expectProves("peak-date-deterioration", spec, bestWithAJobFirst(instance, order));
    }
}

TEST(PeakDateEqualJobs, MatchesEnumeration) {
    expectMatchesEnumeration(
        "peak-date-equal-jobs",
        [](Random& random) {
            InstanceSpec spec = peakJobs(random, random.between(1, 4), R"({"machines": 3})");
            spec.jobs.setNumbers("p", Numbers(spec.jobs.size(), random.below(10)));
            for (MachineSpec& machine : spec.machines) {
                machine.speed = random.between(1, 4);
            }
            if (random.chance(0.6)) {
                addCommonTable(random, spec);
            }
            return spec;
        },
        150);
}

TEST(PeakDateEqualJobs, LeavesTheFastMachineIdle) {
    const Result result = solveBy("peak-date-equal-jobs", caseSpec("date-idle-fast-machine"));
    EXPECT_TRUE(result.schedule.machines[0].empty());
}

TEST(PeakDateFlowShop, MatchesEnumeration) {
    expectMatchesEnumeration(
        "peak-date-johnson",
        [](Random& random) {
            InstanceSpec spec = smallPeakJobs(random, R"({"machines": 2, "shop": "flow"})");
            makeUnrelated(random, spec, 0, 9);
            spec.machines[1].speed = random.between(1, 2);
            return spec;
        },
        150);
    expectMatchesEnumeration("peak-date-proportionate", [](Random& random) {
        return smallPeakJobs(random, R"({"machines": 4, "shop": "flow"})");
    });
}

TEST(PeakDate, RefusesJustOutsideItsConditions) {
    const auto changed = [](const char* name, const auto& change) {
        InstanceSpec spec = caseSpec(name);
        change(spec);
        return spec;
    };
    expectRefuses("peak-date-assignment",
                  changed("row-date.a", [](InstanceSpec& s) { s.objective.size = 3; }), "size 0");
    expectRefuses("peak-date-assignment",
                  changed("row-date.a", [](InstanceSpec& s) { s.objective.from = 3; }),
                  "free to be chosen");
    expectRefuses("peak-date-matching",
                  changed("row-date.b", [](InstanceSpec& s) { s.objective.slack = 1; }),
                  "no slack");
    expectRefuses(
        "peak-date-matching",
        changed("row-date.b", [](InstanceSpec& s) { s.objective.earliness = Value{"p"}; }),
        "earliness");
    expectRefuses("peak-date-matching", caseSpec("row-date.a-power"), "same position effect");
    expectRefuses("peak-date-rejection", caseSpec("row-date.d"), "no greater");
    expectRefuses("peak-date-rejection-ratio", caseSpec("row-date.c"), "greater than");
    expectRefuses(
        "peak-date-rejection-table",
        changed("row-date.e", [](InstanceSpec& s) { s.jobs.edit("p").setNumber(0, 1.5); }),
        "whole");
    expectRefuses(
        "peak-date-deterioration",
        changed("row-date.f", [](InstanceSpec& s) { s.jobs.edit("wear").setNumber(0, -0.01); }),
        "at least 0");
    expectRefuses(
        "peak-date-deterioration",
        changed("row-date.f", [](InstanceSpec& s) { s.effect.added->power = Value{2.0}; }),
        "linear");
    expectRefuses("peak-date-equal-jobs",
                  changed("row-date.g", [](InstanceSpec& s) { s.jobs.edit("p").setNumber(0, 8); }),
                  "normal time");
    expectRefuses("peak-date-johnson", caseSpec("row-date.i"), "two machines");
    expectRefuses("peak-date-proportionate", caseSpec("row-date.h"), "needs");
}

} // namespace
} // namespace tempora::test
