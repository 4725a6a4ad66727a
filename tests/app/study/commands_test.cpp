#include "core/io/instance_json.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/enumeration.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace tempora::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::StartsWith;

/// Runs in a folder with ageing.json (seven jobs, r^1, total completion) and two.json, a model.
class StudyCommand : public testing::Test {
protected:
    StudyCommand() {
        folder.write("ageing.json", contentsOf(sourcePath("tests/cases/07-v-shape.json")));
        folder.write("two.json", R"({"machines": 2})");
    }

    [[nodiscard]] ProgramRun run(const std::string& words) const {
        return runShell("tempora " + words, folder.path());
    }

    [[nodiscard]] std::string output(const std::string& words) const {
        const ProgramRun done = run(words);
        EXPECT_EQ(done.status, 0) << words << '\n' << done.errors;
        return done.output;
    }

    ScratchFolder folder;
};

TEST_F(StudyCommand, GeneratePrintsTheModelWithJobsOfTheRangesGiven) {
    const std::string words = "generate --jobs 30 --seed 4 --model ageing.json --range p=5..9 "
                              "--range wear=0.0..1:bell --due-range 0.2 --precedence chains";
    const std::string text = output(words);
    EXPECT_EQ(text, output(words + " --json"));
    const json made = json::parse(text);
    ASSERT_EQ(made["jobs"].size(), 30);
    EXPECT_EQ(made["effect"]["position"]["power"], 1);
    EXPECT_FALSE(made["precedence"].empty());
    for (const json& job : made["jobs"]) {
        EXPECT_THAT(job["p"].get<double>(), testing::AnyOf(5, 6, 7, 8, 9));
        EXPECT_THAT(job["wear"].get<double>(), testing::AllOf(testing::Gt(0), testing::Lt(1)));
        EXPECT_TRUE(job.contains("due"));
    }
    EXPECT_EQ(std::ranges::count(output("generate --jobs 3 --csv"), '\n'), 4);
}

TEST_F(StudyCommand, SweepGivesEvenlySpacedPoints) {
    const std::string words = "sweep ageing.json --vary effect.position.power --from -1 --to 1 "
                              "--steps 5";
    const json points = json::parse(output(words + " --json"))["points"];
    ASSERT_EQ(points.size(), 5);
    EXPECT_EQ(points[1]["x"], -0.5);
    // With no effect, the times 1 to 7 give 84 shortest first and 140 longest first.
    EXPECT_EQ(points[2]["spt"], 84);
    EXPECT_EQ(points[2]["lpt"], 140);
    EXPECT_EQ(points[4]["best"], notedOptimum("07-v-shape"));
    EXPECT_EQ(points[4]["status"], "optimal");
    EXPECT_THAT(output(words + " --csv"),
                testing::AllOf(StartsWith("x,spt,lpt,best,status"), HasSubstr("\n0,84,140,84,")));
    EXPECT_THAT(output(words), HasSubstr("SPT is optimal"));
    const json map = json::parse(
        output(words + " --vary-y machines --from-y 1 --to-y 2 --steps-y 2 --json"))["points"];
    ASSERT_EQ(map.size(), 10);
    EXPECT_EQ(map[9]["y"], 2);
}

TEST_F(StudyCommand, ExperimentNamesASeedThatRemakesItsWorstInstance) {
    const std::string words = "experiment two.json --jobs 4,6 --runs 8 --methods spt,lpt --seed 3 "
                              "--time-limit 600";
    const json rows = json::parse(output(words + " --json"))["rows"];
    ASSERT_EQ(rows.size(), 4);
    for (const char* key : {"jobs", "method", "mean_gap", "max_gap", "optimal_share", "seconds"}) {
        EXPECT_FALSE(rows[2].at(key).is_null()) << key;
    }
    const InstanceSpec worst = readInstanceJson(
        output("generate --jobs 6 --model two.json --seed " + rows[2]["worst_seed"].dump()));
    EXPECT_NEAR(rows[2]["max_gap"].get<double>(),
                solveBy("spt", worst).value() / optimumByEnumeration(Instance(worst)) - 1, 1e-12);
    EXPECT_THAT(output(words + " --csv"),
                StartsWith("jobs,method,mean_gap,max_gap,optimal_share,seconds"));
    EXPECT_THAT(output(words + " --latex"),
                testing::AllOf(HasSubstr("\\begin{tabular}"), HasSubstr("\\%")));
}

TEST_F(StudyCommand, CounterexamplePrintsAnInstanceOrSaysWhyNot) {
    const InstanceSpec found =
        readInstanceJson(output("counterexample two.json --rule lpt --time-limit 600"));
    EXPECT_GT(solveBy("lpt", found).value(), optimumByEnumeration(Instance(found)));

    folder.write("plain.json", R"({"objective": {"kind": "total_completion"}})");
    const ProgramRun none = run("counterexample plain.json --rule spt --time-limit 600 --json");
    EXPECT_EQ(none.status, 3);
    EXPECT_EQ(json::parse(none.output)["reason"], "theorem");
    EXPECT_THAT(none.errors, HasSubstr("theorem"));
}

TEST_F(StudyCommand, ExercisesWritesTwoDocuments) {
    if (run("exercises --help").status != 0) {
        GTEST_SKIP() << "this build cannot draw";
    }
    const json made = json::parse(
        output("exercises ageing.json --count 3 --jobs 4 -o sheet.pdf --json"))["exercises"];
    ASSERT_EQ(made.size(), 3);
    const Instance last = fromJson(made[2]["instance"].dump());
    EXPECT_EQ(last.jobCount(), 4);
    EXPECT_EQ(made[2]["best"], optimumByEnumeration(last));
    EXPECT_THAT(contentsOf(folder.path("sheet.pdf")), StartsWith("%PDF"));
    EXPECT_THAT(contentsOf(folder.path("sheet-solutions.pdf")), StartsWith("%PDF"));
    EXPECT_EQ(run("exercises ageing.json -o a.pdf --solutions ./a.pdf").status, 2);
    EXPECT_EQ(run("exercises ageing.json -o sheet.txt").status, 2);
}

TEST_F(StudyCommand, BadInputIsNamed) {
    const std::pair<const char*, const char*> cases[] = {
        {"generate --jobs 0", "--jobs"},
        {"generate --jobs 3 --range p", "--range"},
        {"generate --jobs 3 --range p=1..x", "not a number"},
        {"generate --jobs 3 --precedence ring", "series-parallel"},
        {"generate --jobs 3 --json --csv", "one format"},
        {"sweep ageing.json --vary effect.position.powr --from 0 --to 1", "Did you mean"},
        {"sweep ageing.json --vary jobs.7.p --from 0 --to 1", "no such job"},
        {"sweep ageing.json --vary start --from 0 --to 1 --from-y 2", "--vary-y"},
        {"experiment two.json --jobs 4,x", "--jobs"},
        {"experiment two.json --methods spt,nothing", "nothing"},
        {"counterexample missing.json --rule spt", "missing.json"},
    };
    for (const auto& [words, complaint] : cases) {
        const ProgramRun done = run(words);
        EXPECT_EQ(done.status, 2) << words;
        EXPECT_EQ(done.output, "") << words;
        EXPECT_THAT(done.errors, HasSubstr(complaint));
    }
}

} // namespace
} // namespace tempora::test
