#pragma once

#include "core/model/instance.h"
#include "core/timing/timetable.h"

#include <functional>

namespace tempora::io {

/// Visits the steps in order, each with its name. A long schedule meets the names in no order, so
/// they are fetched in batches, in which the waits for memory overlap.
void forEachNamed(const Instance& instance, std::span<const TimedStep> steps,
                  const std::function<void(const TimedStep&, std::string_view name)>& visit);

/// Ample room for a line of text on each step, so that a large output need not be moved as it
/// grows.
std::size_t roomFor(const Timetable& timetable);

} // namespace tempora::io
