#pragma once

#include "app/commands/command.h"
#include "core/methods/options.h"

namespace tempora::app {

/// --time-limit, --epsilon, --seed, --threads and --memory.
std::vector<Parameter> solvingParameters();

/// The options that those parameters set. From here on, Ctrl-C raises their stop flag.
Options solvingOptions(const Arguments& arguments);

} // namespace tempora::app
