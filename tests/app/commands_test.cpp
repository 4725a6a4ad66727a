#include "tests/support/paths.h"
#include "tests/support/program.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace tempora::test {
namespace {

using Json = nlohmann::json;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// The second job takes twice its time: SPT ends at 2 + 10, and LPT at 5 + 4.
constexpr const char* kAgeing = R"({"jobs": [{"name": "A", "p": 2}, {"name": "B", "p": 5}],
    "effect": {"position": {"power": 1}},
    "schedules": [{"name": "Mine", "machines": [["A", "B"]]}]})";

class Commands : public testing::Test {
protected:
    ProgramRun run(const std::string& words, const std::string& instance = kAgeing) {
        folder_.write("a.json", instance);
        return runShell("tempora " + words, folder_.path());
    }

    /// Too large and irregular to be proved.
    static std::string hardInstance() {
        Json jobs;
        for (int i = 1; i <= 300; ++i) {
            jobs.push_back({{"p", 1 + i * i * 37 % 101},
                            {"weight", 1 + i * 13 % 7},
                            {"due", i * 7919 % 5000},
                            {"release", i * 613 % 2000}});
        }
        return Json{{"jobs", jobs},
                    {"machines", 2},
                    {"effect", {{"position", {{"power", -0.1}}}}},
                    {"objective", {{"kind", "weighted_tardiness"}}}}
            .dump();
    }

    ScratchFolder folder_;
};

TEST_F(Commands, SolvePrintsTheContractsJson) {
    const ProgramRun solved = run("solve a.json --json");
    ASSERT_EQ(solved.status, 0) << solved.errors;
    EXPECT_EQ(solved.errors, "");
    Json result = Json::parse(solved.output);
    for (const char* key : {"method", "notation", "explanation"}) {
        EXPECT_NE(result.at(key).get<std::string>(), "");
        result.erase(key);
    }
    EXPECT_GE(result.at("seconds"), 0);
    result.erase("seconds");
    EXPECT_EQ(result, Json::parse(R"({"status": "optimal", "value": 9, "bound": 9, "start": 0,
        "rejected": [], "machines": [{"name": "M1", "steps": [
            {"job": "B", "start": 0, "end": 5}, {"job": "A", "start": 5, "end": 9}]}]})"));
}

TEST_F(Commands, CompareGivesSptLptBestAndThenTheFilesOwn) {
    const Json results = Json::parse(run("compare a.json --json").output).at("results");
    std::vector<double> values;
    for (const Json& result : results) {
        values.push_back(result.at("value"));
    }
    EXPECT_THAT(values, testing::ElementsAre(12, 9, 9, 12));
    EXPECT_EQ(results[0].at("method"), "spt");
    EXPECT_EQ(results[3].at("title"), "Mine");
    EXPECT_THAT(run("compare a.json").output,
                AllOf(HasSubstr("+33.3 %"), HasSubstr("Optimal"), HasSubstr("Source:")));
}

TEST_F(Commands, AMethodCanBeNamed) {
    const Json result = Json::parse(run("solve a.json --method spt --json").output);
    EXPECT_EQ(result.at("value"), 12);
    EXPECT_EQ(result.at("status"), "feasible");
}

TEST_F(Commands, MethodsSaysWhichApplyAndWhyTheOthersDoNot) {
    const Json methods = Json::parse(run("methods a.json --json").output).at("methods");
    int theorems = 0;
    for (const Json& method : methods) {
        theorems += method.at("applies") && !method.at("rows").empty() ? 1 : 0;
        EXPECT_TRUE(method.at("applies") || method.at("reason") != "") << method;
    }
    EXPECT_GT(theorems, 0);
    EXPECT_THAT(run("methods a.json").output, HasSubstr("Near misses"));
}

