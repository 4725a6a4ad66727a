#pragma once

#include "ui/window/main_window.h"

/// The tabs that explain a result; docs/results.md describes them.
namespace tempora::ui {

ResultTab whyTab();
ResultTab tableTab();
ResultTab costsTab();
ResultTab methodsTab();
ResultTab dueTab();
ResultTab criticalJobTab();
ResultTab scenariosTab();
ResultTab conditionTab();
ResultTab epsilonTab();
ResultTab searchTab();

/// All but Why, which comes first and is followed by tabs of others.
inline void installDetailTabs(MainWindow& window) {
    for (const auto tab : {tableTab, costsTab, methodsTab, dueTab, criticalJobTab, scenariosTab,
                           conditionTab, epsilonTab, searchTab}) {
        window.addTab(tab());
    }
}

} // namespace tempora::ui
