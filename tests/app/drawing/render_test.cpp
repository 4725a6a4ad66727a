#include "tests/support/paths.h"
#include "tests/support/program.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace tempora::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

class Render : public testing::Test {
protected:
    /// The second job takes twice its time: SPT ends at 20 + 102, and LPT at 51 + 40.
    Render() {
        folder.write("a.json", R"({"jobs": [{"name": "Ash", "p": 20}, {"name": "Oak", "p": 51}],
                                   "effect": {"position": {"power": 1}}})");
    }

    std::string rendered(const std::string& name, const std::string& flags = "") {
        const ProgramRun run = runShell("tempora render a.json -o " + name + flags, folder.path());
        EXPECT_EQ(run.status, 0) << run.errors;
        EXPECT_EQ(run.errors, "");
        return contentsOf(folder.path(name));
    }

    ScratchFolder folder;
};

TEST_F(Render, DrawsEveryFormatWithNoDisplay) {
    EXPECT_THAT(rendered("a.svg"), AllOf(HasSubstr(">Ash<"), HasSubstr(">122<"), HasSubstr(">91<"),
                                         HasSubstr(">Optimal<")));
    EXPECT_THAT(rendered("a.PNG"), StartsWith("\x89PNG"));
    EXPECT_THAT(rendered("a.pdf"), StartsWith("%PDF"));
    EXPECT_THAT(rendered("report.pdf", " --report"), StartsWith("%PDF"));
    EXPECT_THAT(rendered("a.tex"), HasSubstr("\\bfseries Oak}"));
}

TEST_F(Render, RefusesWhatItCannotWrite) {
    for (const auto& [words, cause] :
         {std::pair("-o a.gif", "must end in"), std::pair("-o a.svg --report", "must end in .pdf"),
          std::pair("-o missing/a.svg", "missing/a.svg")}) {
        const ProgramRun run =
            runShell(std::string("tempora render a.json ") + words, folder.path());
        EXPECT_EQ(run.status, 2) << words;
        EXPECT_THAT(run.errors, HasSubstr(cause));
    }
}

TEST_F(Render, WithNoScheduleDrawsTheReasonAndExitsWithThree) {
    folder.write("a.json", R"({"jobs": [{"name": "Oak", "p": 9}],
                               "machines": [{"downtime": {"work": 5, "rest": 1}}]})");
    EXPECT_EQ(runShell("tempora render a.json -o a.svg", folder.path()).status, 3);
    EXPECT_THAT(contentsOf(folder.path("a.svg")),
                AllOf(HasSubstr("no schedule"), HasSubstr("Oak")));
}

} // namespace
} // namespace tempora::test
