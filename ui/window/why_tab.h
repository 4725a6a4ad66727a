#pragma once

namespace tempora::ui {

class MainWindow;

/// The explanation of the chart in focus, how the rules fare, and the instance's notes.
void installWhyTab(MainWindow& window);

} // namespace tempora::ui
