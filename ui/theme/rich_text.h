#pragma once

#include <QTextBrowser>

#include <string_view>

namespace tempora::ui {

/// Typeset text that can be selected and scrolls if it must. Links only raise `anchorClicked`.
class RichText : public QTextBrowser {
public:
    RichText(const QString& id, const QString& name, int margin = 0);

    /// The place in the text stays, so that a reader is not thrown back by every edit.
    void setMarkup(const QString& html);

private:
    QString html_;
};

/// These take markup and give markup; users' text must have been through `escaped`.
namespace html {

/// The core's plain text.
QString text(std::string_view plain);
/// The same for a formula of our own, with what follows ^ raised.
QString formula(std::string_view plain);
QString strong(const QString& markup);
QString tinted(const QString& markup, const QColor& colour);
QString muted(const QString& markup);
/// A dot in the colour of a curve or a schedule, and the text that it stands for.
QString keyed(const QColor& colour, const QString& markup);
/// Empty for empty text.
QString paragraph(const QString& markup);
/// The same with a heading that runs into it.
QString headed(const QString& heading, const QString& markup, const QColor& colour = {});
/// The first `leftCells` are set flush left, the others flush right.
QString row(const QStringList& cells, int leftCells = 1);
QString table(const QString& rows);

} // namespace html

/// A name cut short, for places where a long one would crowd out all else.
QString shortened(std::string_view name, int longest = 18);

} // namespace tempora::ui
