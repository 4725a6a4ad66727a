#include "ui/window/help.h"

#include "ui/window/main_window.h"
#include "ui/window/manual.h"

#include <QApplication>
#include <QMessageBox>

namespace tempora::ui {
namespace {

void showPage(MainWindow& window, const QString& page) {
    auto* manual = dynamic_cast<Manual*>(window.findChild<QDialog*>("manual"));
    if (manual == nullptr) {
        manual = new Manual(&window);
    }
    manual->show();
    manual->turnTo(page);
    manual->raise();
    manual->activateWindow();
}

void showAbout(MainWindow& window) {
    auto* box = new QMessageBox(&window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(MainWindow::tr("About Tempora"));
    box->setIconPixmap(QApplication::windowIcon().pixmap(64));
    box->setText(
        MainWindow::tr(
            "<h3>Tempora %1</h3>"
            "<p>Machine scheduling when processing times change.</p>"
            "<p>Its methods follow Strusevich and Rustogi, <i>Scheduling with Time-Changing "
            "Effects "
            "and Rate-Modifying Activities</i> (2017), and the papers cited in the manual.</p>"
            "<p>Free software under the GNU General Public License, version 3, with no warranty. "
            "Built with Qt %2.</p>")
            .arg(TEMPORA_VERSION, qVersion()));
    box->open();
}

} // namespace

void installHelp(MainWindow& window) {
    window.addEntry({"help.manual", Menu::Help, MainWindow::tr("&Manual"), Qt::Key_F1},
                    [&window] { showPage(window, "window.md"); });
    window.addEntry({"help.keys", Menu::Help, MainWindow::tr("&Keyboard shortcuts")},
                    [&window] { showPage(window, "window.md#keyboard"); });
    window.addEntry({"help.about", Menu::Help, MainWindow::tr("&About Tempora"), {}, 9},
                    [&window] { showAbout(window); });
}

} // namespace tempora::ui
