#pragma once

#include "core/model/instance.h"

#include <span>

namespace tempora {

/// A finished job as the due window sees it: `time` is C − slack·p.
struct DuePoint {
    Time time = 0;
    double earliness = 0;
    double tardiness = 0;
};

DuePoint duePoint(const Instance& instance, JobId job, Time completion);

/// The four terms of the cost, each summed (`sum`) or the largest over the jobs (`max`, `peak`).
struct DueCost {
    double earliness = 0;
    double tardiness = 0;
    double position = 0;
    double width = 0;
    double total = 0;
};

DueCost dueCost(const DueAssignment& due, std::span<const DuePoint> points, DueWindow window);

/// The cheapest window that `from` and `size` permit.
DueWindow bestWindow(const DueAssignment& due, std::span<const DuePoint> points);

} // namespace tempora
