// Debian's Qt is not built with ThreadSanitizer, which therefore cannot see that a thread pool or a
// queued call orders two threads. This tells it so; in other builds it is empty.

#ifdef __SANITIZE_THREAD__

#include <QThreadPool>

#include <dlfcn.h>
#include <sanitizer/tsan_interface.h>

namespace {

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

/// Sender and receiver share a queued call by a reference count inside Qt, so either may free it.
class QueuedCall final : public QtPrivate::QSlotObjectBase {
public:
    explicit QueuedCall(QSlotObjectBase* call) : QSlotObjectBase(&dispatch), call_(call) {}

private:
    static void dispatch(int operation, QSlotObjectBase* base, QObject* receiver, void** arguments,
                         bool* /*equal*/) {
        __tsan_acquire(base);
        auto* self = static_cast<QueuedCall*>(base);
        if (operation == Call) {
            self->call_->call(receiver, arguments);
            __tsan_release(base);
        } else if (operation == Destroy) {
            self->call_->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase* call_;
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
    auto* queued = new QueuedCall(call);
    __tsan_release(queued);
    return invoke(receiver, queued, type, result);
}

// Qt allocates and copies under locks of its own.
extern "C" const char* __tsan_default_options() {
    return "ignore_interceptors_accesses=1";
}

#endif
