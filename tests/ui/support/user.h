#pragma once

#include <QString>

class QWidget;

/// What a user does with keyboard and mouse. A control is found by its object name, which for a
/// field is its place in the instance ("effect.position.power"). These throw if it is not on show.
namespace tempora::test {

/// Such as "Ctrl+Z", to whatever has the focus.
void press(const QString& keys);
/// To whatever has the focus; '\t' is Tab and '\n' is Enter.
void type(const QString& text);

void click(const QWidget& parent, const QString& name);
/// Replaces the field's text, and presses Enter.
void fill(const QWidget& parent, const QString& name, const QString& text);
/// Picks, from the list, the option that begins with these words.
void choose(const QWidget& parent, const QString& name, const QString& option);
/// The same in the menu that is open.
void pick(const QString& entry);
/// Presses the button with this text in the dialog that is open, or else within `parent`.
void answer(const QWidget& parent, const QString& button);

/// In the job table; a column is given by its place.
void clickCell(const QWidget& parent, int row, int column, Qt::KeyboardModifiers keys = {});
/// The text of the label, or of the field.
QString textIn(const QWidget& parent, const QString& name);

} // namespace tempora::test
