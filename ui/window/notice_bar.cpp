#include "ui/window/notice_bar.h"

#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace tempora::ui {

NoticeBar::NoticeBar() {
    setObjectName("notice");
    (new QHBoxLayout(this))->setContentsMargins(16, 6, 16, 7);
    hide();
}

void NoticeBar::post(const QString& text, const std::vector<Answer>& answers) {
    while (const std::unique_ptr<QLayoutItem> old{layout()->takeAt(0)}) {
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    static_cast<QHBoxLayout*>(layout())->addWidget(label, 1);
    for (const Answer& answer : answers) {
        auto* button = new QPushButton(answer.text);
        connect(button, &QPushButton::clicked, this, [this, act = answer.act] {
            hide();
            if (act) {
                act();
            }
        });
        layout()->addWidget(button);
    }
    setAccessibleName(text);
    show();
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), mixed(theme().surface, QColor(0xF5B731), 0.2));
    painter.fillRect(0, height() - 1, width(), 1, theme().border);
}

} // namespace tempora::ui
