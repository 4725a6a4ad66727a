#include "ui/window/files/recent_files.h"

#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"

#include <QDir>
#include <QMenu>
#include <QSettings>

namespace tempora::ui {
namespace {

constexpr auto kRecentKey = "files/recent";
constexpr int kMostRecent = 9;

QStringList recentFiles() {
    return QSettings().value(kRecentKey).toStringList();
}

} // namespace

void rememberRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(kRecentKey, paths.mid(0, kMostRecent));
}

void installRecentFiles(MainWindow& window) {
    auto* menu = new QMenu(MainWindow::tr("Open &recent"), &window);
    menu->setObjectName("recentFiles");
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &window] {
        menu->clear();
        for (const QString& path : recentFiles()) {
            const QString shown =
                menu->fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideLeft, 480);
            menu->addAction(withoutMnemonic(shown), menu,
                            [&window, path] { window.openFile(path); });
        }
        if (menu->isEmpty()) {
            menu->addAction(MainWindow::tr("None yet"))->setEnabled(false);
        } else {
            menu->addSeparator();
            menu->addAction(MainWindow::tr("&Clear the list"), menu,
                            [] { QSettings().remove(kRecentKey); });
        }
    });
    window.addEntry(Menu::File, menu->menuAction());
}

} // namespace tempora::ui
