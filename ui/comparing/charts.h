#pragma once

namespace tempora::ui {

class MainWindow;

/// The Gantt charts with their buttons and menu entries, their export, and presentation mode.
void installCharts(MainWindow& window);

} // namespace tempora::ui
