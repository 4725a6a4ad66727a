#pragma once

#include "core/model/instance.h"

namespace tempora::bench {

/// The optimum by a plain dynamic programme: for every set of jobs, all pairs of end and cost that
/// no other pair outdoes. For one machine, a summed cost, and effects that reward no late start.
double plainParetoOptimum(const Instance& instance);

} // namespace tempora::bench
