#include "ui/window/result_view.h"

#include "ui/document/workspace.h"

#include <QEvent>
#include <QTimer>

namespace tempora::ui {

ResultView::ResultView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace) {
    connect(&workspace.solving, &Solving::comparisonChanged, this, &ResultView::invalidate);
    connect(&workspace.selection, &Selection::chartChanged, this, &ResultView::invalidate);
}

void ResultView::invalidate() {
    due_ = true;
    if (isVisible()) {
        // A timer fires after pending paints, so the charts never wait for a tab.
        QTimer::singleShot(0, this, &ResultView::refreshIfDue);
    }
}

void ResultView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refreshIfDue();
}

void ResultView::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        invalidate();
    }
}

void ResultView::refreshIfDue() {
    const auto comparison = workspace_.solving.comparison();
    if (due_ && comparison && isVisible()) {
        due_ = false;
        refresh(*comparison);
    }
}

} // namespace tempora::ui
