#pragma once

#include "app/commands/command.h"
#include "core/io/read_options.h"
#include "core/model/spec.h"

namespace tempora::app {

/// FILE, --model, and the flags that settle an ambiguous table.
std::vector<Parameter> inputParameters(bool fileRequired = true);

/// The instance that those parameters name; their flags override `options`. Throws InputError.
InstanceSpec readInput(const Arguments& arguments, ReadOptions options = {});

/// Tells the user, on standard error, of something assumed or left out.
void printNote(std::string_view sentence);

} // namespace tempora::app
