#pragma once

#include "core/model/instance.h"

#include <vector>

namespace tempora::exact {

/// Where a machine stands with its activities: all that counts, order and multipliers depend on.
struct Phase {
    /// By activity.
    std::vector<int> uses;
    const Effect* effect = nullptr;
    /// The least activity that `activity_order` still permits.
    ActivityId firstPermitted = 0;
    bool owesJob = false;

    int activitiesRun = 0;
    /// The product of the multipliers that all jobs share.
    double multiplier = 1;
    /// Whether no activity can follow, so that the open group's wear is of no account.
    bool closed = true;
    /// Whether this machine alone has run every required activity.
    bool paid = true;
    int afterJob = 0;
    /// By activity, the phase that it leads to; kNone if it may not run.
    std::vector<int> after;
};

/// The first is where the machine starts. Empty if there are too many to list.
std::vector<Phase> phasesOf(const Instance& instance, MachineId machine);

} // namespace tempora::exact
