#pragma once

#include "core/methods/method.h"

#include <span>

namespace tempora {

Method sptRule();
Method lptRule();

/// Takes, of the jobs whose predecessors are placed, the one that comes first in `order`, and puts
/// it on the machine where it ends first. It rejects nothing and uses no optional activity, inserts
/// recurring ones when needed, and places required ones where they cost least.
Outcome listSchedule(const Instance& instance, std::span<const JobId> order,
                     const Deadline& deadline = {});

} // namespace tempora
