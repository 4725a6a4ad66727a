#pragma once

#include "core/model/instance.h"

#include <QColor>
#include <QString>

#include <cstdint>
#include <memory>
#include <vector>

class QPainter;
class QRectF;

namespace tempora {
struct Comparison;
struct Result;
struct Timetable;
} // namespace tempora

namespace tempora::ui {

struct Theme;
namespace gantt {
struct ChartFacts;
}

/// One timetable with its heading. Every text is plain, and any may be empty.
struct GanttChart {
    enum class Tone : std::uint8_t { Neutral, Good, Bad };

    QString title;
    /// In large type after the title; usually the objective's value.
    QString value;
    /// In a pill after the value, such as "+8.1 %" or "proved".
    QString badge;
    Tone tone = Tone::Neutral;
    /// The theme's colour that marks this schedule in plots too, such as `&Theme::spt`.
    QColor Theme::* colour = nullptr;
    /// Null draws `message` over empty lanes; with no message either, a blank chart to fill in.
    std::shared_ptr<const Timetable> timetable;
    QString message;
    /// For `Evaluator::evaluatePartial`: missing jobs are not rejected, and no costs are marked.
    bool partial = false;
};

/// Charts of one instance on one time axis. A copy is cheap, and it may be built on any thread.
class GanttScene {
public:
    explicit GanttScene(Instance instance, std::vector<GanttChart> charts = {});
    /// A chart for each entry, with its value and its gap to the best.
    explicit GanttScene(const Comparison& comparison);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] int chartCount() const { return static_cast<int>(charts_.size()); }
    [[nodiscard]] const GanttChart& chart(int index) const { return charts_[index]; }
    [[nodiscard]] const gantt::ChartFacts& facts(int index) const { return *facts_[index]; }
    /// An index of `chartCount()` appends.
    void setChart(int index, GanttChart chart);

    /// Makes the axis reach at least this far, so that it stays put while a schedule grows.
    void setHorizon(Time horizon) { horizon_ = horizon; }
    [[nodiscard]] Time horizon() const { return horizon_; }
    void setLegendShown(bool shown) { legendShown_ = shown; }
    [[nodiscard]] bool isLegendShown() const { return legendShown_; }
    /// For precedence.
    void setArrowsShown(bool shown) { arrowsShown_ = shown; }
    [[nodiscard]] bool areArrowsShown() const { return arrowsShown_; }

    /// The height at which it looks best. Lengths are in units in which its type is 12 high.
    [[nodiscard]] double heightFor(double width) const;
    /// Paints all of it, with no background, shrunk if need be. To print, scale the painter.
    void paint(QPainter& painter, const QRectF& area, const Theme& theme) const;

private:
    Instance instance_;
    std::vector<GanttChart> charts_;
    std::vector<std::shared_ptr<const gantt::ChartFacts>> facts_;
    Time horizon_ = 0;
    bool legendShown_ = true;
    bool arrowsShown_ = true;
};

/// The chart of a schedule, timed here. If it is infeasible, the chart says why.
GanttChart chartOf(const Instance& instance, const Schedule& schedule, const QString& title);
/// The chart of a result, with its gap to `best`.
GanttChart chartOf(const std::shared_ptr<const Result>& result, const Result& best,
                   const QString& title);
/// The chart of a schedule still being built; it has no value.
GanttChart partialChartOf(const Instance& instance, const Schedule& schedule,
                          const QString& title = {});

} // namespace tempora::ui
