#pragma once

#include "app/commands/command.h"

namespace tempora {
struct Comparison;
}

namespace tempora::app {

Command solveCommand();
Command compareCommand();
Command methodsCommand();

/// What `compare` works out, for the commands that show it in another way.
Comparison comparisonFor(const Arguments& arguments);
/// Those that it reads, beside `inputParameters`.
std::vector<Parameter> comparisonParameters();

} // namespace tempora::app
