#pragma once

#include "core/model/schedule.h"
#include "ui/gantt/canvas.h"
#include "ui/gantt/frame.h"

namespace tempora::ui::gantt {

/// Draws only what is in view, in a time that hardly grows with the number of bars.
void paintFrame(Canvas& canvas, const Frame& frame);
/// The whole scene, from the canvas's origin.
void paintFigure(Canvas& canvas, const GanttScene& scene, QSizeF size, const Theme& theme);

/// One machine's downtime, windows, waiting, groups and bars.
void paintRow(Canvas& canvas, const Frame& frame, int chart, MachineId machine);
/// The bars of a chart, on their way from `Marks::glideFrom`.
void paintGlidingBars(Canvas& canvas, const Frame& frame, int chart);
bool isGliding(const Frame& frame, int chart);

struct PaintedBar {
    Step step;
    QRectF box;
    /// Null if there was no room for the name.
    QRectF label;
};

QColor stepColour(Step step, const Theme& theme);
/// A bar with its label. A fraction of a machine lies between two rows.
PaintedBar paintBar(Canvas& canvas, const Frame& frame, int chart, double machine,
                    const TimedStep& timed);
/// Names those bars of a row that are too narrow for a label, unless they are many.
void paintFlags(Canvas& canvas, const Frame& frame, std::span<const PaintedBar> bars);

/// Due dates and windows, which lie behind the bars.
void paintDues(Canvas& canvas, const Frame& frame, int chart);
/// What lies over the bars: arrows, the critical path, the setters and the marked jobs.
void paintOverlays(Canvas& canvas, const Frame& frame, int chart);

/// Above this many, marked jobs are found among the bars in view instead of being looked up.
inline constexpr std::size_t kMostMarksLookedUp = 200;
void outlineMarked(Canvas& canvas, const Frame& frame, const QRectF& box);

} // namespace tempora::ui::gantt
