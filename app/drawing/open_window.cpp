#include "app/drawing/drawing.h"
#include "ui/window/appearance.h"
#include "ui/window/main_window.h"

#include <QApplication>

#include <cstdio>
#include <cstdlib>

namespace tempora::app {
namespace {

void sayThereIsNoDisplay() {
    std::fputs("There is no display to open the window on.\n"
               "The commands need none: try `tempora compare FILE`, or see `tempora --help`.\n",
               stderr);
}

bool isDisplayNamed() {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    return true;
#else
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#endif
}

/// Qt aborts where a display is named but cannot be reached. This ends the program politely first.
void reportWhileConnecting(QtMsgType type, const QMessageLogContext& /*context*/,
                           const QString& message) {
    if (type == QtFatalMsg) {
        sayThereIsNoDisplay();
        std::_Exit(static_cast<int>(ExitStatus::BadInput));
    }
    if (type != QtInfoMsg) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    }
}

} // namespace

ExitStatus openWindow(const std::optional<std::string>& file) {
    if (!isDisplayNamed()) {
        sayThereIsNoDisplay();
        return ExitStatus::BadInput;
    }
    int argumentCount = 1;
    char name[] = "tempora";
    char* arguments[] = {name, nullptr};
    const QtMessageHandler usual = qInstallMessageHandler(reportWhileConnecting);
    const QApplication application(argumentCount, arguments);
    qInstallMessageHandler(usual);

    ui::prepareApplication();
    ui::MainWindow window;
    window.start(QString::fromStdString(file.value_or("")));
    window.show();
    return QApplication::exec() == 0 ? ExitStatus::Success : ExitStatus::Failure;
}

} // namespace tempora::app
