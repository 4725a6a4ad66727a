#include "ui/window/header.h"

#include "core/solver/comparison.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"
#include "ui/window/header_words.h"
#include "ui/window/main_window.h"
#include "ui/window/notation_label.h"

#include <QActionGroup>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace tempora::ui {
namespace {

/// A run that is over sooner leaves the header alone, so that it does not flicker under a slider.
constexpr double kNoticedSeconds = 0.15;

/// One line of text. If it is plain, it ends in dots where room is short.
class ShortLabel : public QLabel {
public:
    ShortLabel(const QString& name, Qt::Alignment side) {
        setObjectName(name);
        setFixedHeight(fontMetrics().height() + 1);
        setAlignment(side | Qt::AlignVCenter);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    void say(const QString& text, Qt::TextFormat format = Qt::PlainText) {
        setTextFormat(format);
        setText(text.simplified());
        setToolTip(format == Qt::PlainText ? plainTip(text) : QString());
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        if (textFormat() == Qt::RichText) {
            return QLabel::paintEvent(event);
        }
        QPainter(this).drawText(rect(), static_cast<int>(alignment()),
                                fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

class Badge : public QLabel {
public:
    Badge() {
        setObjectName("status");
        setContentsMargins(12, 5, 12, 5);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    }

    void say(const Standing& standing) {
        tone_ = standing.tone;
        setText(standing.badge);
        setVisible(!standing.badge.isEmpty());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QColor colours[] = {theme().accent, theme().good, theme().warning, theme().bad};
        const QColor colour = colours[static_cast<int>(tone_)];
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(translucent(colour, 0.13));
        painter.drawRoundedRect(rect(), height() / 2.0, height() / 2.0);
        painter.setPen(colour);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }

private:
    Standing::Tone tone_ = Standing::Tone::Neutral;
};

void setFontOf(QWidget& widget, double scale, QFont::Weight weight) {
    QFont font = widget.font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    widget.setFont(font);
}

class Header : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Header)

public:
    /// Each action has a button while it is enabled.
    Header(Solving& solving, const QList<QAction*>& actions) : solving_(solving) {
        notation_->setObjectName("notation");
        setFontOf(*notation_, 1.25, QFont::DemiBold);
        setFontOf(*badge_, 1, QFont::DemiBold);
        notation_->setFixedHeight(notation_->fontMetrics().height() + 4);
        problem_->setForegroundRole(QPalette::PlaceholderText);
        detail_->setForegroundRole(QPalette::PlaceholderText);

        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(16, 5, 16, 8);
        grid->setHorizontalSpacing(12);
        grid->setVerticalSpacing(0);
        grid->addWidget(notation_, 0, 0);
        grid->addWidget(problem_, 1, 0);
        grid->addWidget(headline_, 0, 1);
        grid->addWidget(detail_, 1, 1);
        grid->addWidget(badge_, 0, 2, 2, 1, Qt::AlignVCenter);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 1);
        for (QAction* action : actions) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setObjectName(action->objectName());
            grid->addWidget(button, 0, grid->columnCount(), 2, 1, Qt::AlignVCenter);
            button->hide();
            buttons_.append(button);
        }
        connect(&solving, &Solving::stateChanged, this, &Header::refresh);
        connect(&solving, &Solving::progressed, this, &Header::refresh);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(0, height() - 1, width(), 1, theme().border);
        painter.fillRect(0, height() - 3, qRound(width() * progress_), 3, theme().accent);
    }

private:
    void refresh() {
        if (const auto comparison = solving_.comparison()) {
            const QString notation = qt(comparison->best().notation);
            notation_->setNotation(notation);
            notation_->setToolTip(
                plainTip(tr("%1\nThree-field notation: machines | jobs and effects | objective.")
                             .arg(notation)));
            problem_->say(problemInWords(*comparison));
        } else if (solving_.isDimmed()) {
            notation_->setNotation({});
            problem_->clear();
        }
        const bool running = solving_.isRunning();
        if (running && !solving_.isDimmed() && solving_.secondsRunning() < kNoticedSeconds) {
            return;
        }
        const Standing standing = standingOf(solving_);
        badge_->say(standing);
        headline_->say(standing.headline);
        detail_->say(standing.detail, standing.detailFormat);
        progress_ = running ? solving_.secondsRunning() / solving_.secondsAllowed() : 0;
        for (QToolButton* button : buttons_) {
            button->setVisible(button->isEnabled());
        }
        update();
    }

    Solving& solving_;
    NotationLabel* notation_ = new NotationLabel;
    ShortLabel* problem_ = new ShortLabel("problem", Qt::AlignLeft);
    ShortLabel* headline_ = new ShortLabel("headline", Qt::AlignRight);
    ShortLabel* detail_ = new ShortLabel("detail", Qt::AlignRight);
    Badge* badge_ = new Badge;
    QList<QToolButton*> buttons_;
    /// The share of its time that the search has used.
    double progress_ = 0;
};

void addTimeLimits(MainWindow& window) {
    Solving& solving = window.workspace().solving;
    auto* menu = new QMenu(Header::tr("&Time limit"), &window);
    auto* group = new QActionGroup(menu);
    for (const double seconds : {1.0, kDefaultTimeLimit, 60.0, 600.0}) {
        const auto limit = seconds == kDefaultTimeLimit ? std::nullopt : std::optional(seconds);
        QAction* action = menu->addAction(Header::tr("%1 s").arg(seconds), menu, [&solving, limit] {
            SolveSettings settings = solving.settings();
            settings.timeLimit = limit;
            solving.setSettings(settings);
        });
        action->setCheckable(true);
        action->setChecked(!limit);
        group->addAction(action);
        // The Search tab sets the limit too.
        QObject::connect(&solving, &Solving::stateChanged, action, [&solving, action, seconds] {
            action->setChecked(solving.settings().timeLimit.value_or(kDefaultTimeLimit) == seconds);
        });
    }
    window.addEntry(Menu::Schedule, menu->menuAction());
}

} // namespace

void installHeader(MainWindow& window) {
    Solving& solving = window.workspace().solving;
    QAction* stop = window.addEntry(
        {"schedule.stop", Menu::Schedule, Header::tr("&Stop"), Header::tr("Ctrl+.")},
        [&solving] { solving.stop(); });
    QAction* searchOn = window.addEntry({"schedule.keepSearching", Menu::Schedule,
                                         Header::tr("Keep sea&rching"), Header::tr("Ctrl+R")},
                                        [&solving] { solving.keepSearching(); });
    stop->setToolTip(Header::tr("End the search with the best schedule so far"));
    searchOn->setToolTip(Header::tr("Go on from the best schedule, for longer"));
    const auto enable = [&solving, stop, searchOn] {
        stop->setEnabled(solving.isRunning());
        searchOn->setEnabled(solving.canKeepSearching());
    };
    QObject::connect(&solving, &Solving::stateChanged, stop, enable);
    enable();
    addTimeLimits(window);
    window.area(MainWindow::Area::Header)
        ->layout()
        ->addWidget(new Header(solving, {stop, searchOn, window.action("edit.showError")}));
}

} // namespace tempora::ui
