#pragma once

class QString;

namespace tempora::ui {

class MainWindow;

/// Puts the file first in File > Open recent.
void rememberRecentFile(const QString& path);

void installRecentFiles(MainWindow& window);

} // namespace tempora::ui
