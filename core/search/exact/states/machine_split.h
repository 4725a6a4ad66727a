#pragma once

#include "core/search/exact/problem.h"

namespace tempora::exact {

/// Whether parallel machines bear on each other only through the jobs and activities that they
/// share out, and are small enough for `splitAmongMachines`.
bool splitsAmongMachines(const Problem& problem);

/// Finds each machine's best sequences for every set of jobs by a sweep, then the best way to share
/// out the jobs, in O(3ⁿ) for each machine. Returns whether it ruled out everything better.
bool splitAmongMachines(const Problem& problem, Meter& meter, Counts& counts);

} // namespace tempora::exact
