#pragma once

namespace tempora::ui {

class MainWindow;

/// The Study menu, the Sweep tab, and the buttons beside the rules' charts, which must be there.
void installStudies(MainWindow& window);

} // namespace tempora::ui
