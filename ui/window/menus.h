#pragma once

#include "ui/window/main_window.h"

#include <map>

namespace tempora::ui {

/// The menu bar, whose entries may arrive in any order.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    explicit Menus(QMenuBar& bar);

    void add(Menu menu, QAction* action, int section);

private:
    struct Listing {
        QMenu* menu = nullptr;
        std::multimap<int, QAction*> sections;
    };

    std::map<Menu, Listing> listings_;
};

} // namespace tempora::ui
