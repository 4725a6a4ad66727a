#include "ui/editors/forms/controls.h"

#include "ui/theme/plain_text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace tempora::ui {

QToolButton* toolButton(const QString& text, const QString& tip,
                        const std::function<void()>& pressed) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(plainTip(tip));
    button->setAccessibleName(text.size() > 1 ? text : tip);
    // Taking the focus makes a field apply what was typed before the button acts.
    button->setFocusPolicy(Qt::StrongFocus);
    QObject::connect(button, &QToolButton::clicked, button, pressed);
    return button;
}

void popUpMenu(QWidget& owner, QPoint at, const std::function<void(QMenu&)>& fill) {
    auto* menu = new QMenu(&owner);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setToolTipsVisible(true);
    fill(*menu);
    menu->popup(owner.mapToGlobal(at));
}

QToolButton* menuButton(const QString& text, const QString& tip,
                        const std::function<void(QMenu&)>& fill) {
    QToolButton* button = toolButton(text.isEmpty() ? "…" : text + "…", tip, [] {});
    button->setAutoRaise(text.isEmpty());
    QObject::connect(button, &QToolButton::clicked, button,
                     [button, fill] { popUpMenu(*button, button->rect().bottomLeft(), fill); });
    return button;
}

QWidget* buttonRow(std::initializer_list<QWidget*> buttons) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(6);
    for (QWidget* button : buttons) {
        layout->addWidget(button);
    }
    layout->addStretch();
    return row;
}

QLabel* noteLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * 0.94);
    label->setFont(font);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* errorLabel() {
    QLabel* label = noteLabel();
    label->setObjectName("error");
    label->setForegroundRole(QPalette::BrightText);
    label->hide();
    return label;
}

} // namespace tempora::ui
