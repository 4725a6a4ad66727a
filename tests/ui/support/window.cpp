#include "tests/ui/support/window.h"

#include "core/io/instance_json.h"
#include "tests/support/cases.h"
#include "ui/document/background.h"

#include <QAction>
#include <QDeadlineTimer>
#include <QTimer>
#include <qtestsupport_widgets.h>

#include <stdexcept>

namespace tempora::test {

bool waitUntil(const std::function<bool()>& condition) {
    const QDeadlineTimer deadline(std::chrono::minutes(2));
    // Wakes the loop for conditions that come true without an event.
    QTimer pulse;
    pulse.start(20);
    while (!condition() && !deadline.hasExpired()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return condition();
}

void settle(const ui::Workspace& workspace) {
    const auto isIdle = [&] { return !workspace.solving.isRunning() && !ui::isBackgroundBusy(); };
    // A result starts a timer, the timer refreshes a view, and the view starts work of its own,
    // which may be over within one round. So only a run of quiet rounds shows that all is done.
    constexpr int kQuietRounds = 8;
    for (int quiet = 0; quiet < kQuietRounds; quiet = isIdle() ? quiet + 1 : 0) {
        if (!waitUntil(isIdle)) {
            throw std::runtime_error("the window did not settle");
        }
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

QWidget& widgetNamed(const QWidget& parent, const QString& name) {
    const QList<QWidget*> found = parent.findChildren<QWidget*>(name);
    if (found.isEmpty()) {
        throw std::runtime_error("no widget is named " + name.toStdString());
    }
    const auto visible = std::ranges::find_if(found, &QWidget::isVisible);
    return visible == found.end() ? *found.first() : **visible;
}

WindowTest::WindowTest() {
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window, 120'000));
}

void WindowTest::load(InstanceSpec spec) {
    workspace.document.replace(std::move(spec));
    settle();
}

void WindowTest::loadJson(std::string_view json) {
    load(readInstanceJson(json));
}

void WindowTest::loadCase(const std::string& name) {
    load(caseSpec(name));
}

void WindowTest::trigger(const QString& actionId) {
    QAction* action = window.action(actionId);
    if (action == nullptr || !action->isEnabled()) {
        throw std::runtime_error(actionId.toStdString() + " is missing or disabled");
    }
    action->trigger();
    settle();
}

const Comparison& WindowTest::comparison() const {
    const auto current = workspace.solving.comparison();
    if (!current) {
        throw std::runtime_error("there is no comparison");
    }
    return *current;
}

} // namespace tempora::test
