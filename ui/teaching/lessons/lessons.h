#pragma once

class QString;

namespace tempora::ui {

class MainWindow;

/// The Lessons menu and the panel beside the charts. The charts and editors must be installed
/// first.
void installLessons(MainWindow& window);

/// Starts the lesson in this file or resource, or says what is wrong with it.
void openLesson(MainWindow& window, const QString& path);

} // namespace tempora::ui
