#include "ui/window/examples.h"

#include "core/io/instance_json.h"
#include "ui/theme/plain_text.h"
#include "ui/window/main_window.h"

#include <QFile>
#include <QMenu>

namespace tempora::ui {
namespace {

QByteArray resource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void addExample(QMenu& menu, const QString& name, MainWindow& window) {
    const InstanceSpec spec = exampleAt(":/examples/" + name + ".json");
    QAction* action = menu.addAction(withoutMnemonic(qt(spec.title)), &menu,
                                     [&window, spec] { window.open(spec); });
    action->setObjectName("example." + name);
    action->setToolTip(plainTip(qt(spec.notes)));
}

} // namespace

InstanceSpec exampleAt(const QString& path) {
    return readInstanceJson(resource(path).toStdString());
}

InstanceSpec welcomingExample() {
    return exampleAt(":/examples/welcome.json");
}

void installExamples(MainWindow& window) {
    window.addEntry({"example.welcome", Menu::Examples, MainWindow::tr("The &opening example")},
                    [&window] { window.open(welcomingExample()); });
    const QString index = QString::fromUtf8(resource(":/examples/index.txt")).remove('\r');
    for (const QString& paragraph : index.split("\n\n")) {
        const QStringList lines = paragraph.split('\n', Qt::SkipEmptyParts);
        auto* subject = new QMenu(lines.value(0), &window);
        subject->setToolTipsVisible(true);
        // The files are read only when their submenu opens, which keeps the start quick.
        QObject::connect(
            subject, &QMenu::aboutToShow, subject,
            [subject, names = lines.mid(1), &window] {
                for (const QString& name : names) {
                    addExample(*subject, name, window);
                }
            },
            Qt::SingleShotConnection);
        window.addEntry(Menu::Examples, subject->menuAction(), 1);
    }
}

} // namespace tempora::ui
