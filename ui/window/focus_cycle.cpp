#include "ui/window/focus_cycle.h"

#include "ui/window/main_window.h"

namespace tempora::ui {
namespace {

QWidget* firstTabStop(const QWidget& area) {
    for (QWidget* widget : area.findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->isEnabled() &&
            (widget->focusPolicy() & Qt::TabFocus) != 0) {
            return widget;
        }
    }
    return nullptr;
}

void focusNextArea(const MainWindow& window) {
    using enum MainWindow::Area;
    QWidgetList areas = {window.area(Editors), window.area(Charts), window.area(Tabs)};
    const auto current = std::ranges::find_if(
        areas, [&](const QWidget* area) { return area->isAncestorOf(window.focusWidget()); });
    std::ranges::rotate(areas, current == areas.end() ? current : current + 1);
    for (const QWidget* area : areas) {
        if (QWidget* stop = firstTabStop(*area)) {
            return stop->setFocus(Qt::TabFocusReason);
        }
    }
}

} // namespace

void installFocusCycle(MainWindow& window) {
    window.addEntry(
        {"view.nextArea", Menu::View, MainWindow::tr("Go to the &next part"), Qt::Key_F6, 8},
        [&window] { focusNextArea(window); });
}

} // namespace tempora::ui
