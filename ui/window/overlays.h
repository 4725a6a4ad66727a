#pragma once

class QWidget;

/// What is drawn over the results. Neither takes the mouse.
namespace tempora::ui {

class Workspace;

/// Dims `area` while the result is stale.
void dimWhenStale(QWidget& area, const Workspace& workspace);

/// Shows the workspace's passing remarks at the foot of `area` for a few seconds.
void showRemarks(QWidget& area, const Workspace& workspace);

} // namespace tempora::ui
