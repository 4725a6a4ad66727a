#pragma once

#include "app/commands/command.h"

namespace tempora::app {

Command convertCommand();

} // namespace tempora::app
