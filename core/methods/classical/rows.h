#pragma once

#include "core/methods/method.h"

namespace tempora::classical {

Method earliestDueDate();
Method mooreHodgson();
Method earliestRelease();
Method johnson();
Method shortestFirst();
Method smith();
Method seriesParallelSmith();
Method initialSets();
Method graham();
Method lightestPlace();
Method unrelatedAssignment();

} // namespace tempora::classical
