#pragma once

#include "app/commands/command.h"

namespace tempora::app {

Command generateCommand();
Command sweepCommand();
Command experimentCommand();
Command counterexampleCommand();

} // namespace tempora::app
