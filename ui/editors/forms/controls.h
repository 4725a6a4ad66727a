#pragma once

#include <QPoint>
#include <QString>

#include <functional>

class QLabel;
class QMenu;
class QToolButton;
class QWidget;

/// Small controls that the editors share.
namespace tempora::ui {

QToolButton* toolButton(const QString& text, const QString& tip,
                        const std::function<void()>& pressed);
/// `at` is in the owner's coordinates.
void popUpMenu(QWidget& owner, QPoint at, const std::function<void(QMenu&)>& fill);
/// `fill` is called each time the menu opens. With no text, the button is three dots.
QToolButton* menuButton(const QString& text, const QString& tip,
                        const std::function<void(QMenu&)>& fill);
/// The buttons side by side at the left.
QWidget* buttonRow(std::initializer_list<QWidget*> buttons);

/// Small, wrapping, plain text in the muted colour, or for an error in the colour of errors.
QLabel* noteLabel(const QString& text = {});
QLabel* errorLabel();

} // namespace tempora::ui
