#pragma once

#include "core/base/deadline.h"
#include "core/timing/due_window.h"
#include "core/timing/timetable.h"

#include <cstdint>
#include <vector>

namespace tempora {

/// What moves: the date or the window's opening, or the window's size.
enum class DueVariable : std::uint8_t { From, Size };

/// The cost of a timetable as one variable of its window moves and all else stays. The costs of
/// rejected jobs are left out.
struct DueCurve {
    struct Point {
        Time at = 0;
        DueCost cost;
    };

    /// Ascending, and with the two below among them.
    std::vector<Point> points;
    /// The timetable's own window.
    Point current;
    /// The same as `current`, unless the instance fixes the variable at a dearer value.
    Point least;
};

/// For a timetable that has a window. Past the deadline, points are missing.
DueCurve dueCurve(const Instance& instance, const Timetable& timetable, DueVariable variable,
                  const Deadline& deadline = {});

} // namespace tempora
