#pragma once

#include <QByteArray>

class QPagedPaintDevice;

namespace tempora {
struct Comparison;
}

/// One page with the data, the charts and the explanation. What would not fit is cut, and says so.
namespace tempora::ui {

class GanttScene;

/// False if the device cannot be drawn on.
[[nodiscard]] bool printReport(const Comparison& comparison, const GanttScene& scene,
                               QPagedPaintDevice& device);
/// On A4.
QByteArray reportPdf(const Comparison& comparison, const GanttScene& scene);

} // namespace tempora::ui
