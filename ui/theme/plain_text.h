#pragma once

#include <QString>

#include <string_view>

class QLabel;
class QWidget;

/// Qt reads markup in labels and tooltips, and `&` in menus. These keep a user's text as typed.
namespace tempora::ui {

/// From the core's UTF-8.
QString qt(std::string_view text);
/// The core's `formatNumber`.
QString numberText(double value);
/// With its first letter in upper case.
QString capitalised(std::string_view text);
/// An error's cause as a sentence.
QString sentence(std::string_view cause);

QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// To stand within rich text; line breaks are kept.
QString escaped(const QString& text);
/// For `setToolTip` and Qt::ToolTipRole; long lines wrap. Empty text gives no tooltip.
QString plainTip(const QString& text);
/// For menus, buttons and tabs.
QString withoutMnemonic(QString text);

} // namespace tempora::ui
