#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// NP-hard problems that split the jobs, around a break or between machines, and their easy kin.
std::vector<Method> partitionMethods();

} // namespace tempora
