#pragma once

#include "core/model/instance.h"

#include <span>
#include <string>
#include <vector>

namespace tempora {

/// The required activities that no job follows on their machine, each named once. They cost
/// nothing, which is seldom what the user meant; `before_last_job` forbids it.
std::vector<ActivityId> freeActivities(const Instance& instance, const Schedule& schedule);

/// A sentence that points them out; empty if there are none.
std::string describeFreeActivities(const Instance& instance,
                                   std::span<const ActivityId> activities);

} // namespace tempora
