#include "ui/teaching/lessons/lesson_panel.h"

#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolButton>

namespace tempora::ui {
namespace {

constexpr int kMargin = 12;

QToolButton* buttonFor(QAction* action, bool flat) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName() + ".button");
    button->setAutoRaise(flat);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QTextBrowser* newBrowser(const char* name, const QString& accessibleName) {
    auto* browser = new QTextBrowser;
    browser->setObjectName(name);
    browser->setAccessibleName(accessibleName);
    browser->setFrameShape(QFrame::NoFrame);
    browser->setOpenLinks(false);
    browser->viewport()->setAutoFillBackground(false);
    browser->document()->setDocumentMargin(kMargin);
    browser->document()->setIndentWidth(16);
    return browser;
}

} // namespace

LessonPanel::LessonPanel(const Commands& commands)
    : lesson_(plainLabel()), count_(plainLabel()), text_(newBrowser("lessonText", tr("Lesson"))),
      card_(new QWidget), challenge_(newBrowser("lessonChallenge", tr("Challenge"))),
      status_(plainLabel()) {
    setObjectName(QStringLiteral("lessonPanel"));
    setBackgroundRole(QPalette::Window);
    setAutoFillBackground(true);
    setMinimumWidth(350);
    lesson_->setForegroundRole(QPalette::PlaceholderText);
    lesson_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    count_->setForegroundRole(QPalette::PlaceholderText);
    status_->setObjectName(QStringLiteral("lessonStatus"));
    status_->setWordWrap(true);
    status_->setContentsMargins(kMargin, 6, kMargin, 0);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(kMargin, 4, 4, 0);
    top->addWidget(lesson_, 1);
    top->addWidget(count_);
    top->addSpacing(6);
    top->addWidget(buttonFor(commands.close, true));

    card_->setAutoFillBackground(true);
    auto* help = new QHBoxLayout(help_);
    help->setContentsMargins(kMargin, 0, kMargin, 8);
    help->setSpacing(4);
    help->addWidget(buttonFor(commands.hint, false));
    help->addWidget(buttonFor(commands.answer, false));
    help->addStretch();
    auto* inCard = new QVBoxLayout(card_);
    inCard->setContentsMargins(0, 0, 0, 0);
    inCard->setSpacing(0);
    inCard->addWidget(challenge_);
    inCard->addWidget(help_);

    auto* bottom = new QHBoxLayout;
    bottom->setContentsMargins(6, 6, 8, 8);
    bottom->setSpacing(4);
    bottom->addWidget(buttonFor(commands.editors, true));
    bottom->addWidget(buttonFor(commands.reset, true));
    bottom->addStretch();
    bottom->addWidget(buttonFor(commands.back, false));
    bottom->addWidget(buttonFor(commands.next, false));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(text_, 1);
    column->addWidget(card_);
    column->addWidget(status_);
    column->addLayout(bottom);
}

void LessonPanel::setContent(const Content& content) {
    if (content == content_) {
        return;
    }
    const bool turned = content.text != content_.text;
    const bool changed = content.challenge != content_.challenge;
    content_ = content;
    refresh();
    if (turned) {
        text_->verticalScrollBar()->setValue(0);
    }
    if (changed) {
        challenge_->verticalScrollBar()->setValue(0);
    }
}

void LessonPanel::setLarge(bool large) {
    large_ = large;
    setMinimumWidth(large ? 430 : 350);
    refresh();
}

void LessonPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void LessonPanel::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void LessonPanel::write(QTextBrowser& browser, const QString& html) const {
    QFont type = font();
    type.setPixelSize(QFontInfo(font()).pixelSize() + (large_ ? 5 : 1));
    const int scrolled = browser.verticalScrollBar()->value();
    browser.setFont(type);
    browser.document()->setDefaultStyleSheet(
        QString("p, ul {margin-top: 7px; margin-bottom: 7px} p, li {line-height: 112%} "
                "h3 {margin-top: 0; margin-bottom: 4px} td, th {padding: 0 8px} "
                "th, .source {color: %1; font-weight: normal}")
            .arg(theme().mutedText.name()));
    browser.setHtml(html);
    browser.verticalScrollBar()->setValue(scrolled);
}

void LessonPanel::refresh() {
    using Tone = Content::Tone;
    count_->setText(content_.count);
    write(*text_, "<h3>" + escaped(content_.title) + "</h3>" + content_.text +
                      (content_.source.isEmpty() ? QString()
                                                 : "<p class=source><small>" +
                                                       escaped(content_.source) + "</small></p>"));
    write(*challenge_, content_.challenge);
    card_->setVisible(!content_.challenge.isEmpty());
    help_->setVisible(content_.tone != Tone::Good);
    status_->setText(content_.status);
    status_->setVisible(!content_.status.isEmpty());

    const QColor tone = content_.tone == Tone::Good      ? theme().good
                        : content_.tone == Tone::Warning ? theme().warning
                                                         : theme().accent;
    QPalette tinted;
    tinted.setColor(QPalette::Window, mixed(theme().surface, tone, 0.12));
    card_->setPalette(tinted);
    QPalette toned;
    toned.setColor(QPalette::WindowText, tone);
    status_->setPalette(toned);
    fit();
}

void LessonPanel::fit() {
    const int room = width() - count_->sizeHint().width() - 70;
    lesson_->setText(lesson_->fontMetrics().elidedText(content_.lesson, Qt::ElideRight, room));
    const std::unique_ptr<QTextDocument> measured(challenge_->document()->clone());
    measured->setTextWidth(width());
    const int wanted = static_cast<int>(measured->size().height()) + 2;
    // A scroll bar left from a shorter text would narrow the lines, and so keep itself needed.
    challenge_->setVerticalScrollBarPolicy(wanted > height() / 2 ? Qt::ScrollBarAsNeeded
                                                                 : Qt::ScrollBarAlwaysOff);
    challenge_->setFixedHeight(std::min(wanted, height() / 2));
}

} // namespace tempora::ui
