#include "core/model/input_error.h"
#include "core/solver/comparison.h"
#include "core/solver/method_list.h"
#include "tests/support/cases.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

namespace tempora {
namespace {

using testing::HasSubstr;

InstanceSpec hardInstance() {
    Random random(1);
    InstanceSpec spec =
        test::randomJobs(random, 80, R"({"machines": 3, "effect": {"position": {"power": 0.2}},
        "objective": {"kind": "weighted_completion"}})");
    test::addWholeColumn(random, spec, "weight", 1, 9);
    test::addWholeColumn(random, spec, "release", 0, 200);
    return spec;
}

TEST(Solver, SaysWhetherARuleIsOptimalByTheoremOrByLuck) {
    const std::string jobs =
        R"({"jobs": [{"p": 1, "weight": 3}, {"p": 2, "weight": 2}], "objective": {"kind": )";
    EXPECT_THAT(
        solve(test::fromJson(jobs + R"("total_completion"}})")).explanation,
        HasSubstr("SPT is optimal for every problem of this class. LPT is not optimal here."));
    EXPECT_THAT(solve(test::fromJson(jobs + R"("weighted_completion"}})")).explanation,
                HasSubstr("SPT happens to be optimal"));
}

TEST(Solver, RefusesAMethodThatDoesNotApply) {
    const Solver solver{Instance(hardInstance())};
    const Method& theorem =
        *std::ranges::find_if(allMethods(), [](const Method& m) { return !m.rows.empty(); });
    EXPECT_THROW((void)solver.by(theorem), InputError);
}

TEST(Solver, StopsWithItsBestScheduleAndReportsOnlyImprovements) {
    std::atomic<bool> stop = false;
    std::vector<double> values;
    const Options options{.timeLimit = 1e6, .stop = &stop, .onProgress = [&](const Progress& news) {
                              if (news.value) {
                                  values.push_back(*news.value);
                              }
                              stop = values.size() >= 5;
                          }};
    const Result result = solve(Instance(hardInstance()), options);
    EXPECT_EQ(result.status, Status::Feasible);
    EXPECT_TRUE(std::ranges::is_sorted(values, std::greater<>()));
    EXPECT_EQ(result.value(), values.back());
    EXPECT_LE(result.bound.value_or(kInfinity), result.value());
}

TEST(Solver, HasAnAnswerWithNoTimeAtAll) {
    EXPECT_EQ(solve(Instance(hardInstance()), {.timeLimit = 0}).status, Status::Feasible);
}

TEST(Solver, NeverCallsRegretOptimalAgainstUnprovedScenarios) {
    InstanceSpec spec = hardInstance();
    spec.objective = {.kind = ObjectiveKind::MaxCost,
                      .low = "weight",
                      .high = "high",
                      .criterion = Criterion::Regret};
    spec.jobs.setNumbers("high", Numbers(80, 30));
    const Result result = solve(Instance(spec), {.timeLimit = 0.05});
    EXPECT_EQ(result.status, Status::Feasible);
    EXPECT_GE(result.value(), 0);
    EXPECT_THAT(result.explanation, HasSubstr("true regret may be higher"));
}

TEST(Solver, MeasuresASmallRegretTrulyWithNoTimeAtAll) {
    // With J2's offset at 10, J2 first costs 12 and J1 first 13. With all offsets at 0, both
    // orders cost 3. So SPT, which is J1 first, has a regret of 1.
    const Instance instance = test::fromJson(R"({"jobs": [
        {"p": 1, "low": 0, "high": 0}, {"p": 2, "low": 0, "high": 10}],
        "machines": [{"downtime": {"periods": [[50, 51]]}}],
        "objective": {"kind": "max_cost", "low": "low", "high": "high", "criterion": "regret"}})");
    const Options hurried{.timeLimit = 0};
    EXPECT_EQ(Solver(instance, hurried).by(*findMethod("spt"), hurried).value(), 1);
}

TEST(Solver, SaysThatTimesOverflow) {
    Random random(1);
    const Instance instance(test::randomJobs(random, 3000, R"({"effect": {"scaled": {"rate": 1}},
        "objective": {"kind": "total_completion"}})"));
    const Result result = solve(instance, {.timeLimit = 0.2});
    EXPECT_FALSE(result.timetable);
    EXPECT_THAT(result.explanation, HasSubstr("overflow"));
}

TEST(Comparison, ListsTheRulesTheBestAndTheUsersOwn) {
    InstanceSpec spec = test::caseSpec("16-example-1");
    spec.schedules = {{"Mine", {{"J4", "A1", "J5", "A2", "J1", "J2", "J3", "J6"}}},
                      {"Broken", {{"J1"}}}};
    const Comparison comparison = compare(Instance(spec));
    std::vector<std::pair<std::string, double>> shown;
    shown.reserve(comparison.entries.size());
    for (const Comparison::Entry& entry : comparison.entries) {
        shown.emplace_back(entry.title, entry.result->value());
    }
    EXPECT_EQ(shown,
              (decltype(shown){
                  {"SPT", 99}, {"LPT", 66}, {"Optimal", 61}, {"Mine", 61}, {"Broken", kInfinity}}));
    EXPECT_THAT(comparison.summary, HasSubstr("LPT gives 66, which is 8.2 % more."));
}

TEST(Comparison, ShowsALongSearchOnItsWay) {
    std::atomic<bool> stop = false;
    std::string title;
    const Comparison comparison =
        compare(Instance(hardInstance()), {.options = {.timeLimit = 1e6, .stop = &stop},
                                           .onInterim = [&](const Comparison& soFar) {
                                               title = soFar.entries[2].title;
                                               stop = true;
                                           }});
    EXPECT_EQ(title, "Best found");
    EXPECT_LE(comparison.best().value(),
              std::min(comparison.spt().value(), comparison.lpt().value()));
}

TEST(SolvingAgain, RepeatsNoSentence) {
    const Instance instance = test::fromJson(R"({"jobs": [{"p": 3}, {"p": 5}, {"p": 2}]})");
    const Solver solver(instance);
    const Result first = solver.best({});
    EXPECT_NE(first.explanation.find("LPT"), std::string::npos);
    EXPECT_EQ(solver.best({}, &first).explanation, first.explanation);
}

} // namespace
} // namespace tempora
