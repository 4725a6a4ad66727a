#pragma once

namespace tempora::ui {

class MainWindow;

/// F6, which takes the keyboard from the editors to the charts to the tabs, and round again.
void installFocusCycle(MainWindow& window);

} // namespace tempora::ui
