#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// Fixed processing times: chapters 1 to 4 of Strusevich and Rustogi (2017).
std::vector<Method> classicalMethods();

} // namespace tempora
