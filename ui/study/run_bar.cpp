#include "ui/study/run_bar.h"

#include "core/model/input_error.h"
#include "core/study/control.h"
#include "ui/editors/forms/controls.h"
#include "ui/theme/plain_text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace tempora::ui {
namespace {

constexpr int kProgressSteps = 1000;
/// A run that is over by then never shows, so nothing flickers.
constexpr int kPulseMilliseconds = 150;

} // namespace

struct RunBar::Run {
    std::atomic<bool> stop = false;
    std::atomic<int> progress = 0;
};

RunBar::RunBar(QString runText, std::function<Work()> prepare)
    : runText_(std::move(runText)), prepare_(std::move(prepare)), progress_(new QProgressBar),
      button_(new QPushButton), failure_(errorLabel()) {
    progress_->setObjectName("progress");
    progress_->setAccessibleName(tr("Progress"));
    progress_->setRange(0, kProgressSteps);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(6);
    progress_->setMinimumWidth(40);
    QSizePolicy policy = progress_->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    progress_->setSizePolicy(policy);
    button_->setObjectName("run");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(button_);
    layout->addWidget(progress_, 1);
    connect(button_, &QPushButton::clicked, this,
            [this] { progress_->isHidden() ? start() : stop(); });
    pulse_.setInterval(kPulseMilliseconds);
    connect(&pulse_, &QTimer::timeout, this, &RunBar::showProgress);
    showProgress();
}

RunBar::~RunBar() {
    stop();
}

void RunBar::start() {
    cancel();
    failure_->hide();
    Work work;
    try {
        work = prepare_();
    } catch (const InputError& error) {
        return fail(error.what());
    }
    run_ = std::make_shared<Run>();
    pulse_.start();
    const auto isCurrent = [this, run = run_] { return run == run_; };
    inBackground(
        this,
        [this, isCurrent, run = run_, work = std::move(work)]() -> Sequel {
            const auto report = [&run](std::int64_t done, std::int64_t total) {
                run->progress = static_cast<int>(done * kProgressSteps / total);
            };
            return [this, isCurrent, sequel = work({{.stop = &run->stop}, report})] {
                if (isCurrent()) {
                    cancel();
                    sequel();
                }
            };
        },
        [this, isCurrent](const QString& message) {
            if (isCurrent()) {
                cancel();
                fail(message.toStdString());
            }
        });
}

void RunBar::stop() {
    if (run_) {
        run_->stop = true;
    }
}

void RunBar::cancel() {
    stop();
    run_.reset();
    pulse_.stop();
    showProgress();
}

void RunBar::showProgress() {
    const bool running = run_ != nullptr;
    progress_->setVisible(running);
    progress_->setValue(running ? run_->progress.load() : 0);
    button_->setText(running ? tr("Stop") : runText_);
    button_->setToolTip(running ? tr("Stop, and keep what is finished") : tr("Start the study"));
    button_->setVisible(running || !runText_.isEmpty());
}

void RunBar::fail(const std::string& cause) {
    failure_->setText(sentence(cause));
    failure_->show();
}

} // namespace tempora::ui
