#pragma once

#include "ui/document/background.h"

#include <QObject>

#include <atomic>
#include <memory>

namespace tempora::ui {

/// Background work of which only the newest request counts. One piece runs at a time: a new one
/// calls off the one under way, and waits for it.
class Errand : public QObject {
public:
    /// What the work may use, on its own thread.
    struct Link {
        const std::atomic<bool>* stop = nullptr;
        /// Passes on a result so far.
        std::function<void(Sequel)> post;
    };
    /// As for `inBackground`.
    using Work = std::function<Sequel(const Link&)>;
    using Failure = std::function<void(const QString& message)>;

    explicit Errand(Failure failed) : failed_(std::move(failed)) {}
    ~Errand() override;

    void start(Work work);
    /// Asks the work to stop, and drops what it gives.
    void cancel();

private:
    void launch();

    Failure failed_;
    Work waiting_;
    /// Of the work under way; null if there is none.
    std::shared_ptr<std::atomic<bool>> calledOff_;
};

} // namespace tempora::ui
