#include "ui/document/background.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

namespace tempora::ui {
namespace {

/// Touched only on the GUI thread.
int unfinished = 0;

/// Not the global pool: Qt's image scaling waits on that one, and long work there would stall it.
QThreadPool& pool() {
    static QPointer<QThreadPool> threads;
    if (threads == nullptr) {
        threads = new QThreadPool(QCoreApplication::instance());
        threads->setMaxThreadCount(8);
    }
    return *threads;
}

} // namespace

void inBackground(QObject* owner, std::function<Sequel()> work,
                  std::function<void(const QString&)> failed) {
    ++unfinished;
    pool().start([threads = &pool(), owner = QPointer(owner), work = std::move(work),
                  failed = std::move(failed)] {
        Sequel sequel;
        try {
            sequel = work();
        } catch (const std::exception& error) {
            if (failed) {
                sequel = [failed, message = QString::fromUtf8(error.what())] { failed(message); };
            }
        }
        QMetaObject::invokeMethod(threads, [owner, sequel = std::move(sequel)] {
            --unfinished;
            if (owner != nullptr && sequel) {
                sequel();
            }
        });
    });
}

bool isBackgroundBusy() {
    return unfinished > 0;
}

} // namespace tempora::ui
