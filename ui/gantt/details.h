#pragma once

#include "ui/gantt/frame.h"

#include <QStringList>

/// The charts in words, as plain text: for headings, tooltips and screen readers.
namespace tempora::ui::gantt {

/// What a heading says after the value: the due window, the value's parts, the time lost.
QStringList notesOn(const GanttScene& scene, int chart);
/// A headline, then a line for each fact about the bar, the rejected job, or else the chart.
QStringList detailsOf(const GanttScene& scene, const Spot& spot);

} // namespace tempora::ui::gantt
