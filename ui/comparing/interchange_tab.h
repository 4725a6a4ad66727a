#pragma once

namespace tempora::ui {

class MainWindow;

/// The tab that swaps two neighbouring jobs of the chart in focus, and accounts for the change.
void installInterchangeTab(MainWindow& window);

} // namespace tempora::ui
