#pragma once

#include "core/methods/groups/structures/structure_pricer.h"
#include "core/methods/method.h"

/// The loop over structures (Strusevich and Rustogi, 2017, Procedures RMP1 and RMPPar).
/// A descent on each layout's sizes finds a good value early. Then ranges of sizes are halved until
/// one structure is left, or, where a further job never lowers a weight, until the least sizes of a
/// range with only the shortest jobs already cost more than the best value.
namespace tempora::groups {

Effort structureEffort(const Analysis& analysis, const Options& options, Approach approach);

Outcome searchStructures(const Analysis& analysis, const Context& context, Approach approach);

} // namespace tempora::groups
