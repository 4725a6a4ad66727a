#include "tests/ui/support/thread_sanitizer.h"

#ifdef __SANITIZE_THREAD__

#include <QCoreApplication>
#include <QThreadPool>

#include <dlfcn.h>
#include <sanitizer/tsan_interface.h>

namespace {

/// Its address stands for the event queue.
char queue = 0;

class Task final : public QRunnable {
public:
    explicit Task(std::function<void()> work) : work_(std::move(work)) {}

    void run() override {
        __tsan_acquire(this);
        work_();
    }

private:
    std::function<void()> work_;
};

class Arrivals final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*receiver*/, QEvent* /*event*/) override {
        __tsan_acquire(&queue);
        return false;
    }
};

} // namespace

// These two take the place of Qt's own.
void QThreadPool::start(std::function<void()> work, int priority) {
    auto* task = new Task(std::move(work));
    __tsan_release(task);
    start(task, priority);
}

bool QMetaObject::invokeMethodImpl(QObject* receiver, QtPrivate::QSlotObjectBase* call,
                                   Qt::ConnectionType type, void* result) {
    using Invoke = bool(QObject*, QtPrivate::QSlotObjectBase*, Qt::ConnectionType, void*);
    auto* invoke = reinterpret_cast<Invoke*>(
        dlsym(RTLD_NEXT, "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBase"
                         "EN2Qt14ConnectionTypeEPv"));
    __tsan_release(&queue);
    return invoke(receiver, call, type, result);
}

// Qt allocates and copies under locks of its own.
extern "C" const char* __tsan_default_options() {
    return "ignore_interceptors_accesses=1";
}

void tempora::test::showQtHandoversToThreadSanitizer() {
    qApp->installEventFilter(new Arrivals(qApp));
}

#else

void tempora::test::showQtHandoversToThreadSanitizer() {}

#endif
