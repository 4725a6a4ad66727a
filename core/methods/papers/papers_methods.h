#pragma once

#include "core/methods/method.h"

#include <vector>

namespace tempora {

/// Due dates, due windows, maximum cost and flow allowances.
std::vector<Method> paperMethods();

} // namespace tempora
