#include "core/analysis/hardness.h"
#include "core/io/instance_json.h"
#include "core/methods/classical/classical_methods.h"
#include "core/methods/effects/effects_methods.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "core/timing/evaluator.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/random_instances.h"
#include "tests/support/random_orders.h"

#include <gmock/gmock.h>

namespace tempora::test {
namespace {

using testing::HasSubstr;

std::vector<Method> oneMachineMethods() {
    std::vector<Method> methods = classicalMethods();
    for (const Method& method : effectMethods()) {
        methods.push_back(method);
    }
    return methods;
}

void expectOptimum(const Method& method, const std::string& name) {
    SCOPED_TRACE(name);
    const Result result = solveBy(method.id, caseSpec(name));
    const double optimum = notedOptimum(name);
    const double ratio = method.guarantee == Guarantee::Exact ? 1 : result.ratio.value_or(1);
    EXPECT_LE(result.value(), ratio * optimum + 1e-5 * std::abs(optimum)) << method.id;
    EXPECT_GE(result.value(), optimum - 1e-5 * std::abs(optimum)) << method.id;
}

TEST(OneMachineCases, EachRowIsSolvedByItsMethod) {
    int rows = 0;
    for (const Method& method : oneMachineMethods()) {
        for (const std::string_view row : method.rows) {
            const std::vector<std::string> names = caseNames("row-" + std::string(row));
            rows += names.empty() ? 0 : 1;
            for (const std::string& name : names) {
                expectOptimum(method, name);
            }
        }
    }
    EXPECT_EQ(rows, 35);
}

TEST(OneMachineCases, EveryMethodThatAppliesToAnExampleOfTheBookSolvesIt) {
    int solved = 0;
    for (const char* chapter : {"01-", "02-", "03-", "04-", "07-", "08-", "09-", "10-"}) {
        for (const std::string& name : caseNames(chapter)) {
            const Analysis analysis{Instance(caseSpec(name))};
            for (const Method& method : oneMachineMethods()) {
                if (method.applies(analysis)) {
                    expectOptimum(method, name);
                    ++solved;
                }
            }
        }
    }
    EXPECT_GE(solved, 25);
}

/// The cost of an order that a printed rule gives, and the optimum.
void expectCorrection(const std::string& json, const std::vector<JobId>& printed, double wrong,
                      double right) {
    const Instance instance = fromJson(json);
    EXPECT_NEAR(Evaluator(instance).value(Schedule::inOrder(printed)), wrong, 0.005) << json;
    EXPECT_NEAR(Solver(instance, {}).best({}).value(), right, 0.005) << json;
}

TEST(OneMachineCorrections, HaveTheNumbersOfTheManual) {
    const std::string total = R"(, "objective": {"kind": "total_completion"}})";
    const std::string two = R"({"jobs": [{"p": 1}, {"p": 2}], "effect": )";
    expectCorrection(two + R"({"scaled": {"rate": -0.1}})" + total, {1, 0}, 4.8, 3.8);
    expectCorrection(two + R"({"added": {"rate": -0.1}})" + total, {1, 0}, 4.8, 3.9);
    expectCorrection(writeInstanceJson(caseSpec("07-example-2-mild")), {6, 5, 4, 3, 2, 1, 0},
                     162.23, 108.78);
    expectCorrection(writeInstanceJson(caseSpec("08-pyramid")), {1, 3, 4, 2, 0}, 367, 367);
    expectCorrection(writeInstanceJson(caseSpec("10-squared-learning")), {1, 0}, 5.25, 5.05);
    expectCorrection(writeInstanceJson(caseSpec("10-example-1")), {2, 1, 0}, 96.011, 88.616);
    const std::string own = R"(}], "effect": {"cumulative": {"rate": "b"}}})";
    const std::string first = R"({"jobs": [{"p": 4, "b": 0.1}, {"p": 4, "b": )";
    expectCorrection(first + "-0.1" + own, {1, 0}, 9.6, 6.4);
    expectCorrection(first + "0.2" + own, {0, 1}, 11.2, 9.6);
}

TEST(OneMachineMethods, AgreeWithEachOtherBeyondTheReachOfEnumeration) {
    for (int seed = 0; seed < 20; ++seed) {
        Random random(seed);
        InstanceSpec ordered =
            randomJobs(random, 22, R"({"objective": {"kind": "weighted_completion"}})", 0);
        addWholeColumn(random, ordered, "weight", 0, 9);
        addSeriesParallel(random, ordered);
        EXPECT_EQ(solveBy("wspt-series-parallel", ordered).value(),
                  solveBy("initial-sets", ordered).value());

        const InstanceSpec uniform =
            randomJobs(random, 60, R"({"objective": {"kind": "total_completion"},
            "machines": [{"speed": 4, "capacity": 9}, {"speed": 2}, {"capacity": 0}, {}, {}]})");
        EXPECT_EQ(solveBy("lightest-place", uniform).value(),
                  solveBy("unrelated-assignment", uniform).value());
    }
}

TEST(OneMachineMethods, RecogniseAnExponentialFormulaOverManyPositions) {
    for (const std::string formula :
         {"1.00001^r + q", "0.754^(r - 1) + q/p", "exp(r/5000)", "q + 0.1*r"}) {
        Random random(1);
        InstanceSpec spec = randomJobs(
            random, 20'000, R"({"effect": {"position": {"formula": ")" + formula + "\"}}}");
        addWholeColumn(random, spec, "q", 1, 5);
        addSeriesParallel(random, spec);
        EXPECT_EQ(solveBy("position-series-parallel", spec).status, Status::Optimal) << formula;
    }
}

TEST(OneMachineMethods, RefuseAnOrderWithTooManyInitialSets) {
    Random random(1);
    expectRefuses(
        "initial-sets",
        randomJobs(random, 60,
                   R"({"objective": {"kind": "total_completion"}, "precedence": [["J1", "J2"]]})"),
        "narrow");
}

TEST(OneMachineSteps, ShowEachJoinInTheTree) {
    const Result result =
        solveBy("wspt-series-parallel", caseSpec("03-series-composition"), {.recordSteps = true});
    std::vector<std::string> sentences;
    for (const TraceStep& step : result.steps) {
        if (std::holds_alternative<TreePicture>(step.picture)) {
            EXPECT_EQ(std::get<TreePicture>(step.picture).nodes.size(), 7U);
            sentences.push_back(step.sentence);
        }
    }
    // Weights 4 and 1 before 6 and 6, all of unit time: 7/2, then 11/3, then 17/4.
    EXPECT_THAT(sentences, testing::ElementsAre(testing::_, HasSubstr("of priority 3.5"),
                                                testing::_, HasSubstr("of priority 4.25")));
}

TEST(OneMachineSteps, AreASummaryForManyJobs) {
    Random random(1);
    const InstanceSpec spec =
        randomJobs(random, 200, R"({"effect": {"position": {"power": -0.3}}})");
    for (const char* method : {"position-weights", "position-assignment", "added-shortest-first"}) {
        const Trace steps = solveBy(method, spec, {.recordSteps = true}).steps;
        EXPECT_THAT(steps.size(), testing::AllOf(testing::Gt(2U), testing::Lt(15U))) << method;
    }
}

/// Of four jobs that differ in time, weight, due date and `a`.
std::string complexityOf(const std::string& objective, const std::string& keys, int longest = 20) {
    Random random(1);
    InstanceSpec spec = randomJobs(
        random, 4, R"({"objective": {"kind": ")" + objective + "\"}, " + keys + "}", 1, longest);
    for (const char* column : {"weight", "due", "a"}) {
        addRealColumn(random, spec, column, 1, 9);
    }
    return knownComplexity(Analysis(Instance(spec)));
}

constexpr const char* kOrderN = R"("precedence": [["J1", "J3"], ["J2", "J3"], ["J2", "J4"]])";
constexpr const char* kChain = R"("precedence": [["J1", "J3"]])";
constexpr const char* kResumable =
    R"("machines": [{"downtime": {"periods": [[5, 6]], "resumable": true}}])";

TEST(KnownComplexity, NamesTheHardProblem) {
    EXPECT_EQ(complexityOf("makespan", R"("machines": 2)"),
              "The problem P2 || Cmax is NP-hard in the ordinary sense.");
    EXPECT_THAT(complexityOf("makespan", R"("machines": 3)"), HasSubstr("special case P2 || Cmax"));
    EXPECT_THAT(complexityOf("weighted_tardiness", R"("start": 0)"),
                HasSubstr("ΣwjTj is strongly"));
    EXPECT_THAT(complexityOf("total_completion", kOrderN), HasSubstr("prec | ΣCj is strongly"));
    EXPECT_THAT(complexityOf("weighted_completion", kResumable), HasSubstr("Res | ΣwjCj"));
    EXPECT_THAT(complexityOf("weighted_completion", R"("effect": {"added": {"rate": "a"}})"),
                HasSubstr("Theorem 8.8"));
    EXPECT_THAT(complexityOf("makespan", R"("machines": [{"downtime": {"work": 30, "rest": 1}}])"),
                HasSubstr("ratio below 2"));
}

TEST(KnownComplexity, NamesTheOpenQuestion) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"08-table-3", "Theorem 8.7"},         {"08-example-1", "Example 8.1"},
        {"09-example-1", "Example 9.1"},       {"09-example-2", "No rule is known"},
        {"10-example-1", "Example 10.1"},      {"07-lemma-3", "No priority function"},
        {"10-lemma-3", "No priority function"}};
    for (const auto& [name, words] : cases) {
        EXPECT_THAT(knownComplexity(Analysis(Instance(caseSpec(name)))), HasSubstr(words)) << name;
    }
}

TEST(KnownComplexity, IsSilentWhereTheSourcesAre) {
    EXPECT_EQ(complexityOf("total_completion", R"("machines": 2)"), "");
    EXPECT_EQ(complexityOf("makespan", R"("machines": 2)", 1), "") << "equal jobs";
    EXPECT_EQ(complexityOf("makespan", R"("machines": 3, "shop": "flow")"), "") << "proportionate";
    EXPECT_EQ(complexityOf("weighted_completion", kChain), "");
    EXPECT_EQ(complexityOf("makespan", kOrderN), "");
    EXPECT_EQ(complexityOf("total_completion", kResumable), "");
    EXPECT_EQ(complexityOf("weighted_completion", R"("effect": {"added": {"rate": 1}})"), "");
    EXPECT_EQ(
        complexityOf("makespan", std::string(kChain) + R"(, "effect": {"position": {"power": 3}})"),
        "");
}

} // namespace
} // namespace tempora::test
