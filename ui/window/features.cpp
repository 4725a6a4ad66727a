#include "ui/window/features.h"

#include "ui/window/appearance.h"
#include "ui/window/examples.h"
#include "ui/window/why_tab.h"

namespace tempora::ui {

// Tabs, and menu entries within a section, appear in this order.
void installFeatures(MainWindow& window) {
    installExamples(window);
    installAppearance(window);
    installWhyTab(window);
}

} // namespace tempora::ui
