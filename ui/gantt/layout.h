#pragma once

#include "core/model/ids.h"

#include <QRectF>

namespace tempora::ui {
class GanttScene;
}

namespace tempora::ui::gantt {

struct LayoutRequest {
    QSizeF size;
    /// Keeps every machine's row readable, however far the charts then have to scroll.
    bool fullRows = false;
    /// Room at the right of the legend, for buttons.
    double legendReserve = 0;
};

/// Where everything lies. All charts have one height; the axis and the legend stay below them.
struct Layout {
    int chartCount = 0;
    int rowCount = 1;
    double left = 0;
    double right = 0;
    /// The stretch that the time axis spans.
    double plotLeft = 0;
    double plotRight = 0;
    double top = 0;
    double headingHeight = 0;
    /// With very many machines, less than a pixel.
    double rowHeight = 0;
    /// Within a row, above and below its bars.
    double headroom = 0;
    double footroom = 0;
    /// Of the band with the lines to due dates; 0 if there is none.
    double duesHeight = 0;
    double chartGap = 0;
    /// Of the column with the rejected jobs; 0 if there is none.
    double trayWidth = 0;
    QRectF axis;
    QRectF legend;
    /// How far the charts are scrolled up.
    double scroll = 0;

    [[nodiscard]] double chartHeight() const {
        return headingHeight + rowCount * rowHeight + duesHeight + chartGap;
    }
    /// By how much the charts are too high for the room above the axis.
    [[nodiscard]] double overflow() const;
    [[nodiscard]] QRectF chart(int index) const;
    [[nodiscard]] QRectF heading(int index) const;
    [[nodiscard]] QRectF lanes(int index) const;
    /// A fraction lies between two rows.
    [[nodiscard]] QRectF row(int index, double machine) const;
    [[nodiscard]] QRectF dues(int index) const;
    [[nodiscard]] QRectF tray(int index) const;
    /// kNone outside all charts.
    [[nodiscard]] int chartAt(double y) const;
    /// The nearest row.
    [[nodiscard]] MachineId machineAt(int index, double y) const;
};

Layout layOut(const GanttScene& scene, const LayoutRequest& request);
/// The height at which the rows have their ideal size.
double idealHeight(const GanttScene& scene, double width);
/// The least height at which nothing scrolls.
double leastHeight(const GanttScene& scene, double width);

} // namespace tempora::ui::gantt
