#include "ui/window/appearance.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace {

/// Keeps the tests away from the user's settings and recovery files, and from each other's.
class FreshSettings : public testing::EmptyTestEventListener {
public:
    FreshSettings() {
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
    }

    void OnTestStart(const testing::TestInfo& /*test*/) override {
        QSettings settings;
        settings.clear();
        settings.setValue("recovery/folder", folder_.filePath(QString::number(++tests_)));
        settings.setValue("files/folder", folder_.path());
    }

private:
    QTemporaryDir folder_;
    int tests_ = 0;
};

/// The offscreen platform complains of everything that it does not support.
void printUnlessOffscreen(QtMsgType /*type*/, const QMessageLogContext& /*context*/,
                          const QString& message) {
    if (!message.startsWith("This plugin does not support")) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    }
}

} // namespace

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "qt.qpa.*=false");
    qInstallMessageHandler(printUnlessOffscreen);
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    testing::UnitTest::GetInstance()->listeners().Append(new FreshSettings);
    tempora::ui::prepareApplication();
    return RUN_ALL_TESTS();
}
