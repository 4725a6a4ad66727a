#pragma once

namespace tempora {
struct Method;
}

namespace tempora::ui {

class MainWindow;

/// The tab that steps through any method that applies; by default, that of the chart in focus.
void installStepsTab(MainWindow& window);

/// Brings the tab up at the first step of this method.
void showSteps(MainWindow& window, const Method& method);

} // namespace tempora::ui
