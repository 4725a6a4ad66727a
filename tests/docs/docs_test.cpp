#include "tests/support/paths.h"
#include "tests/support/program.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>

namespace tempora::test {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> pages() {
    std::vector<fs::path> found = {sourcePath("README.md")};
    for (const auto& entry : fs::recursive_directory_iterator(sourcePath("docs"))) {
        if (entry.path().extension() == ".md") {
            found.push_back(entry.path());
        }
    }
    return found;
}

std::vector<std::string> textsBetween(const std::string& page, const std::string& opening,
                                      const std::string& closing) {
    std::vector<std::string> texts;
    for (auto at = page.find(opening); at != std::string::npos; at = page.find(opening, at)) {
        at += opening.size();
        texts.push_back(page.substr(at, page.find(closing, at) - at));
    }
    return texts;
}

/// A page's blocks share a folder, so a later one may use what an earlier one wrote. Blocks that
/// build or install have no `tempora` line; the scripts of `.ci/run` cover those.
TEST(Docs, EveryCommandRuns) {
    int blocks = 0;
    for (const fs::path& page : pages()) {
        const ScratchFolder folder;
        fs::copy(sourcePath("resources/examples"), folder.path("examples"));
        for (const std::string& block : textsBetween(contentsOf(page), "```sh", "```")) {
            if (block.find("\ntempora ") != std::string::npos) {
                folder.write("block.sh", block);
                const ProgramRun run = runShell("bash -e -o pipefail block.sh", folder.path());
                EXPECT_EQ(run.status, 0) << page << block << run.errors;
                ++blocks;
            }
        }
    }
    EXPECT_GT(blocks, 5);
}

TEST(Docs, EveryLinkLeadsSomewhere) {
    for (const fs::path& page : pages()) {
        for (const std::string& link : textsBetween(contentsOf(page), "](", ")")) {
            const std::string file = link.substr(0, link.find('#'));
            const bool isLambda = link.find(' ') != std::string::npos;
            EXPECT_TRUE(isLambda || link.starts_with("http") ||
                        fs::exists(page.parent_path() / file))
                << page << ": " << link;
        }
    }
}

TEST(Docs, TheReadmeListsEveryPage) {
    const std::string readme = contentsOf(sourcePath("README.md"));
    for (const fs::path& page : pages()) {
        if (page.parent_path().filename() == "docs") {
            EXPECT_THAT(readme, testing::HasSubstr("(docs/" + page.filename().string() + ")"));
        }
    }
}

TEST(Docs, ThePageOfMethodsIsCurrent) {
    EXPECT_TRUE(runProgram({"methods", "--markdown"}).output ==
                contentsOf(sourcePath("docs/methods.md")))
        << "Run: build/bin/tempora methods --markdown > docs/methods.md";
}

TEST(Docs, TheLibrarysExampleIsTheOneThatIsBuilt) {
    const std::string page = contentsOf(sourcePath("docs/library.md"));
    for (const char* file : {"tests/package/main.cpp", "tests/package/CMakeLists.txt"}) {
        EXPECT_THAT(page, testing::HasSubstr(contentsOf(sourcePath(file))));
    }
}

} // namespace
} // namespace tempora::test
