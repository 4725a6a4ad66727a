#include "ui/window/features.h"

#include "ui/comparing/charts.h"
#include "ui/comparing/interchange_tab.h"
#include "ui/editors/editors.h"
#include "ui/import/import.h"
#include "ui/results/tabs.h"
#include "ui/study/studies.h"
#include "ui/teaching/lessons/lessons.h"
#include "ui/teaching/steps/steps_tab.h"
#include "ui/window/appearance.h"
#include "ui/window/examples.h"
#include "ui/window/focus_cycle.h"
#include "ui/window/header.h"
#include "ui/window/help.h"
#include "ui/window/history.h"

namespace tempora::ui {

// Tabs, and menu entries within a section, appear in this order.
void installFeatures(MainWindow& window) {
    installHistory(window);
    installEditors(window);
    installHeader(window);
    installHelp(window);
    installFocusCycle(window);
    installExamples(window);
    installAppearance(window);
    installCharts(window);
    installImport(window);
    window.addTab(whyTab());
    installStepsTab(window);
    installDetailTabs(window);
    installInterchangeTab(window);
    installLessons(window);
    installStudies(window);
}

QString openFilter() {
    return openableFiles();
}

bool openIfLesson(MainWindow& window, const QString& path) {
    const bool isLesson = path.endsWith(".lesson", Qt::CaseInsensitive);
    if (isLesson) {
        openLesson(window, path);
    }
    return isLesson;
}

void openOtherFormat(MainWindow& window, const QString& path) {
    importFile(window, path);
}

} // namespace tempora::ui
