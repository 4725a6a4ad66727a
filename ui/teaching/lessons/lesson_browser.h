#pragma once

#include <functional>

class QString;
class QWidget;

namespace tempora::ui {

/// A dialog that lists the built-in lessons, with a search box. It does not block the caller.
void browseLessons(QWidget* parent, const std::function<void(const QString& path)>& start);

/// A file dialog for a teacher's own lesson; empty if the user cancels.
QString askForLesson(QWidget* parent);

} // namespace tempora::ui
