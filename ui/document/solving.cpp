#include "ui/document/solving.h"

#include "core/model/input_error.h"
#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "ui/document/document.h"
#include "ui/document/same_problem.h"

#include <QElapsedTimer>
#include <QThreadPool>
#include <QTimer>

#include <mutex>

namespace tempora::ui {
namespace {

/// An overtaken run may take this long to finish, so that charts keep moving under a slider.
constexpr int kGraceMs = 40;
constexpr int kDimAfterMs = 150;
constexpr int kProgressMs = 200;

/// The time limit when only the notes or the kept schedules have changed: enough for the rules.
double repricingSeconds(const InstanceSpec& spec) {
    return 0.05 + 1e-4 * spec.jobs.size();
}

/// One call of `compare`; both threads hold it.
struct Run {
    /// Which opened instance, and which change to it, this run answers.
    int opening = 0;
    int number = 0;
    std::shared_ptr<const InstanceSpec> spec;
    ComparisonRequest request;
    QElapsedTimer clock;
    std::atomic<bool> stop = false;

    std::mutex guard;
    std::vector<SearchPoint> news;

    [[nodiscard]] double seconds() const { return 1e-9 * clock.nsecsElapsed(); }
};

} // namespace

/// Lives on the GUI thread. One run is under way at most; the newest request waits for it.
class Solving::Runs {
public:
    Runs(Solving& owner, const Document& document) : owner_(owner), document_(document) {
        worker_.setMaxThreadCount(1);
        grace_.setSingleShot(true);
        dimming_.setSingleShot(true);
        connect(&grace_, &QTimer::timeout, &owner, [this] { stop(); });
        connect(&dimming_, &QTimer::timeout, &owner, [this] {
            dimmed = stale;
            emit owner_.stateChanged();
        });
        connect(&ticker_, &QTimer::timeout, &owner, [this] {
            gatherNews();
            note({run->seconds()});
            emit owner_.progressed();
        });
        connect(&document, &Document::replaced, &owner, [this] { forget(); });
        connect(&document, &Document::changed, &owner, [this] { renew(); });
    }
    Runs(const Runs&) = delete;
    Runs& operator=(const Runs&) = delete;
    ~Runs() {
        stop();
        worker_.waitForDone();
    }

    void stop() const {
        if (run) {
            run->stop = true;
        }
    }

    /// The document or the settings have changed.
    void renew() {
        ++number_;
        unreadable.reset();
        stale = true;
        if (!dimming_.isActive()) {
            dimming_.start(kDimAfterMs);
        }
        if (!run) {
            launch(settings.timeLimit);
        } else if (!grace_.isActive()) {
            grace_.start(static_cast<int>(std::max<qint64>(0, kGraceMs - run->clock.elapsed())));
        }
        emit owner_.stateChanged();
    }

    void searchOn() {
        wantsSearch = true;
        const double first = settings.timeLimit.value_or(kDefaultTimeLimit);
        launch(2 * std::max(first, secondsBefore_));
        emit owner_.stateChanged();
    }

    std::shared_ptr<const Comparison> comparison;
    std::optional<InputError> error;
    std::optional<InputError> unreadable;
    std::shared_ptr<Run> run;
    std::vector<SearchPoint> progress;
    SolveSettings settings;
    bool stale = false;
    bool dimmed = false;
    /// Whether the next run deserves its full time even if the problem is the one just solved.
    bool wantsSearch = false;

private:
    void forget() {
        ++opening_;
        stop();
        comparison.reset();
        source_.reset();
        error.reset();
        settings.furtherMethods.clear();
        emit owner_.comparisonChanged();
    }

    void launch(std::optional<double> timeLimit) {
        run = std::make_shared<Run>();
        run->opening = opening_;
        run->number = number_;
        run->spec = document_.snapshot();
        ComparisonRequest& request = run->request;
        request.options.epsilon = settings.epsilon;
        request.furtherMethods = settings.furtherMethods;
        if (source_ && source_->request.options.epsilon == settings.epsilon &&
            isSameProblem(*source_->spec, *run->spec)) {
            request.previous = comparison->entries[2].result;
            const bool onlyRepricing = request.previous->status != Status::Optimal &&
                                       !wantsSearch && settings.furtherMethods.empty() &&
                                       run->spec->objective.criterion != Criterion::Regret;
            timeLimit = onlyRepricing ? std::min(repricingSeconds(*run->spec),
                                                 timeLimit.value_or(kDefaultTimeLimit))
                                      : timeLimit;
        } else {
            progress.clear();
            secondsBefore_ = 0;
        }
        request.options.timeLimit = timeLimit;
        wantsSearch = false;
        run->clock.start();
        ticker_.start(kProgressMs);
        worker_.start([this, launched = run] { work(launched); });
    }

