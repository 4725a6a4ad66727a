#pragma once

#include "app/commands/command.h"

#include <span>

namespace tempora::app {

/// The manual page, in roff.
std::string manualPage(const Command& withoutCommand, std::span<const Command> commands,
                       const std::string& version);
/// A completion script for "bash", "zsh" or "fish". Throws InputError for any other shell.
std::string completionScript(const std::string& shell, std::span<const Command> commands);

} // namespace tempora::app
