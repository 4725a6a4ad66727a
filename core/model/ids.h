#pragma once

#include <limits>

namespace tempora {

/// Ids count from 0 in file order.
using JobId = int;
using MachineId = int;
using ActivityId = int;
using Time = double;

inline constexpr int kNone = -1;
inline constexpr int kUnlimited = std::numeric_limits<int>::max();

} // namespace tempora
