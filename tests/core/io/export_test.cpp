#include "core/io/export.h"
#include "core/io/files.h"
#include "core/io/instance_json.h"
#include "core/io/tables/table_import.h"
#include "core/io/tables/workbook.h"
#include "core/solver/method_list.h"
#include "core/solver/solver.h"
#include "tests/support/cases.h"
#include "tests/support/paths.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <filesystem>

#ifndef _WIN32
#include <csignal>
#include <sys/resource.h>
#endif

namespace tempora {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

constexpr auto kAwkwardNames = R"({"objective": {"kind": "total_completion"}, "jobs": [
    {"name": "=1+1", "p": 1}, {"name": "<b>&", "p": 2}, {"name": "50%_x", "p": 3},
    {"name": "a,\"b\"", "p": 4}, {"name": "@out", "p": 50, "reject": 1}]})";

std::string scheduleAs(const char* json, std::string_view path) {
    const Instance instance = test::fromJson(json);
    return exportSchedule(instance, Solver(instance).best({}), path);
}

TEST(Export, AScheduleInCsvGuardsNamesThatLookLikeFormulas) {
    EXPECT_EQ(scheduleAs(kAwkwardNames, "a.CSV"), "machine,kind,name,start,end,duration\n"
                                                  "M1,job,'=1+1,0,1,1\n"
                                                  "M1,job,<b>&,1,3,2\n"
                                                  "M1,job,50%_x,3,6,3\n"
                                                  "M1,job,\"a,\"\"b\"\"\",6,10,4\n"
                                                  ",rejected,'@out,,,\n");
    EXPECT_THROW(checkExportPath("a.doc"), InputError);
}

TEST(Export, ALongScheduleHasEveryStepOnce) {
    Random random(1);
    const Instance instance(test::randomJobs(random, 1234, "{}", 1, 1));
    std::string expected = "machine,kind,name,start,end,duration\n";
    for (int job = 1; job <= instance.jobCount(); ++job) {
        const std::string end = std::to_string(job);
        expected += "M1,job,J" + end + "," + std::to_string(job - 1) + "," + end + ",1\n";
    }
    EXPECT_EQ(exportSchedule(instance, Solver(instance).by(*findMethod("spt")), "a.csv"), expected);
}

TEST(Export, AScheduleInAWorkbookHoldsNamesAsTextAndTimesAsNumbers) {
    const std::string bytes = scheduleAs(kAwkwardNames, "a.xlsx");
    tables::Workbook book(bytes);
    const Grid steps = book.read(0);
    EXPECT_EQ(steps.cell(1, 2), "=1+1");
    EXPECT_EQ(steps.cell(2, 2), "<b>&");
    EXPECT_EQ(steps.cell(3, 2), "50%_x");
    EXPECT_TRUE(steps.isNumber(4, 4));
    EXPECT_EQ(steps.cell(4, 4), "10");
    EXPECT_EQ(book.read(1).cell(1, 1), "21");
}

TEST(Export, OverflowIsExplainedAndNeverWritten) {
    Random random(1);
    const Instance instance(
        test::randomJobs(random, 3000, R"({"effect": {"position": {"exponential": 2}}})"));
    const Result result = Solver(instance).best({.timeLimit = 1});
    EXPECT_FALSE(result.timetable);
    EXPECT_THAT(result.explanation, testing::ContainsRegex("overflow|too large"));
    EXPECT_THAT(exportSchedule(instance, result, "a.json"),
                testing::Not(testing::ContainsRegex("[ -](inf|nan)[^a-z]")));
}

/// A workbook keeps only 16 digits, so it gets numbers of fewer.
InstanceSpec awkwardJobs(Random& random, bool allDigits) {
    const std::vector<std::string> stems{"=A", "'=", "a;b", "\"",  "x\ny", "ü",    "<r>", "_x0041_",
                                         "",   "-",  "0",   "a\t", "# ",   "Job ", "a, "};
    InstanceSpec spec = test::randomJobs(random, random.between(1, 6),
                                         random.chance(0.3) ? R"({"machines": 3})" : "{}");
    if (spec.machines.size() > 1) {
        test::makeUnrelated(random, spec);
    }
    for (const char* column : {"weight", "due", "w", "Wear", "duration", "rate"}) {
        const double scale = random.chance(0.5) ? 1e3 : 1e14;
        for (int job = random.below(2) * spec.jobs.size(); job < spec.jobs.size(); ++job) {
            spec.jobs.edit(column).setNumber(
                job, (allDigits ? random.real(0, 1e9) : random.below(1'000'000'000)) / scale);
        }
    }
    for (int job = 0; job < spec.jobs.size(); ++job) {
        spec.jobs.edit("name").setText(job, stems[random.below(static_cast<int>(stems.size()))] +
                                                std::to_string(job + 1));
        spec.jobs.edit("release").set(job, random.chance(0.5) ? Cell(1.125) : Cell());
        spec.jobs.edit("steps").set(job, Numbers{1, random.real()});
    }
    test::addRandomArcs(random, spec, spec.jobs.size() / 2);
    std::ranges::sort(spec.precedence);
    return spec;
}

TEST(Export, WritingThenReadingATableOfJobsIsTheIdentity) {
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        for (const std::string path : {"a.csv", "a.tsv", "a.xlsx"}) {
            const InstanceSpec spec = awkwardJobs(random, path != "a.xlsx");
            SCOPED_TRACE(path + writeInstanceJson(spec));
            TablePreview table = previewTable(exportInstance(spec, path));
            ASSERT_TRUE(table.spec) << (table.error ? table.error->what() : table.question->cause);
            std::ranges::sort(table.spec->precedence);
            ASSERT_TRUE(*table.spec == spec) << writeInstanceJson(*table.spec);
        }
    }
}

class Saving : public testing::Test {
protected:
    void expectFailureThatChangesNothing(const std::string& bytes) const {
        EXPECT_THAT([&] { writeFile(path, bytes); },
                    testing::ThrowsMessage<InputError>(HasSubstr("Nothing on disk was changed")));
        EXPECT_EQ(test::contentsOf(path), "old");
        EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
    }

    test::ScratchFolder folder;
    std::string path = folder.write("kept.json", "old");
};

TEST_F(Saving, AReadOnlyFileStays) {
    fs::permissions(path, fs::perms::owner_read);
    expectFailureThatChangesNothing("new");
    EXPECT_THROW(writeFile(folder.path("absent/a.json"), "new"), InputError);
}

#ifndef _WIN32
TEST_F(Saving, RunningOutOfRoomLeavesTheOldFileWhole) {
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{.rlim_cur = 1'000'000, .rlim_max = usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    expectFailureThatChangesNothing(std::string(2'000'000, 'x'));
    setrlimit(RLIMIT_FSIZE, &usual);
}

TEST_F(Saving, LinksAndPermissionsAreKept) {
    constexpr fs::perms kPrivate = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(path, kPrivate);
    fs::create_symlink("kept.json", folder.path("link.json"));
    writeFile(folder.path("link.json"), "new");
    EXPECT_TRUE(fs::is_symlink(folder.path("link.json")));
    EXPECT_EQ(test::contentsOf(path), "new");
    EXPECT_EQ(fs::status(path).permissions(), kPrivate);
}
#endif

} // namespace
} // namespace tempora
