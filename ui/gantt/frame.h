#pragma once

#include "ui/gantt/layout.h"
#include "ui/gantt/time_scale.h"

#include <optional>
#include <vector>

namespace tempora {
struct TimedStep;
}

namespace tempora::ui {
struct Theme;
}

namespace tempora::ui::gantt {

/// A bar, a rejected job, or just a place in a chart.
struct Spot {
    int chart = kNone;
    MachineId machine = kNone;
    /// The bar's place in its row.
    int index = kNone;
    JobId rejected = kNone;

    [[nodiscard]] bool isBar() const { return index != kNone; }
    /// Whether a job or an activity is there.
    [[nodiscard]] bool isStep() const { return isBar() || rejected != kNone; }
    bool operator==(const Spot&) const = default;
};

/// What a view adds to a scene. A figure has none of it.
struct Marks {
    /// Ascending.
    std::vector<JobId> jobs;
    JobId hovered = kNone;
    /// The chart in focus.
    int chart = kNone;
    /// What comes later than this is veiled.
    std::optional<Time> cursor;
    /// Bars are `glide` of the way here from their places in that scene.
    const GanttScene* glideFrom = nullptr;
    double glide = 1;
    /// Room for buttons at the right of each chart's heading; none past its end.
    std::vector<double> headingReserves;
};

/// A rejected job's place in the tray.
struct Chip {
    /// kNone for the last one, if it stands for all that do not fit.
    JobId job = kNone;
    QRectF box;
    QString text;
};

/// A scene as it is seen at one moment: all that painting and pointing need.
struct Frame {
    const GanttScene& scene;
    const Layout& layout;
    TimeScale scale;
    const Theme& theme;
    const Marks& marks;

    /// Cut off at the edges of the view.
    [[nodiscard]] QRectF barBox(int chart, double machine, Time from, Time to) const;
    /// Of a bar, at least 3 wide, or of a rejected job.
    [[nodiscard]] QRectF boxOf(const Spot& spot) const;
    [[nodiscard]] std::vector<Chip> chips(int chart) const;
    [[nodiscard]] Spot spotAt(QPointF point) const;
    /// Where a chart has the job, scheduled or rejected; in a flow shop, on the first machine.
    [[nodiscard]] Spot spotOf(int chart, JobId job) const;
};

/// The times that a scene's axis spans before any zoom.
TimeRange wholeRange(const GanttScene& scene);
TimeScale scaleOf(const Layout& layout, TimeRange range);
/// Only for a bar.
const TimedStep& stepAt(const GanttScene& scene, const Spot& spot);
/// kNone if the spot holds no job.
JobId jobAt(const GanttScene& scene, const Spot& spot);
/// Whether the scene has this bar or rejected job.
bool holds(const GanttScene& scene, const Spot& spot);

} // namespace tempora::ui::gantt
