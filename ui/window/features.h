#pragma once

namespace tempora::ui {

class MainWindow;

/// Fills the empty frame with everything that the window offers.
void installFeatures(MainWindow& window);

} // namespace tempora::ui