    /// On the worker's thread, where it touches nothing but the run.
    void work(const std::shared_ptr<Run>& mine) {
        const auto post = [this](const std::function<void()>& call) {
            QMetaObject::invokeMethod(&owner_, call, Qt::QueuedConnection);
        };
        ComparisonRequest request = mine->request;
        request.options.stop = &mine->stop;
        request.options.onProgress = [&](const Progress& news) {
            const std::scoped_lock lock(mine->guard);
            mine->news.push_back({mine->seconds(), news.value, news.bound});
        };
        request.onInterim = [&](const Comparison& interim) {
            post([this, mine, found = std::make_shared<const Comparison>(interim)] {
                accept(mine, found);
                emit owner_.stateChanged();
            });
        };
        std::shared_ptr<const Comparison> found;
        std::optional<InputError> fault;
        try {
            found = std::make_shared<const Comparison>(compare(Instance(*mine->spec), request));
        } catch (const InputError& bad) {
            fault = bad;
        } catch (const std::exception& other) {
            fault = InputError(
                "",
                tr("the solver gave up (%1)").arg(QString::fromUtf8(other.what())).toStdString());
        }
        post([this, found, fault] { finish(found, fault); });
    }

    /// An overtaken result is newer than the one on screen, so it is shown, but as stale.
    void accept(const std::shared_ptr<Run>& from, std::shared_ptr<const Comparison> found) {
        if (from->opening != opening_) {
            return;
        }
        comparison = std::move(found);
        source_ = from;
        stale = from->number != number_;
        if (stale) {
            dimming_.start(kDimAfterMs);
        } else {
            dimming_.stop();
            dimmed = false;
            error.reset();
        }
        emit owner_.comparisonChanged();
    }

    void finish(std::shared_ptr<const Comparison> found, const std::optional<InputError>& fault) {
        gatherNews();
        ticker_.stop();
        grace_.stop();
        const std::shared_ptr<Run> ended = std::exchange(run, nullptr);
        const bool overtaken = ended->number != number_;
        if (found) {
            const Result& best = found->best();
            note({ended->seconds(), best.timetable ? std::optional(best.value()) : std::nullopt,
                  best.bound});
            secondsBefore_ += ended->seconds();
            wantsSearch = wantsSearch || (overtaken && ended->stop);
            accept(ended, std::move(found));
        } else if (!overtaken) {
            error = fault;
            dimmed = true;
        }
        if (overtaken && !run) {
            launch(settings.timeLimit);
        }
        emit owner_.stateChanged();
    }

    void gatherNews() {
        const std::scoped_lock lock(run->guard);
        for (const SearchPoint& point : std::exchange(run->news, {})) {
            note(point);
        }
    }

    /// Each point carries both latest figures; one that follows within 1 % of the time is merged.
    void note(SearchPoint point) {
        point.seconds += secondsBefore_;
        if (!progress.empty()) {
            const SearchPoint last = progress.back();
            point.value = point.value ? point.value : last.value;
            point.bound = point.bound ? point.bound : last.bound;
            if (progress.size() > 1 && point.seconds < 1.01 * progress.rbegin()[1].seconds) {
                progress.pop_back();
            }
        }
        progress.push_back(point);
    }

    Solving& owner_;
    const Document& document_;
    /// The run that gave `comparison`.
    std::shared_ptr<Run> source_;
    int opening_ = 0;
    int number_ = 0;
    double secondsBefore_ = 0;
    QTimer grace_;
    QTimer dimming_;
    QTimer ticker_;
    QThreadPool worker_;
};

Solving::Solving(const Document& document) : runs_(std::make_unique<Runs>(*this, document)) {}

Solving::~Solving() = default;

std::shared_ptr<const Comparison> Solving::comparison() const {
    return runs_->comparison;
}

bool Solving::isStale() const {
    return runs_->stale;
}

bool Solving::isDimmed() const {
    return runs_->dimmed || runs_->unreadable;
}

bool Solving::isRunning() const {
    return runs_->run != nullptr;
}

const InputError* Solving::error() const {
    const std::optional<InputError>& error = runs_->unreadable ? runs_->unreadable : runs_->error;
    return error ? &*error : nullptr;
}

void Solving::setUnreadable(const InputError* error) {
    if (error != nullptr || runs_->unreadable) {
        runs_->unreadable = error != nullptr ? std::optional(*error) : std::nullopt;
        emit stateChanged();
    }
}

const std::vector<SearchPoint>& Solving::progress() const {
    return runs_->progress;
}

double Solving::secondsRunning() const {
    return isRunning() ? runs_->run->seconds() : 0;
}

double Solving::secondsAllowed() const {
    return isRunning() ? runs_->run->request.options.timeLimit.value_or(kDefaultTimeLimit) : 0;
}

void Solving::stop() {
    runs_->stop();
}

bool Solving::canKeepSearching() const {
    if (isRunning() || isStale() || !runs_->comparison) {
        return false;
    }
    const Status status = runs_->comparison->best().status;
    return status != Status::Optimal && status != Status::Infeasible;
}

void Solving::keepSearching() {
    if (canKeepSearching()) {
        runs_->searchOn();
    }
}

const SolveSettings& Solving::settings() const {
    return runs_->settings;
}

void Solving::setSettings(const SolveSettings& settings) {
    if (settings != runs_->settings) {
        runs_->settings = settings;
        runs_->wantsSearch = true;
        runs_->renew();
    }
}

} // namespace tempora::ui
