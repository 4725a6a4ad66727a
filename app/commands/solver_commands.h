#pragma once

#include "app/commands/command.h"

namespace tempora::app {

Command solveCommand();
Command compareCommand();
Command methodsCommand();

} // namespace tempora::app
