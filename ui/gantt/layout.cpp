#include "ui/gantt/layout.h"

#include "ui/gantt/canvas.h"
#include "ui/gantt/chart_facts.h"
#include "ui/gantt/legend.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"

#include <algorithm>
#include <cmath>

namespace tempora::ui::gantt {
namespace {

constexpr double kMargin = 12;
constexpr double kTopMargin = 4;
constexpr double kAxisHeight = 22;
constexpr double kHeadingHeight = 22;
constexpr double kLeastGap = 3;
constexpr double kLeastRow = 12;
constexpr double kFullRow = 22;
constexpr double kTallestRow = 58;
constexpr double kLeastDues = 12;
/// With more machines than this, rows get thin rather than push the other charts out of sight.
constexpr int kMostRowsKeptReadable = 8;
constexpr double kLeastOverview = 56;
constexpr double kIdealOverview = 330;

double machineLabelWidth(const Instance& instance) {
    // The ends of the list stand for all of it, and hold the widest of the numbered names.
    constexpr int kSample = 40;
    const int count = instance.machineCount();
    double widest = 0;
    for (int i = 0; i < std::min(count, kSample); ++i) {
        for (const MachineId machine : {i, count - 1 - i}) {
            widest = std::max(widest, textWidth(qt(instance.machine(machine).name), kNoteType));
        }
    }
    return std::ceil(widest) + 2;
}

double idealDues(const Instance& instance) {
    if (!hasDueDates(instance)) {
        return 0;
    }
    return instance.jobCount() > 40 ? 18 : std::clamp(10 + 4.0 * instance.jobCount(), 22.0, 50.0);
}

bool hasHeadings(const GanttScene& scene) {
    for (int index = 0; index < scene.chartCount(); ++index) {
        if (!scene.chart(index).title.isEmpty() || !scene.chart(index).value.isEmpty()) {
            return true;
        }
    }
    return false;
}

bool needsHeadroom(const GanttScene& scene) {
    const Instance& instance = scene.instance();
    return (scene.areArrowsShown() && !instance.precedence().empty() && !instance.isFlowShop()) ||
           std::ranges::any_of(instance.activities(), &Activity::hasWindow);
}

double legendHeight(const GanttScene& scene, double width) {
    return scene.isLegendShown() ? legendLines(scene, width) * kLegendLine + 4 : 0;
}

double heightWith(const GanttScene& scene, double width, double belowHeading) {
    const double heading = hasHeadings(scene) ? kHeadingHeight : 0;
    return std::ceil(kTopMargin + scene.chartCount() * (heading + belowHeading) + kAxisHeight +
                     legendHeight(scene, width - 2 * kMargin));
}

void shareHeight(const GanttScene& scene, double room, bool fullRows, Layout& layout) {
    const int rows = layout.rowCount;
    const double dues = idealDues(scene.instance());
    room -= layout.headingHeight + kLeastGap;
    if (dues > 0) {
        layout.duesHeight = std::clamp(std::min(0.42 * room, room - 20 * rows), kLeastDues, dues);
    }
    room -= layout.duesHeight;
    const double fitting = std::min(std::floor(room / rows), kTallestRow);
    if (fullRows) {
        layout.rowHeight = std::max(fitting, kFullRow);
    } else if (fitting >= kLeastRow || rows <= kMostRowsKeptReadable) {
        layout.rowHeight = std::max(fitting, kLeastRow);
    } else {
        layout.rowHeight = std::max(room, kLeastOverview) / rows;
    }
    const double spare = std::clamp(room - rows * layout.rowHeight, 0.0, 28.0);
    const double taller = layout.headingHeight > 0 ? std::floor(std::min(spare / 2, 6.0)) : 0;
    layout.headingHeight += taller;
    layout.chartGap = kLeastGap + std::floor(spare - taller);

    const double row = layout.rowHeight;
    const double plain = row >= 30 ? 3 : row >= 20 ? 2 : row >= 5 ? 1 : 0;
    layout.headroom = needsHeadroom(scene) && row >= 20 ? std::round(0.22 * row) : plain;
    layout.footroom = plain;
    if (scene.instance().activityCount() > 0 && row >= 20) {
        layout.footroom = row >= 46 ? 15 : 6;
    } else if (scene.instance().isFlowShop() && row >= 14) {
        layout.footroom += 1;
    }
}

} // namespace

double Layout::overflow() const {
    const double excess = top + chartCount * chartHeight() - axis.top();
    return excess > 0.01 ? excess : 0;
}

QRectF Layout::chart(int index) const {
    return {left, top - scroll + index * chartHeight(), right - left, chartHeight()};
}

QRectF Layout::heading(int index) const {
    return {left, chart(index).top(), plotRight - left, headingHeight};
}

QRectF Layout::lanes(int index) const {
    return {plotLeft, heading(index).bottom(), plotRight - plotLeft, rowCount * rowHeight};
}

QRectF Layout::row(int index, double machine) const {
    return {plotLeft, lanes(index).top() + machine * rowHeight, plotRight - plotLeft, rowHeight};
}

QRectF Layout::dues(int index) const {
    return {plotLeft, lanes(index).bottom(), plotRight - plotLeft, duesHeight};
}

QRectF Layout::tray(int index) const {
    return {right - trayWidth, chart(index).top() + 3, trayWidth, chartHeight() - chartGap - 3};
}

int Layout::chartAt(double y) const {
    const double index = std::floor((y - top + scroll) / chartHeight());
    return y < axis.top() && index >= 0 && index < chartCount ? static_cast<int>(index) : kNone;
}

MachineId Layout::machineAt(int index, double y) const {
    return static_cast<int>(std::clamp((y - lanes(index).top()) / rowHeight, 0.0, rowCount - 1.0));
}

Layout layOut(const GanttScene& scene, const LayoutRequest& request) {
    const Instance& instance = scene.instance();
    const double width = std::max(request.size.width(), 200.0);
    Layout layout;
    layout.chartCount = scene.chartCount();
    layout.rowCount = instance.machineCount();
    layout.left = kMargin;
    layout.right = width - kMargin;
    layout.top = kTopMargin;
    layout.headingHeight = hasHeadings(scene) ? kHeadingHeight : 0;
    if (instance.jobCount() > 0 && instance.rejectionCost().least() < kInfinity) {
        layout.trayWidth = std::floor(std::min(0.22 * width, 170.0));
    }
    layout.plotLeft = kMargin + std::min(machineLabelWidth(instance), std::floor(0.14 * width)) + 6;
    layout.plotRight = layout.right - (layout.trayWidth > 0 ? layout.trayWidth + 10 : 0);

    const double legendWidth = width - 2 * kMargin - request.legendReserve;
    const double legend =
        std::max(legendHeight(scene, legendWidth), request.legendReserve > 0 ? 28.0 : 0.0);
    const double lowestAxis = request.size.height() - legend - kAxisHeight;
    shareHeight(scene, (lowestAxis - kTopMargin) / std::max(1, layout.chartCount), request.fullRows,
                layout);
    const double chartsEnd = layout.top + layout.chartCount * layout.chartHeight();
    layout.axis = {layout.plotLeft, std::min(lowestAxis, chartsEnd),
                   layout.plotRight - layout.plotLeft, kAxisHeight};
    layout.legend = {kMargin, request.size.height() - legend, legendWidth, legend};
    return layout;
}

double idealHeight(const GanttScene& scene, double width) {
    const Instance& instance = scene.instance();
    const int rows = instance.machineCount();
    const double extra = (instance.activityCount() > 0 ? 10 : 0) + (needsHeadroom(scene) ? 8 : 0);
    const double row = rows == 1 ? 42 + extra : rows <= 3 ? 36 + extra : rows <= 6 ? 28 : kFullRow;
    const double lanes = std::min(rows * std::min(row, kTallestRow), kIdealOverview);
    return heightWith(scene, width, lanes + idealDues(instance) + kLeastGap + 4);
}

double leastHeight(const GanttScene& scene, double width) {
    const int rows = scene.instance().machineCount();
    const double lanes = rows <= kMostRowsKeptReadable ? rows * kLeastRow : kLeastOverview;
    const double dues = hasDueDates(scene.instance()) ? kLeastDues : 0;
    return heightWith(scene, width, lanes + dues + kLeastGap);
}

} // namespace tempora::ui::gantt
