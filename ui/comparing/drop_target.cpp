#include "ui/comparing/drop_target.h"

#include "core/timing/timetable.h"
#include "ui/gantt/scene.h"

#include <algorithm>

namespace tempora::ui {
namespace {

/// Whether the move's step lies before this index of this sequence.
bool leavesBefore(const moves::Move& move, int sequence, int index) {
    return move.from && move.from->sequence == sequence && move.from->index < index;
}

} // namespace

moves::Move liftingOf(const Instance& instance, const Timetable& timetable,
                      const gantt::Spot& spot) {
    if (!spot.isBar()) {
        return {Step::job(spot.rejected)};
    }
    return {timetable.machines[spot.machine][spot.index].step,
            moves::Place{instance.isFlowShop() ? 0 : spot.machine, spot.index}};
}

moves::Move landingAt(const gantt::Frame& frame, const Timetable& timetable, moves::Move lifted,
                      QPointF pointer) {
    const gantt::Layout& layout = frame.layout;
    if (layout.trayWidth > 0 && pointer.x() >= layout.tray(0).left()) {
        return lifted;
    }
    int chart = layout.chartAt(pointer.y());
    if (chart == kNone) {
        chart = pointer.y() < layout.chart(0).top() ? 0 : layout.chartCount - 1;
    }
    const MachineId machine = layout.machineAt(chart, pointer.y());
    const int sequence = frame.scene.instance().isFlowShop() ? 0 : machine;
    const std::vector<TimedStep>& row = timetable.machines[machine];
    const auto middle = [](const TimedStep& timed) { return (timed.start + timed.end) / 2; };
    const auto passed = static_cast<int>(
        std::ranges::lower_bound(row, frame.scale.time(pointer.x()), {}, middle) - row.begin());
    lifted.to = {sequence, passed - (leavesBefore(lifted, sequence, passed) ? 1 : 0)};
    return lifted;
}

Time jointOf(const Timetable& timetable, const moves::Move& move, MachineId machine) {
    const std::vector<TimedStep>& row = timetable.machines[machine];
    const moves::Place to = *move.to;
    const int next = to.index + (leavesBefore(move, to.sequence, to.index) ? 1 : 0);
    return next < std::ssize(row) ? row[next].start
           : row.empty()          ? timetable.start
                                  : row.back().end;
}

} // namespace tempora::ui
