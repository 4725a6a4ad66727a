#include "ui/window/menus.h"

#include <QMenuBar>

namespace tempora::ui {

Menus::Menus(QMenuBar& bar) {
    const std::pair<Menu, QString> titles[] = {
        {Menu::File, tr("&File")},       {Menu::Edit, tr("&Edit")},
        {Menu::View, tr("&View")},       {Menu::Schedule, tr("&Schedule")},
        {Menu::Study, tr("S&tudy")},     {Menu::Examples, tr("E&xamples")},
        {Menu::Lessons, tr("&Lessons")}, {Menu::Help, tr("&Help")},
    };
    for (const auto& [menu, title] : titles) {
        listings_[menu].menu = bar.addMenu(title);
    }
    listings_[Menu::Export].menu = new QMenu(tr("&Export"), &bar);
    for (const auto& [menu, listing] : listings_) {
        listing.menu->menuAction()->setVisible(false);
    }
    add(Menu::File, listings_[Menu::Export].menu->menuAction(), 3);
}

void Menus::add(Menu menu, QAction* action, int section) {
    Listing& listing = listings_[menu];
    listing.sections.emplace(section, action);
    listing.menu->menuAction()->setVisible(true);
    listing.menu->clear();
    int previous = listing.sections.begin()->first;
    for (const auto& [number, entry] : listing.sections) {
        if (std::exchange(previous, number) != number) {
            listing.menu->addSeparator();
        }
        listing.menu->addAction(entry);
    }
}

} // namespace tempora::ui
