#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// The methods that apply to every instance: exact search, and local search alone.
std::vector<Method> searchMethods();

} // namespace tempora
