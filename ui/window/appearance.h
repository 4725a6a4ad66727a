#pragma once

namespace tempora::ui {

class MainWindow;

/// Gives the application its name, icon, style and the look last chosen. Call it once, first.
void prepareApplication();

/// View > Theme.
void installAppearance(MainWindow& window);

} // namespace tempora::ui
