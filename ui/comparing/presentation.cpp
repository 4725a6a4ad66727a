#include "ui/comparing/presentation.h"

#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "ui/comparing/comparison_view.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"
#include "ui/window/notation_label.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QMenuBar>
#include <QToolButton>
#include <QVariantAnimation>

namespace tempora::ui {
namespace {

constexpr int kPlayMs = 9000;

/// The strip above the charts, and the mode that it stands for.
class Presentation : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Presentation)

public:
    Presentation(MainWindow& window, ComparisonView& view)
        : window_(window), view_(view), row_(new QHBoxLayout(this)) {
        setObjectName(QStringLiteral("presentation"));
        hide();
        auto* titles = new QVBoxLayout;
        titles->setSpacing(2);
        for (const auto& [label, size] :
             {std::pair(title_, 26), std::pair<QLabel*, int>(notation_, 18)}) {
            QFont font = label->font();
            font.setPixelSize(size);
            font.setWeight(label == title_ ? QFont::DemiBold : QFont::Normal);
            label->setFont(font);
            label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            titles->addWidget(label);
        }
        notation_->setForegroundRole(QPalette::PlaceholderText);
        row_->setContentsMargins(20, 12, 16, 4);
        row_->addLayout(titles, 1);

        reveal_ = addCommand("present.reveal", Qt::Key_R, [this] { toggleCover(); });
        addCommand("present.glide", Qt::Key_G, [this] {
            view_.glideFromSpt(kNone);
        })->setText(tr("Glide from SPT (G)"));
        play_ = addCommand("present.play", Qt::Key_Space, [this] { togglePlay(); });
        addCommand("present.leave", {}, [this] {
            mode_->setChecked(false);
        })->setText(tr("Leave (Esc)"));

        clock_.setDuration(kPlayMs);
        connect(&clock_, &QVariantAnimation::valueChanged, this, [this](const QVariant& time) {
            if (clock_.state() != QAbstractAnimation::Stopped) {
                view_.setTimeCursor(time.toDouble());
            }
        });
        connect(&clock_, &QVariantAnimation::stateChanged, this, [this] {
            if (clock_.state() == QAbstractAnimation::Stopped) {
                view_.setTimeCursor(std::nullopt);
            }
            refresh();
        });
        connect(&view, &ComparisonView::shownChanged, this, &Presentation::refresh);
        connect(&window.workspace().document, &Document::replaced, this, [this] {
            clock_.stop();
            view_.setCovered(mode_->isChecked());
        });
        mode_ = window.addEntry({"view.present", Menu::View, tr("&Present"), Qt::Key_F5, 3}, {});
        mode_->setCheckable(true);
        connect(mode_, &QAction::toggled, this, &Presentation::setActive);
        window.installEventFilter(this);
    }

    /// A running animation would report its end to a view that is already gone.
    ~Presentation() override { clock_.disconnect(this); }

protected:
    /// Esc arrives at the window only if no drag or hint had a use for it.
    bool eventFilter(QObject* /*window*/, QEvent* event) override {
        if (event->type() == QEvent::KeyPress &&
            static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
            mode_->setChecked(false);
        }
        return false;
    }

    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    /// Its key is alive only while the strip is visible.
    QAction* addCommand(const QString& id, const QKeySequence& key,
                        const std::function<void()>& run) {
        auto* action = new QAction(this);
        action->setObjectName(id);
        action->setShortcut(key);
        connect(action, &QAction::triggered, this, run);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::NoFocus);
        button->setMinimumHeight(32);
        row_->addWidget(button);
        return action;
    }

    void setActive(bool active) {
        using Area = MainWindow::Area;
        for (const Area area : {Area::Header, Area::Editors, Area::Tabs}) {
            window_.area(area)->setVisible(!active);
        }
        window_.menuBar()->setVisible(!active);
        window_.setWindowState(window_.windowState().setFlag(Qt::WindowFullScreen, active));
        setVisible(active);
        clock_.stop();
        view_.setPresenting(active);
        view_.setCovered(active);
        view_.setFocus();
    }

    void toggleCover() {
        view_.setCovered(!view_.isCovered());
        if (!view_.isCovered()) {
            view_.glideFromSpt(Selection::kBestChart);
        }
    }

    void togglePlay() {
        if (clock_.state() != QAbstractAnimation::Stopped) {
            return clock_.setPaused(clock_.state() == QAbstractAnimation::Running);
        }
        clock_.setStartValue(view_.range().from);
        clock_.setEndValue(view_.range().to);
        clock_.start();
    }

    void refresh() {
        if (isHidden()) {
            return;
        }
        reveal_->setText(view_.isCovered() ? tr("Reveal (R)") : tr("Cover (R)"));
        play_->setText(clock_.state() == QAbstractAnimation::Running ? tr("Pause (Space)")
                                                                     : tr("Play (Space)"));
        row_->activate();
        const Document& document = window_.workspace().document;
        const QString title =
            document.spec().title.empty() ? document.displayName() : qt(document.spec().title);
        title_->setText(
            title_->fontMetrics().elidedText(title.simplified(), Qt::ElideRight, title_->width()));
        const Comparison* comparison = view_.comparison();
        notation_->setNotation(comparison != nullptr ? qt(comparison->best().notation) : QString());
    }

    MainWindow& window_;
    ComparisonView& view_;
    QHBoxLayout* row_;
    QLabel* title_ = plainLabel();
    NotationLabel* notation_ = new NotationLabel;
    QAction* mode_ = nullptr;
    QAction* reveal_ = nullptr;
    QAction* play_ = nullptr;
    QVariantAnimation clock_;
};

} // namespace

void installPresentation(MainWindow& window, ComparisonView& view) {
    static_cast<QBoxLayout*>(window.area(MainWindow::Area::Charts)->layout())
        ->insertWidget(0, new Presentation(window, view));
}

} // namespace tempora::ui
