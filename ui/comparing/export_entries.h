#pragma once

namespace tempora::ui {

class ComparisonView;
class MainWindow;

/// The menu entries that export, copy and print what the view shows.
void installChartExport(MainWindow& window, const ComparisonView& view);

} // namespace tempora::ui
