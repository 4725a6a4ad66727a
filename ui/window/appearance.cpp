#include "ui/window/appearance.h"

#include "ui/theme/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/style.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QSettings>

namespace tempora::ui {
namespace {

constexpr auto kLookKey = "view/look";

struct LookChoice {
    Look look;
    const char* id;
    const char* text;
};

constexpr LookChoice kLooks[] = {
    {Look::System, "system", QT_TRANSLATE_NOOP("MainWindow", "As the &desktop")},
    {Look::Light, "light", QT_TRANSLATE_NOOP("MainWindow", "&Light")},
    {Look::Dark, "dark", QT_TRANSLATE_NOOP("MainWindow", "Dar&k")},
};

Look chosenLook() {
    const QString id = QSettings().value(kLookKey).toString();
    for (const LookChoice& choice : kLooks) {
        if (id == choice.id) {
            return choice.look;
        }
    }
    return Look::System;
}

} // namespace

void prepareApplication() {
    QApplication::setOrganizationName("Tempora");
    QApplication::setApplicationName("Tempora");
    QApplication::setDesktopFileName("tempora");
    QApplication::setWindowIcon(QIcon(":/icons/tempora.png"));
    QApplication::setStyle(newFlatStyle());
    applyLook(chosenLook());
}

void installAppearance(MainWindow& window) {
    auto* menu = new QMenu(MainWindow::tr("&Theme"), &window);
    auto* group = new QActionGroup(menu);
    for (const LookChoice& choice : kLooks) {
        QAction* action = menu->addAction(MainWindow::tr(choice.text), menu, [choice] {
            QSettings().setValue(kLookKey, choice.id);
            applyLook(choice.look);
        });
        action->setObjectName(QString("view.") + choice.id);
        action->setCheckable(true);
        action->setChecked(choice.look == chosenLook());
        group->addAction(action);
    }
    window.addEntry(Menu::View, menu->menuAction(), 9);
}

} // namespace tempora::ui
