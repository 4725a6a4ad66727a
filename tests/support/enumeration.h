#pragma once

#include "core/model/instance.h"

#include <functional>

namespace tempora::test {

/// Every choice of rejected jobs and of activities, in every arrangement, feasible or not.
void forEachSchedule(const Instance& instance, const std::function<void(const Schedule&)>& visit);

/// Infinite if no schedule is feasible. Regret is measured against enumerated scenario optima.
/// Eight jobs, activities and machine boundaries together take about 10 ms.
double optimumByEnumeration(const Instance& instance);

} // namespace tempora::test
