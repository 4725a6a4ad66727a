#include "core/solver/method_list.h"
#include "core/solver/method_survey.h"
#include "core/solver/objective_table.h"
#include "core/timing/breakdown.h"
#include "core/timing/due_curve.h"
#include "core/timing/evaluator.h"
#include "core/timing/pricing.h"
#include "tests/support/cases.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace tempora::test {
namespace {

using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;

Timetable timed(const Instance& instance, std::vector<std::string> names) {
    return *evaluate(instance, instance.resolve({"", {std::move(names)}})).timetable;
}

TEST(Breakdown, TheJobsCostsMakeUpTheValueUnderEveryObjective) {
    int checked = 0;
    for (int seed = 0; seed < 400; ++seed) {
        Random random(seed);
        InstanceSpec spec = randomMix(random, 5);
        if (spec.objective.criterion == Criterion::Regret) {
            continue;
        }
        const Instance instance(std::move(spec));
        const Result result = Solver(instance).by(*findMethod("spt"));
        if (result.timetable) {
            const std::vector<double> costs = costsByJob(instance, *result.timetable);
            double value = costsAddUp(instance.objective()) ? 0 : -kInfinity;
            for (const double cost : costs) {
                value = costsAddUp(instance.objective()) ? value + cost : std::max(value, cost);
            }
            EXPECT_TRUE(nearlyEqual(value, result.value())) << "seed " << seed;
            ++checked;
        }
    }
    EXPECT_GT(checked, 200);
}

TEST(Breakdown, PlacesAndConditionStartAfreshAfterAnActivity) {
    const Instance instance = fromJson(R"({
        "jobs": [{"p": 4}, {"p": 2}, {"p": 0}, {"p": 6}, {"p": 9, "reject": 7}],
        "machines": [{"speed": 2}], "effect": {"position": {"power": 1}},
        "activities": [{"duration": 3}], "objective": {"kind": "combined", "makespan": 10}})");
    const Timetable table = timed(instance, {"J2", "J1", "A1", "J3", "J4"});
    // J2 ends at 1, J1 at 5, the activity and J3 at 8, J4 at 14.
    EXPECT_THAT(costsByJob(instance, table), ElementsAre(5, 1, 8, 154, 7));
    EXPECT_THAT(inOrderOfCompletion(table), ElementsAre(1, 0, 2, 3));
    std::vector<std::array<int, 3>> places;
    for (const TimetableRow& row : rowsOf(table)) {
        places.push_back({row.machine, row.group, row.position});
    }
    const std::vector<std::array<int, 3>> expected{{0, 1, 1}, {0, 1, 2}, {0, 0, 0},
                                                   {0, 2, 1}, {0, 2, 2}, {kNone, 0, 0}};
    EXPECT_EQ(places, expected);
    const auto ratio = [](double value) { return Field(&Condition::ratio, value); };
    EXPECT_THAT(conditionAlong(instance, table, 0), ElementsAre(ratio(1), ratio(2), ratio(2)));
}

TEST(DueCurve, AGivenDateIsToldFromTheCheapest) {
    const Instance instance = fromJson(R"({"jobs": [{"p": 1}, {"p": 2}, {"p": 3}],
        "objective": {"kind": "due_assignment", "aggregate": "sum", "earliness": 1,
                      "tardiness": 4, "position": 1, "from": 1, "size": 0}})");
    const DueCurve curve =
        dueCurve(instance, timed(instance, {"J1", "J2", "J3"}), DueVariable::From);
    // The jobs end at 1, 3 and 6.
    EXPECT_EQ(curve.current.at, 1);
    EXPECT_EQ(curve.current.cost.total, 4 * (2 + 5) + 3);
    EXPECT_EQ(curve.least.at, 3);
    EXPECT_EQ(curve.least.cost.earliness, 2);
    EXPECT_EQ(curve.least.cost.tardiness, 12);
    EXPECT_EQ(curve.least.cost.position, 9);
    EXPECT_EQ(curve.points.front().cost.total, 40);
    EXPECT_GT(curve.points.back().at, 6);
}

TEST(DueCurve, NoPointLiesBelowTheMarkedMinimum) {
    int checked = 0;
    for (int seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        InstanceSpec spec = randomMix(random, 6);
        if (spec.objective.kind != ObjectiveKind::DueAssignment) {
            continue;
        }
        const Instance instance(std::move(spec));
        const Result result = Solver(instance).by(*findMethod("lpt"));
        if (!result.timetable) {
            continue;
        }
        for (const DueVariable variable : {DueVariable::From, DueVariable::Size}) {
            const DueCurve curve = dueCurve(instance, *result.timetable, variable);
            const double lowest = std::ranges::min(curve.points, {}, [](const auto& point) {
                                      return point.cost.total;
                                  }).cost.total;
            EXPECT_TRUE(nearlyEqual(curve.current.cost.total, result.value())) << "seed " << seed;
            EXPECT_TRUE(nearlyEqual(curve.least.cost.total, lowest)) << "seed " << seed;
            ++checked;
        }
    }
    EXPECT_GT(checked, 100);
}

TEST(ObjectiveTable, PricesEachScheduleByWhatTheDataAllows) {
    const auto rows = underEveryObjective(compare(fromJson(R"({"jobs": [
        {"p": 3, "weight": 1, "due": 4}, {"p": 1, "weight": 2, "due": 2},
        {"p": 2, "weight": 3, "due": 3}], "objective": {"kind": "total_completion"}})")));
    const auto values = [](double spt, double lpt) {
        return Field(&ObjectiveRow::values, ElementsAre(spt, lpt, spt));
    };
    // ΣC, Cmax, ΣwC, Lmax, ΣwT and ΣwU, with ends 6, 1, 3 under SPT and 3, 6, 5 under LPT.
    EXPECT_THAT(rows, ElementsAre(values(10, 14), values(6, 6), values(17, 30), values(2, 4),
                                  values(2, 14), values(1, 5)));

    const auto few =
        underEveryObjective(compare(fromJson(R"({"jobs": [{"p": 3, "due": 1}, {"p": 1}]})")));
    EXPECT_THAT(few, ElementsAre(Field(&ObjectiveRow::name, "makespan"),
                                 Field(&ObjectiveRow::name, "total completion time")));
}

TEST(MethodSurvey, NamesHardnessOnlyWhereNoTheoremSettlesTheProblem) {
    const MethodSurvey easy = surveyMethods(Analysis(Instance(caseSpec("row-7.a"))));
    EXPECT_EQ(easy.complexity, "");
    EXPECT_THAT(easy.applying, testing::Contains(findMethod("spt")));
    EXPECT_THAT(easy.nearMisses, testing::Not(testing::IsEmpty()));
    EXPECT_THAT(easy.nearMisses, testing::Each(Field(&MethodSurvey::NearMiss::reason,
                                                     testing::StartsWith("needs"))));
    EXPECT_THAT(surveyMethods(Analysis(Instance(caseSpec("01-lpt-worst-case")))).complexity,
                HasSubstr("NP-hard"));
}

} // namespace
} // namespace tempora::test
