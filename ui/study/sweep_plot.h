#pragma once

#include "ui/charts/plot.h"

namespace tempora {
struct InstanceSpec;
struct Sweep;
struct SweepPoint;
} // namespace tempora

namespace tempora::ui {

/// With one parameter, the values of SPT, LPT and the best schedule, or with `asGaps` how far the
/// rules are above the best. With two, a map of which rule wins. `now` is marked if it is in range.
PlotData sweepPlot(const Sweep& sweep, const InstanceSpec& spec, bool asGaps,
                   std::optional<QPointF> now);

/// "SPT 336, LPT 336, optimum 290".
QString pointText(const SweepPoint& point);

} // namespace tempora::ui
