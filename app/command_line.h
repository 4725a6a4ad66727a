#pragma once

#include "app/commands/command.h"

#include <span>

namespace tempora::app {

/// Parses the words after the program's name and runs the command that they name, or else
/// `withoutCommand`. It answers --help, --version, --manual-page and --completion, and throws
/// InputError on bad usage.
ExitStatus runCommandLine(std::vector<std::string> words, std::span<const Command> commands,
                          const Command& withoutCommand, const std::string& version);

} // namespace tempora::app
