#include "ui/theme/rich_text.h"

#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QRegularExpression>
#include <QScrollBar>

namespace tempora::ui {

RichText::RichText(const QString& id, const QString& name, int margin) {
    setObjectName(id);
    setAccessibleName(name);
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    document()->setDocumentMargin(margin);
}

void RichText::setMarkup(const QString& html) {
    if (html != html_) {
        html_ = html;
        const int place = verticalScrollBar()->value();
        setHtml(html);
        verticalScrollBar()->setValue(place);
    }
}

namespace html {

QString text(std::string_view plain) {
    // A number stays on one line with its percent sign.
    return escaped(qt(plain)).replace(QStringLiteral(" %"), QStringLiteral("&nbsp;%"));
}

QString formula(std::string_view plain) {
    static const QRegularExpression power(QStringLiteral(R"(\^(?:\(([^)]*)\)|([\w.]*\w)))"));
    return text(plain).replace(power, QStringLiteral("<sup>\\1\\2</sup>"));
}

QString strong(const QString& markup) {
    return QStringLiteral("<span style='font-weight:600'>%1</span>").arg(markup);
}

QString tinted(const QString& markup, const QColor& colour) {
    return QStringLiteral("<span style='color:%1'>%2</span>").arg(colour.name(), markup);
}

QString muted(const QString& markup) {
    return tinted(markup, theme().mutedText);
}

QString keyed(const QColor& colour, const QString& markup) {
    return tinted(QStringLiteral("●&nbsp;"), colour) + markup;
}

QString paragraph(const QString& markup) {
    return markup.isEmpty()
               ? markup
               : QStringLiteral("<p style='margin:0 0 6px 0; line-height:108%'>") + markup + "</p>";
}

QString headed(const QString& heading, const QString& markup, const QColor& colour) {
    const QString lead = strong(tinted(heading + u':', colour.isValid() ? colour : theme().text));
    return markup.isEmpty() ? markup : paragraph(lead + u' ' + markup);
}

QString row(const QStringList& cells, int leftCells) {
    QString markup = QStringLiteral("<tr>");
    for (int index = 0; index < cells.size(); ++index) {
        markup += index >= leftCells
                      ? u"<td align=right style='padding:1px 0 1px 10px; white-space:nowrap'>"
                  : index == 0 ? u"<td style='padding:1px 0'>"
                               : u"<td style='padding:1px 0 1px 10px'>";
        markup += cells[index] + "</td>";
    }
    return markup + "</tr>";
}

QString table(const QString& rows) {
    // At full width, rounding would call up a scroll bar.
    return "<table width='99%' cellspacing=0 style='margin-bottom:6px'>" + rows + "</table>";
}

} // namespace html

QString shortened(std::string_view name, int longest) {
    QString whole = qt(name).simplified();
    if (whole.size() <= longest) {
        return whole;
    }
    return whole.left(longest - (whole[longest - 1].isLowSurrogate() ? 2 : 1)) + u'…';
}

} // namespace tempora::ui
