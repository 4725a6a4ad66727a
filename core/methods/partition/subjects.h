#pragma once

#include "core/methods/method.h"

#include <vector>

/// Each file's share of `partitionMethods`.
namespace tempora::partition {

std::vector<Method> lateJobMethods();
std::vector<Method> twoMachineMethods();
std::vector<Method> deterioratingMachineMethods();
std::vector<Method> stopMakespanMethods();
std::vector<Method> stopRuleMethods();
std::vector<Method> stopBlockMethods();
std::vector<Method> periodicMethods();
std::vector<Method> cumulativeMethods();

} // namespace tempora::partition
