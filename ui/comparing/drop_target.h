#pragma once

#include "core/search/moves/move.h"
#include "ui/gantt/frame.h"

namespace tempora {
struct Timetable;
}

/// Between places on the screen and places in a schedule.
namespace tempora::ui {

/// The move that takes the bar or rejected job out, and leaves `to` open.
moves::Move liftingOf(const Instance& instance, const Timetable& timetable,
                      const gantt::Spot& spot);

/// The lifted step lands where the pointer is: on the machine whose row it is over, in any chart,
/// and among the bars as `timetable` has them. Over a tray of rejected jobs, it stays out.
moves::Move landingAt(const gantt::Frame& frame, const Timetable& timetable, moves::Move lifted,
                      QPointF pointer);

/// The time, in the timetable from before the move, of the joint that the step goes into.
Time jointOf(const Timetable& timetable, const moves::Move& move, MachineId machine);

} // namespace tempora::ui
