#pragma once

namespace tempora::ui {

class ComparisonView;
class MainWindow;

/// View > Present: the charts alone, on the whole screen, with the optimum covered at first.
void installPresentation(MainWindow& window, ComparisonView& view);

} // namespace tempora::ui
