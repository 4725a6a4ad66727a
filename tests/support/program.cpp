#include "tests/support/program.h"

#include "tests/support/paths.h"

#include <cstdlib>
#include <filesystem>
#include <sys/wait.h>

namespace tempora::test {
namespace {

std::string forShell(const std::string& word) {
    std::string text = "'";
    for (const char c : word) {
        text += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return text + "'";
}

} // namespace

ProgramRun runShell(const std::string& line, const std::string& folder) {
    const ScratchFolder streams;
    const std::string programs = std::filesystem::path(programPath()).parent_path().string();
    const std::string script =
        "unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM; PATH=" + forShell(programs) +
        ":$PATH; exec </dev/null >" + forShell(streams.path("output")) + " 2>" +
        forShell(streams.path("errors")) + "; cd " + forShell(folder) + " && " + line;
    const int ending = std::system(script.c_str());
    return {WIFEXITED(ending) ? WEXITSTATUS(ending) : -1, contentsOf(streams.path("output")),
            contentsOf(streams.path("errors"))};
}

ProgramRun runProgram(const std::vector<std::string>& words, const std::string& folder) {
    std::string line = "exec tempora";
    for (const std::string& word : words) {
        line += " " + forShell(word);
    }
    return runShell(line, folder);
}

} // namespace tempora::test