TEST_F(Commands, BadInputAndUsageGetOneMessageAndStatusTwo) {
    struct Mistake {
        const char* words;
        const char* instance;
        const char* named;
    };
    for (const Mistake& mistake : std::vector<Mistake>{
             {"solve a.json", "{\n\"jobs\": [\n{\"p\": }]}", "line 3"},
             {"solve a.json", R"({"jobs": [{"p": -1}]})", "at least 0"},
             {"solve a.json", R"({"jobs": [{"p": 1}], "efect": {}})", "effect"},
             {"solve a.json", R"({"jobs": [{"p": 1}], "objective": {"kind": "max_lateness"}})",
              "due"},
             {"solve a.json",
              R"({"jobs": [{"p": 1}, {"p": 1}], "precedence": [["J1", "J2"], ["J2", "J1"]]})",
              "cycle"},
             {"solve a.json", R"({"jobs": [{"p": 1}], "effect": {"position": {"formula": "r +"}}})",
              "formula"},
             {"solve absent.json", kAgeing, "absent.json"},
             {"solve", kAgeing, "FILE"},
             {"slove a.json", kAgeing, "solve"},
             {"solve a.json --method sptt", kAgeing, "sptt"},
             {"solve a.json --time-limit soon", kAgeing, "--time-limit"},
             {"solve a.json --epsilon 0", kAgeing, "--epsilon"},
             {"compare a.json --colour", kAgeing, "--colour"},
             {"--completion csh", kAgeing, "fish"}}) {
        SCOPED_TRACE(mistake.words + std::string(" on ") + mistake.instance);
        const ProgramRun refused = run(mistake.words, mistake.instance);
        EXPECT_EQ(refused.status, 2);
        EXPECT_EQ(refused.output, "");
        EXPECT_THAT(refused.errors, HasSubstr(mistake.named));
        EXPECT_EQ(std::ranges::count(refused.errors, '\n'), 1);
    }
}

TEST_F(Commands, AnInfeasibleInstanceNamesTheJobAndGivesStatusThree) {
    const ProgramRun solved = run("solve a.json --json", R"({"jobs": [{"name": "Big", "p": 9}],
        "machines": [{"downtime": {"work": 5, "rest": 1}}]})");
    EXPECT_EQ(solved.status, 3);
    const Json result = Json::parse(solved.output);
    EXPECT_EQ(result.at("status"), "infeasible");
    EXPECT_THAT(result.at("explanation").get<std::string>(), HasSubstr("Big"));
}

TEST_F(Commands, CtrlCGivesTheBestScheduleSoFar) {
    folder_.write("a.json", hardInstance());
    const ProgramRun stopped = runShell("timeout --foreground --preserve-status --signal INT 3 "
                                        "tempora solve a.json --json --threads 1 --time-limit 3000",
                                        folder_.path());
    ASSERT_EQ(stopped.status, 0) << stopped.errors;
    const Json result = Json::parse(stopped.output);
    EXPECT_EQ(result.at("status"), "feasible");
    EXPECT_LT(result.at("bound"), result.at("value"));
}

TEST_F(Commands, AMethodThatRunsOutOfTimeGivesWayToSpt) {
    const ProgramRun cut = run("solve a.json --json --method position-assignment --time-limit 0");
    ASSERT_EQ(cut.status, 0) << cut.errors;
    const Json result = Json::parse(cut.output);
    EXPECT_EQ(result.at("status"), "feasible");
    EXPECT_EQ(result.at("method"), "spt");
    EXPECT_EQ(result.at("value"), 12);
    EXPECT_THAT(result.at("explanation").get<std::string>(), HasSubstr("Time ran out"));
}

TEST_F(Commands, AFullDiskIsAFailure) {
    const ProgramRun full = run("solve a.json > /dev/full");
    EXPECT_EQ(full.status, 1);
    EXPECT_THAT(full.errors, HasSubstr("could not be written"));
}

TEST_F(Commands, ANameCannotSteerTheTerminal) {
    EXPECT_THAT(run("solve a.json", R"({"jobs": [{"name": "a\u001b[2Jb", "p": 1}]})").output,
                AllOf(HasSubstr("a [2Jb"), Not(HasSubstr("\x1b"))));
}

TEST_F(Commands, TheProgramDescribesItself) {
    EXPECT_THAT(run("--version").output, testing::MatchesRegex("tempora [0-9.]+\n"));
    EXPECT_THAT(run("--help").output, AllOf(HasSubstr("compare"), HasSubstr("Exit status")));
    EXPECT_THAT(run("--manual-page").output,
                AllOf(HasSubstr(".SS solve"), HasSubstr(R"(\-\-time\-limit)")));
    EXPECT_THAT(run("--completion fish").output, HasSubstr("-l time-limit -r"));
}

TEST_F(Commands, BashCompletesCommandsFlagsAndMethods) {
    const auto completed = [&](const std::string& words) {
        folder_.write("try.sh", "source <(tempora --completion bash)\nCOMP_WORDS=(" + words +
                                    ")\nCOMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n_tempora\n"
                                    "echo ${COMPREPLY[0]}");
        return runShell("bash try.sh", folder_.path()).output;
    };
    EXPECT_EQ(completed("tempora sol"), "solve\n");
    EXPECT_EQ(completed("tempora solve --time-l"), "--time-limit\n");
    EXPECT_EQ(completed("tempora solve --method local"), "local-search\n");
}

} // namespace
} // namespace tempora::test
