#pragma once

#include <QString>

#include <functional>

class QWidget;

/// The questions and complaints that many features share. All text is plain.
namespace tempora::ui {

/// A file dialog that starts in the folder last used. Empty if the user cancels.
QString askOpenPath(QWidget* parent, const QString& title, const QString& filters);
/// A name typed without a suffix gets that of the chosen filter.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QString& filters);

/// Asks for one line without blocking the caller. It cannot be accepted while `objection` has
/// something to say against it.
void askText(QWidget* parent, const QString& title, const QString& note, const QString& text,
             const std::function<QString(const QString&)>& objection,
             const std::function<void(const QString&)>& answered);

/// A message box that does not block the caller.
void showFailure(QWidget* parent, const QString& headline, const QString& cause);

} // namespace tempora::ui
