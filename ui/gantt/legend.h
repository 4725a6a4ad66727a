#pragma once

namespace tempora::ui {
class GanttScene;
}

/// The legend names only the marks that the scene has.
namespace tempora::ui::gantt {

class Canvas;
struct Frame;

inline constexpr double kLegendLine = 16;

int legendLines(const GanttScene& scene, double width);
void paintLegend(Canvas& canvas, const Frame& frame);

} // namespace tempora::ui::gantt
