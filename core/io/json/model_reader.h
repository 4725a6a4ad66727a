#pragma once

#include "core/io/json/node.h"
#include "core/model/spec.h"

namespace tempora::json {

/// Reads all of an instance but its format, its jobs and its precedence.
void readModel(Node root, InstanceSpec& spec);

} // namespace tempora::json
