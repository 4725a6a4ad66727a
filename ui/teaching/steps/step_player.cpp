#include "ui/teaching/steps/step_player.h"

#include "ui/editors/forms/controls.h"
#include "ui/gantt/gantt_view.h"
#include "ui/teaching/steps/picture_view.h"
#include "ui/teaching/steps/walkthrough.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QSplitter>
#include <QTextEdit>
#include <QToolButton>

namespace tempora::ui {
namespace {

/// From this height on, the type is larger and the picture lies below the chart.
constexpr int kTall = 400;

/// Long enough to read the sentence.
int readingMs(const QString& sentence) {
    return std::min(700 + 22 * static_cast<int>(sentence.size()), 6000);
}

} // namespace

StepPlayer::StepPlayer(QWidget* before, QWidget* after)
    : halves_(new QSplitter), sentence_(new QTextEdit), chart_(new GanttView),
      picture_(new PictureView), slider_(new QSlider(Qt::Horizontal)), count_(plainLabel()) {
    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(8, 4, 8, 2);
    controls->setSpacing(4);
    controls->addWidget(before, 3);
    addControls(*controls);
    controls->addWidget(after);

    sentence_->setObjectName(QStringLiteral("stepSentence"));
    sentence_->setAccessibleName(tr("What happens in this step"));
    sentence_->setReadOnly(true);
    sentence_->setFrameShape(QFrame::NoFrame);
    sentence_->document()->setDocumentMargin(2);
    chart_->setObjectName(QStringLiteral("stepChart"));
    chart_->setAccessibleName(tr("The schedule so far"));
    picture_->setObjectName(QStringLiteral("stepPicture"));

    auto* story = new QWidget;
    auto* column = new QVBoxLayout(story);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    auto* indented = new QHBoxLayout;
    indented->setContentsMargins(10, 0, 4, 0);
    indented->addWidget(sentence_);
    column->addLayout(indented);
    column->addWidget(chart_, 1);
    chart_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    halves_->setChildrenCollapsible(false);
    for (QWidget* half : std::initializer_list<QWidget*>{story, picture_}) {
        half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        half->setMinimumSize(150, 60);
        halves_->addWidget(half);
    }
    halves_->setSizes({5600, 4400});
    story->installEventFilter(this);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(controls);
    layout->addWidget(halves_, 1);

    connect(&clock_, &QTimer::timeout, this, [this] {
        slider_->setValue(slider_->value() + 1);
        setPlaying(slider_->value() < slider_->maximum());
    });
    setMessage({});
}

void StepPlayer::addControls(QBoxLayout& row) {
    const auto addButton = [&](const char* name, const QString& text, const QString& tip,
                               const std::function<void()>& pressed) {
        QToolButton* button = toolButton(text, tip, pressed);
        button->setObjectName(name);
        button->setAutoRaise(false);
        row.addWidget(button);
        return button;
    };
    row.addSpacing(4);
    back_ = addButton("stepBack", tr("‹ Back"), tr("The step before"),
                      [this] { goTo(slider_->value() - 1); });
    next_ = addButton("stepNext", tr("Next ›"), tr("The next step"),
                      [this] { goTo(slider_->value() + 1); });
    play_ = addButton("stepPlay", tr("Pause"), tr("Go through the steps at reading speed"), [this] {
        if (!clock_.isActive()) {
            slider_->setValue(slider_->value() == slider_->maximum() ? 0 : slider_->value() + 1);
        }
        setPlaying(!clock_.isActive() && slider_->value() < slider_->maximum());
    });
    play_->setMinimumWidth(play_->sizeHint().width());

    slider_->setObjectName(QStringLiteral("stepSlider"));
    slider_->setAccessibleName(tr("Step"));
    slider_->setToolTip(tr("Any step. The arrow keys, Home and End work here."));
    slider_->setPageStep(1);
    slider_->setMinimumWidth(30);
    connect(slider_, &QSlider::valueChanged, this, [this] { showStage(true); });
    connect(slider_, &QSlider::actionTriggered, this, [this] { setPlaying(false); });
    count_->setObjectName(QStringLiteral("stepCount"));
    count_->setForegroundRole(QPalette::PlaceholderText);
    count_->setAlignment(Qt::AlignCenter);
    count_->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("00 / 00")));
    row.addSpacing(4);
    row.addWidget(slider_, 1);
    row.addWidget(count_);
}

