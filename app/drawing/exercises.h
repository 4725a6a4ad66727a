#pragma once

#include "app/commands/command.h"

namespace tempora::app {

Command exercisesCommand();

} // namespace tempora::app
