#pragma once

namespace tempora::ui {

class MainWindow;

/// Edit > Undo and Redo.
void installHistory(MainWindow& window);

} // namespace tempora::ui
