#pragma once

#include "core/solver/solver.h"

#include <span>

/// Activities whose number the solver is free to choose: optional ones, and recurring ones that no
/// window forces. SPT and LPT use none of them.
namespace tempora {

bool isOptional(const Activity& activity);

/// How many copies of such activities the instance offers.
int optionalActivityCount(const Instance& instance);
/// How many of them the schedule runs before the last job of their machine.
int optionalActivitiesUsed(const Instance& instance, const Schedule& schedule);

/// The best result in which each optional activity runs exactly `uses[id]` times, always with a job
/// after it. The status is Optimal or Infeasible where that is proved for these uses.
Result bestWithUses(const Solver& solver, std::span<const int> uses, Options options);

} // namespace tempora
