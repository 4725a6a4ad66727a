#pragma once

#include <QString>

class QWidget;

/// The questions and complaints that many features share. All text is plain.
namespace tempora::ui {

/// A file dialog that starts in the folder last used. Empty if the user cancels.
QString askOpenPath(QWidget* parent, const QString& title, const QString& filters);
/// A name typed without a suffix gets that of the chosen filter.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QString& filters);

/// A message box that does not block the caller.
void showFailure(QWidget* parent, const QString& headline, const QString& cause);

} // namespace tempora::ui
