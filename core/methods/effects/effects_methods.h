#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// One machine under position, start-time and cumulative effects: chapters 7 to 10.
std::vector<Method> effectMethods();

} // namespace tempora
