#pragma once

class QWidget;

namespace tempora::ui {

class Workspace;

/// Solves the open instance for a range of one or two of its numbers. A quick sweep follows every
/// edit; a slow one waits for its button. A click in the plot, or an arrow key, loads a value.
QWidget* newSweepTab(Workspace& workspace);

} // namespace tempora::ui
