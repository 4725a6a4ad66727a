#pragma once

namespace tempora::ui {

class MainWindow;

/// The Help menu: the manual, which is the pages of docs/ compiled in, and About.
void installHelp(MainWindow& window);

} // namespace tempora::ui
