#pragma once

#include "app/commands/command.h"

/// The parts of the program that need Qt.
namespace tempora::app {

/// The commands that draw, such as `render`. They need no display.
std::vector<Command> drawingCommands();

/// Opens the window, on a file if one is named, and returns when it is closed.
ExitStatus openWindow(const std::optional<std::string>& file);

} // namespace tempora::app
