#pragma once

namespace tempora::ui {
class GanttView;
}

namespace tempora::ui::gantt {

/// From now on, screen readers see every bar of a GanttView as a named child of it.
void makeChartsAccessible();
void announceFocus(GanttView& view);

} // namespace tempora::ui::gantt
