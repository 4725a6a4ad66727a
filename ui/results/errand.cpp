#include "ui/results/errand.h"

#include <QCoreApplication>

#include <utility>

namespace tempora::ui {

Errand::~Errand() {
    cancel();
}

void Errand::start(Work work) {
    cancel();
    waiting_ = std::move(work);
    if (!calledOff_) {
        launch();
    }
}

void Errand::cancel() {
    waiting_ = nullptr;
    if (calledOff_) {
        *calledOff_ = true;
    }
}

void Errand::launch() {
    calledOff_ = std::make_shared<std::atomic<bool>>(false);
    const auto finish = [this](const Sequel& sequel) {
        if (!*std::exchange(calledOff_, nullptr) && sequel) {
            sequel();
        }
        if (waiting_ && !calledOff_) {
            launch();
        }
    };
    const auto post = [calledOff = calledOff_](const Sequel& sequel) {
        QMetaObject::invokeMethod(QCoreApplication::instance(), [calledOff, sequel] {
            if (!*calledOff) {
                sequel();
            }
        });
    };
    inBackground(
        this,
        [finish, link = Link{calledOff_.get(), post}, work = std::exchange(waiting_, nullptr)]()
            -> Sequel { return [finish, sequel = work(link)] { finish(sequel); }; },
        [this, finish](const QString& message) { finish([&] { failed_(message); }); });
}

} // namespace tempora::ui
