#pragma once

#include "core/analysis/affine.h"
#include "core/engines/state_list.h"

#include <optional>

/// The recurrence over the ends of identical machines, where a job turns an end F into
/// constant + slope·F, with constant ≥ 0 and slope ≥ 1.
namespace tempora::partition {

struct EndsProblem {
    std::vector<Line> jobs;
    int machines = 2;
    double start = 0;
};

struct Dealing {
    /// By job.
    std::vector<int> machineOf;
    double makespan = 0;
    /// No dealing ends sooner.
    double bound = 0;
    bool finished = false;
};

/// Within 1 + epsilon of the least makespan, the jobs keeping their order on each machine.
Dealing dealJobs(const EndsProblem& problem, double epsilon, const Allowance& allowance);

Workload dealingWorkload(const EndsProblem& problem, double epsilon);

} // namespace tempora::partition
