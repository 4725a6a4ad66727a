#pragma once

#include "core/methods/method.h"

#include <vector>

/// The three ways in which positional weights come about.
namespace tempora::groups {

/// Parallel machines without activities, where a weight depends only on how many jobs follow.
std::vector<Method> rearMethods();
/// The makespan on one machine, where weights rise along each group, whatever its size.
std::vector<Method> slotMethods();
/// Weights that are known only once all group sizes are.
std::vector<Method> structureMethods();

} // namespace tempora::groups
