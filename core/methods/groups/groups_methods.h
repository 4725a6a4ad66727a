#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// Activities that the solver places, and parallel machines under effects.
std::vector<Method> groupMethods();

} // namespace tempora
