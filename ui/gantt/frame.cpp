#include "ui/gantt/frame.h"

#include "ui/gantt/canvas.h"
#include "ui/gantt/chart_facts.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"

#include <algorithm>

namespace tempora::ui::gantt {

QRectF Frame::barBox(int chart, double machine, Time from, Time to) const {
    const QRectF row = layout.row(chart, machine);
    return {QPointF(scale.clampedX(from), row.top() + layout.headroom),
            QPointF(scale.clampedX(to), row.bottom() - layout.footroom)};
}

QRectF Frame::boxOf(const Spot& spot) const {
    if (spot.isBar()) {
        const TimedStep& timed = stepAt(scene, spot);
        const QRectF box = barBox(spot.chart, spot.machine, timed.start, timed.end);
        const double wider = std::max(0.0, 3 - box.width()) / 2;
        const double higher = std::max(0.0, 3 - box.height()) / 2;
        return box.adjusted(-wider, -higher, wider, higher);
    }
    const std::vector<Chip> all = chips(spot.chart);
    const auto chip = std::ranges::find(all, spot.rejected, &Chip::job);
    return chip != all.end() ? chip->box : layout.tray(spot.chart);
}

std::vector<Chip> Frame::chips(int chart) const {
    constexpr double kHeight = 15;
    constexpr double kGap = 3;
    constexpr double kPadding = 5;
    const GanttChart& shown = scene.chart(chart);
    std::vector<Chip> result;
    if (!shown.timetable || shown.partial || layout.trayWidth <= 0) {
        return result;
    }
    const QRectF room = layout.tray(chart).adjusted(5, 18, -5, 0);
    const auto place = [&](JobId job, const QString& text) {
        const QSizeF size(textWidth(text, kSmallType) + 2 * kPadding, kHeight);
        QPointF at =
            result.empty() ? room.topLeft() : result.back().box.topRight() + QPointF(kGap, 0);
        if (at.x() + size.width() > room.right() && !result.empty()) {
            at = {room.left(), at.y() + kHeight + kGap};
        }
        const bool fits = at.y() + kHeight <= room.bottom();
        if (fits) {
            result.push_back({job, QRectF(at, size), text});
        }
        return fits;
    };
    const std::vector<JobId>& rejected = shown.timetable->rejected;
    for (const JobId job : rejected) {
        const QString cost = " · " + numberText(scene.instance().rejectionCost()[job]);
        const double left = room.width() - 2 * kPadding - textWidth(cost, kSmallType);
        if (place(job, fitted(qt(scene.instance().jobName(job)), kSmallType, left) + cost)) {
            continue;
        }
        while (!place(kNone, QStringLiteral("+%1").arg(rejected.size() - result.size())) &&
               !result.empty()) {
            result.pop_back();
        }
        break;
    }
    return result;
}

Spot Frame::spotAt(QPointF point) const {
    Spot spot{.chart = layout.chartAt(point.y())};
    if (spot.chart == kNone) {
        return spot;
    }
    for (const Chip& chip : chips(spot.chart)) {
        if (chip.box.contains(point)) {
            spot.rejected = chip.job;
        }
    }
    if (!layout.lanes(spot.chart).adjusted(-2, 0, 2, 0).contains(point)) {
        return spot;
    }
    spot.machine = layout.machineAt(spot.chart, point.y());
    if (!scene.chart(spot.chart).timetable) {
        return spot;
    }
    const auto& row = scene.chart(spot.chart).timetable->machines[spot.machine];
    const auto indexFrom = [&](double x) {
        return static_cast<int>(std::ranges::lower_bound(row, scale.time(x), {}, &TimedStep::end) -
                                row.begin());
    };
    const int under = indexFrom(point.x());
    if (under < std::ssize(row) && scale.x(row[under].start) <= point.x()) {
        spot.index = under;
    }
    // A sliver is drawn wider than its time, so it wins over a wide bar beside it.
    const auto isSliver = [&](int index) {
        return scale.x(row[index].end) - scale.x(row[index].start) < 3;
    };
    for (const int index : {under + 1, under, under - 1}) {
        if (index >= 0 && index < std::ssize(row) && isSliver(index) &&
            !(spot.isBar() && isSliver(spot.index)) &&
            std::abs(scale.x((row[index].start + row[index].end) / 2) - point.x()) <= 3) {
            spot.index = index;
        }
    }
    return spot;
}

Spot Frame::spotOf(int chart, JobId job) const {
    const std::vector<BarPlace>& places = scene.facts(chart).places;
    if (job < 0 || job >= std::ssize(places)) {
        return {.chart = chart};
    }
    const bool rejected = places[job].index == kNone && !scene.chart(chart).partial;
    return {chart, places[job].machine, places[job].index, rejected ? job : kNone};
}

TimeRange wholeRange(const GanttScene& scene) {
    Time first = kInfinity;
    Time last = scene.horizon();
    for (int chart = 0; chart < scene.chartCount(); ++chart) {
        if (const auto& timetable = scene.chart(chart).timetable) {
            first = std::min(first, timetable->start);
            last = std::max(last, scene.facts(chart).reach);
        }
    }
    // The axis begins at 0 unless that would leave most of it empty.
    const Time from = first < kInfinity && first > 0.6 * last ? first : 0;
    const Time length = last > from ? last - from : std::max(10.0, from);
    return {from, from + 1.015 * std::max(length, from * 1e-10)};
}

TimeScale scaleOf(const Layout& layout, TimeRange range) {
    return {range, layout.plotLeft, layout.plotRight - layout.plotLeft};
}

const TimedStep& stepAt(const GanttScene& scene, const Spot& spot) {
    return scene.chart(spot.chart).timetable->machines[spot.machine][spot.index];
}

JobId jobAt(const GanttScene& scene, const Spot& spot) {
    if (!spot.isBar()) {
        return spot.rejected;
    }
    const Step step = stepAt(scene, spot).step;
    return step.isJob() ? step.id() : kNone;
}

bool holds(const GanttScene& scene, const Spot& spot) {
    if (!spot.isStep() || spot.chart >= scene.chartCount() || !scene.chart(spot.chart).timetable) {
        return false;
    }
    const Timetable& timetable = *scene.chart(spot.chart).timetable;
    if (!spot.isBar()) {
        return std::ranges::find(timetable.rejected, spot.rejected) != timetable.rejected.end();
    }
    return spot.machine < std::ssize(timetable.machines) &&
           spot.index < std::ssize(timetable.machines[spot.machine]);
}

} // namespace tempora::ui::gantt
