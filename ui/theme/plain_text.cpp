#include "ui/theme/plain_text.h"

#include "core/base/text.h"

#include <QLabel>

namespace tempora::ui {

QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QString numberText(double value) {
    return qt(formatNumber(value));
}

QString capitalised(std::string_view text) {
    const QString whole = qt(text);
    return whole.left(1).toUpper() + whole.mid(1);
}

QString sentence(std::string_view cause) {
    const QString text = capitalised(cause);
    return text.endsWith('.') || text.endsWith('?') ? text : text + '.';
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>"));
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : QStringLiteral("<qt>%1</qt>").arg(escaped(text));
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

} // namespace tempora::ui
