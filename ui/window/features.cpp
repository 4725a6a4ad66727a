#include "ui/window/features.h"

#include "ui/comparing/charts.h"
#include "ui/comparing/interchange_tab.h"
#include "ui/window/appearance.h"
#include "ui/window/examples.h"
#include "ui/window/why_tab.h"

namespace tempora::ui {

// Tabs, and menu entries within a section, appear in this order.
void installFeatures(MainWindow& window) {
    installExamples(window);
    installAppearance(window);
    installCharts(window);
    installWhyTab(window);
    installInterchangeTab(window);
}

} // namespace tempora::ui
