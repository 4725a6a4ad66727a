#pragma once

#include "ui/gantt/frame.h"

#include <Qt>

/// The order in which the keyboard and screen readers visit bars and rejected jobs.
namespace tempora::ui::gantt {

/// Where an arrow key, Home or End leads; nothing for any other key. A chart's rejected jobs are
/// a row below its last machine. From an empty spot, every such key leads to the first bar.
std::optional<Spot> spotAfter(const GanttScene& scene, const Spot& from, Qt::Key key);

/// Bars and rejected jobs, numbered through all charts, row after row.
int spotCount(const GanttScene& scene);
/// Empty if there is no such number.
Spot numberedSpot(const GanttScene& scene, int number);
int numberOf(const GanttScene& scene, const Spot& spot);

} // namespace tempora::ui::gantt