void StepPlayer::setWalkthrough(std::shared_ptr<const Walkthrough> walkthrough, bool keepPlace) {
    const int last = std::ssize(walkthrough->stages) - 1;
    const bool atEnd = slider_->value() > 0 && slider_->value() == slider_->maximum();
    const int stage = !keepPlace ? 0 : atEnd ? last : slider_->value();
    walkthrough_ = std::move(walkthrough);
    clock_.stop();
    {
        const QSignalBlocker quiet(slider_);
        slider_->setRange(0, last);
        slider_->setValue(stage);
    }
    showStage(false);
    picture_->setVisible(std::ranges::any_of(walkthrough_->stages, [](const auto& each) {
        return !std::holds_alternative<std::monostate>(each.picture);
    }));
    if (!keepPlace) {
        chart_->fit();
    }
}

void StepPlayer::setMessage(const QString& message) {
    walkthrough_.reset();
    clock_.stop();
    sentence_->setPlainText(message);
    chart_->clear();
    chart_->show();
    picture_->hide();
    showControls();
}

void StepPlayer::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

void StepPlayer::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        showStage(false);
    }
}

void StepPlayer::resizeEvent(QResizeEvent* /*event*/) {
    const bool tall = height() >= kTall;
    if (tall != (halves_->orientation() == Qt::Vertical)) {
        QFont type = font();
        type.setPixelSize(QFontInfo(font()).pixelSize() + (tall ? 2 : 0));
        halves_->setFont(type);
        halves_->setOrientation(tall ? Qt::Vertical : Qt::Horizontal);
        halves_->setSizes(tall ? QList{3800, 6200} : QList{5600, 4400});
        showStage(false);
    }
}

bool StepPlayer::eventFilter(QObject* /*story*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitSentence();
    }
    return false;
}

void StepPlayer::goTo(int stage) {
    setPlaying(false);
    slider_->setValue(stage);
}

void StepPlayer::setPlaying(bool playing) {
    playing ? clock_.start(readingMs(sentence_->toPlainText())) : clock_.stop();
    showControls();
}

void StepPlayer::showStage(bool glide) {
    if (!walkthrough_) {
        return;
    }
    const Walkthrough::Stage& stage = walkthrough_->stages[slider_->value()];
    sentence_->setPlainText(stage.sentence);
    chart_->setScene(stage.scene, glide);
    picture_->setPicture(stage.picture, [instance = stage.scene.instance()](std::string_view name) {
        const std::optional<Step> step = instance.findStep(name);
        return step && step->isJob() ? jobColour(step->id()) : QColor();
    });
    slider_->setAccessibleDescription(stage.sentence);
    showControls();
    fitSentence();
}

void StepPlayer::showControls() {
    const bool shown = walkthrough_ != nullptr;
    const bool canGoBack = shown && slider_->value() > 0;
    const bool canGoOn = shown && slider_->value() < slider_->maximum();
    slider_->setEnabled(shown);
    // A disabled button would pass the focus on to a control that the same key then presses.
    if ((back_->hasFocus() && !canGoBack) || (next_->hasFocus() && !canGoOn)) {
        slider_->setFocus();
    }
    back_->setEnabled(canGoBack);
    next_->setEnabled(canGoOn);
    play_->setEnabled(canGoBack || canGoOn);
    play_->setText(clock_.isActive() ? tr("Pause") : tr("Play"));
    count_->setText(shown ? tr("%1 / %2").arg(slider_->value() + 1).arg(slider_->maximum() + 1)
                          : QString());
}

// Every stage gets the room that the longest sentence needs, so that the chart stays put. Only
// where that would squeeze the chart does each sentence take its own height.
void StepPlayer::fitSentence() {
    if (!walkthrough_) {
        return;
    }
    const auto heightOf = [this](const QString& text) {
        QTextDocument measured(text);
        measured.setDefaultFont(sentence_->font());
        measured.setDocumentMargin(sentence_->document()->documentMargin());
        measured.setTextWidth(sentence_->width());
        return static_cast<int>(measured.size().height()) + 1;
    };
    int longest = 0;
    for (const Walkthrough::Stage& stage : walkthrough_->stages) {
        longest = std::max(longest, heightOf(stage.sentence));
    }
    const int room = sentence_->parentWidget()->height();
    const int rows = std::min(walkthrough_->stages.front().scene.instance().machineCount(), 4);
    const int least = 32 + 15 * rows;
    const int own = heightOf(sentence_->toPlainText());
    // An empty chart gives way to a long sentence.
    const bool alone = own > room - least && !chart_->scene()->chart(0).timetable;
    chart_->setVisible(!alone);
    sentence_->setFixedHeight(
        alone ? room
              : std::max({std::min(own, room - least), std::min(longest, room - least - 24),
                          fontMetrics().height() + 5}));
}

} // namespace tempora::ui
