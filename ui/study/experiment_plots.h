#pragma once

#include "ui/charts/plot.h"

namespace tempora {
struct Experiment;
}

/// Both plots have a series for each method and a point for each size, in the order of the rows.
namespace tempora::ui {

PlotData gapPlot(const Experiment& experiment);
PlotData timePlot(const Experiment& experiment);

/// The theme's colour for SPT, LPT or the best schedule; for any other method, the `index`-th.
QColor methodColour(const std::string& id, int index = 0);

} // namespace tempora::ui
