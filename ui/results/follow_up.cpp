#include "ui/results/follow_up.h"

#include "ui/document/same_problem.h"

#include <QEvent>
#include <QPushButton>
#include <QTimer>

namespace tempora::ui {
namespace {

/// Work that is over sooner is not announced, so that nothing flickers under a slider.
constexpr int kPatienceMs = 150;

bool isSameQuestion(const Comparison& a, const Comparison& b) {
    return a.best().value() == b.best().value() && a.best().status == b.best().status &&
           isSameProblem(a.instance().spec(), b.instance().spec());
}

} // namespace

FollowUp::FollowUp(Workspace& workspace, QWidget& page, Work work, Waiting waiting)
    : workspace_(workspace), work_(std::move(work)), waiting_(std::move(waiting)),
      button_(new QPushButton), patience_(new QTimer(this)), errand_([this](const QString& cause) {
          stop_ = nullptr;
          current_ = false;
          cutShort_ = true;
          showState();
          waiting_(tr("This could not be worked out: %1").arg(cause));
      }) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(button_);
    button_->setObjectName(QStringLiteral("followUp"));
    button_->setToolTip(tr("This view solves the instance several times, within the time limit"));
    hide();
    page.installEventFilter(this);
    patience_->setSingleShot(true);
    connect(patience_, &QTimer::timeout, this, [this] {
        showState();
        if (!current_) {
            waiting_(stop_ ? tr("Working…") : tr("This follows once the search has ended."));
        }
    });
    connect(button_, &QPushButton::clicked, this, [this] {
        if (stop_) {
            *stop_ = true;
        } else {
            start();
            showState();
        }
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        follow(nullptr);
        waiting_({});
    });
}

FollowUp::~FollowUp() {
    if (stop_) {
        *stop_ = true;
    }
}

void FollowUp::follow(const std::shared_ptr<const Comparison>& comparison) {
    latest_ = comparison;
    if (started_ && latest_ && isSameQuestion(*started_, *latest_)) {
        return;
    }
    abandon();
    if (!latest_) {
        patience_->stop();
    } else if (!workspace_.solving.isRunning()) {
        start();
    } else if (!patience_->isActive()) {
        patience_->start(kPatienceMs);
    }
}

void FollowUp::start() {
    started_ = latest_;
    stop_ = std::make_shared<std::atomic<bool>>(false);
    if (!patience_->isActive()) {
        patience_->start(kPatienceMs);
    }
    const Options options{.timeLimit = workspace_.solving.settings().timeLimit,
                          .epsilon = workspace_.solving.settings().epsilon,
                          .stop = stop_.get()};
    errand_.start([this, work = work_, comparison = latest_, options,
                   stop = stop_](const Errand::Link& link) -> Sequel {
        const auto post = [&](const Sequel& sequel) {
            link.post([this, sequel] {
                current_ = true;
                sequel();
            });
        };
        return [this, sequel = work(*comparison, options, {stop.get(), post})] {
            cutShort_ = *std::exchange(stop_, nullptr);
            current_ = true;
            showState();
            sequel();
        };
    });
}

void FollowUp::abandon() {
    errand_.cancel();
    if (const auto stop = std::exchange(stop_, nullptr)) {
        *stop = true;
    }
    started_ = nullptr;
    current_ = false;
    cutShort_ = false;
    hide();
}

void FollowUp::showState() {
    if (started_ && !stop_) {
        patience_->stop();
    }
    button_->setText(stop_ ? tr("Stop working") : tr("Start again"));
    setVisible(stop_ || cutShort_);
}

bool FollowUp::eventFilter(QObject* /*page*/, QEvent* event) {
    if (event->type() == QEvent::Hide && stop_) {
        abandon();
    } else if (event->type() == QEvent::Show && latest_ &&
               latest_ == workspace_.solving.comparison()) {
        follow(latest_);
    }
    return false;
}

} // namespace tempora::ui
