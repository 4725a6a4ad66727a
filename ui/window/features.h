#pragma once

class QString;

/// The frame reaches the features only through these, so that all else depends on it one way.
namespace tempora::ui {

class MainWindow;

/// Fills the empty frame with everything that the window offers.
void installFeatures(MainWindow& window);

/// For the Open dialog.
QString openFilter();
/// False if the file's name is not a lesson's.
bool openIfLesson(MainWindow& window, const QString& path);
/// For a table or another tool's file.
void openOtherFormat(MainWindow& window, const QString& path);

} // namespace tempora::ui
