#pragma once

#include "core/base/deadline.h"
#include "core/model/instance.h"

namespace tempora {

/// Inserts every required activity into the schedule, keeping the order of its other steps, at the
/// places where they cost least. Returns whether all placements were tried; where there are too
/// many, the activities are moved one at a time.
bool placeRequiredActivities(const Instance& instance, Schedule& schedule,
                             const Deadline& deadline);

} // namespace tempora
