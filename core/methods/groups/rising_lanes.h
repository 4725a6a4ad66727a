#pragma once

#include "core/base/deadline.h"
#include "core/model/ids.h"

#include <functional>
#include <span>
#include <vector>

namespace tempora::groups {

/// What a job costs in a lane's slot number `depth`, from 0. It is at least 0 and never falls with
/// the depth; NaN or infinity forbids the slot.
using LaneCost = std::function<double(JobId, int lane, int depth)>;

struct FilledLanes {
    /// Infinite if nothing costs at most the cutoff, or if the deadline came first.
    double cost = kInfinity;
    /// Each lane's jobs, by depth.
    std::vector<std::vector<JobId>> jobs;
};

/// The cheapest way to give each job a slot. As costs never fall along a lane, the assignment needs
/// only the slots in use and each lane's next one: O(n²·(n + lanes)). Longest first is the fastest
/// order for `jobs`, which lists them all.
FilledLanes fillLanes(std::span<const JobId> jobs, int lanes, const LaneCost& cost,
                      const Deadline& deadline, double cutoff = kInfinity);

/// A forecast of one run.
double laneSeconds(double jobs, double lanes);
double laneBytes(double jobs, double lanes);

} // namespace tempora::groups
