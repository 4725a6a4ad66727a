#pragma once

#include <string>
#include <vector>

namespace tempora::test {

struct ProgramRun {
    /// −1 if it was ended by a signal.
    int status = -1;
    std::string output;
    std::string errors;
};

/// Runs a line of shell in the folder, with no display, where `tempora` is the built program.
ProgramRun runShell(const std::string& line, const std::string& folder = ".");
/// Runs the built program with these words, each passed as it is.
ProgramRun runProgram(const std::vector<std::string>& words, const std::string& folder = ".");

} // namespace tempora::test
