#include "ui/gantt/chart_facts.h"
#include "ui/gantt/painting.h"
#include "ui/gantt/scene.h"
#include "ui/gantt/symbols.h"
#include "ui/theme/theme.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace tempora::ui::gantt {
namespace {

/// Beyond these, only the marked jobs get their arrows, and only the first setters a diamond.
constexpr std::size_t kMostArrows = 120;
constexpr std::size_t kMostSetters = 60;
constexpr std::size_t kMostJobsFollowed = 12;

bool isFollowed(const Frame& frame, JobId job) {
    return job == frame.marks.hovered || (frame.marks.jobs.size() <= kMostJobsFollowed &&
                                          std::ranges::binary_search(frame.marks.jobs, job));
}

/// The hovered job and a few marked ones, as far as the chart runs them.
std::vector<JobId> followedJobs(const Frame& frame, int chart) {
    std::vector<JobId> jobs;
    if (frame.marks.jobs.size() <= kMostJobsFollowed) {
        jobs = frame.marks.jobs;
    }
    if (!std::ranges::binary_search(jobs, frame.marks.hovered)) {
        jobs.push_back(frame.marks.hovered);
    }
    std::erase_if(jobs, [&](JobId job) { return !frame.spotOf(chart, job).isBar(); });
    return jobs;
}

/// The bar with which the job ends.
Spot lastSpotOf(const Frame& frame, int chart, JobId job) {
    Spot spot = frame.spotOf(chart, job);
    if (frame.scene.instance().isFlowShop()) {
        spot.machine = frame.layout.rowCount - 1;
    }
    return spot;
}

bool isInView(const Frame& frame, const Spot& spot) {
    const TimedStep& timed = stepAt(frame.scene, spot);
    return frame.scale.shows(timed.start, timed.end);
}

/// Pale job colours vanish as thin lines on white.
QColor lineColour(const Frame& frame, JobId job) {
    return mixed(jobColour(job), frame.theme.text, frame.theme.dark ? 0.12 : 0.2);
}

void paintDueLine(Canvas& canvas, const Frame& frame, int chart, const DueLine& line) {
    const ChartFacts& facts = frame.scene.facts(chart);
    const TimeScale& scale = frame.scale;
    const QRectF band = frame.layout.dues(chart);
    const double spacing = std::min(7.0, (band.height() - 3) / std::max(1, facts.dueLevels));
    const double y = band.top() + 2 + (line.level + 0.5) * spacing;
    const Time end = frame.scene.chart(chart).timetable->completion[line.job];
    const bool followed = isFollowed(frame, line.job);
    const QColor colour = followed ? frame.theme.text : lineColour(frame, line.job);
    const double width = std::clamp(spacing - 1.5, 1.0, 2.0);
    const Time nearest = std::clamp(end, line.due.from, line.due.to);
    const double x = scale.clampedX(end);
    if (std::abs(scale.clampedX(nearest) - x) >= 1) {
        canvas.line({x, y}, {scale.clampedX(nearest), y},
                    symbols::dueLine(end > nearest, colour, width));
    } else if (facts.commonDue) {
        return;
    }
    if (!facts.commonDue && scale.shows(line.due.from, line.due.to)) {
        const double half = std::clamp(spacing / 2, 2.0, 3.0);
        symbols::ownDue(canvas,
                        {QPointF(scale.clampedX(line.due.from), y - half),
                         QPointF(scale.clampedX(line.due.to), y + half)},
                        colour);
    }
    if (scale.shows(end, end)) {
        const double top = frame.boxOf(lastSpotOf(frame, chart, line.job)).bottom();
        canvas.line({x, top}, {x, y}, {translucent(colour, followed ? 1 : 0.55)});
    }
}

void paintArrow(Canvas& canvas, const Frame& frame, int chart, Precedence::Arc arc, bool strong) {
    const Spot from = lastSpotOf(frame, chart, arc.first);
    const Spot to = frame.spotOf(chart, arc.second);
    if (!from.isBar() || !to.isBar() || (!isInView(frame, from) && !isInView(frame, to))) {
        return;
    }
    const QRectF a = frame.boxOf(from);
    const QRectF b = frame.boxOf(to);
    const double left = a.right() - std::min(a.width() * 0.3, 14.0);
    const double right = b.left() + std::min(b.width() * 0.3, 14.0);
    std::array<QPointF, 4> control;
    if (from.machine == to.machine) {
        // The curve rises three quarters of the way to its control points.
        const double room = std::max(frame.layout.headroom, 3.0) * 1.3;
        const double lift = room * std::min(1.0, 0.6 + (right - left) / frame.scale.width);
        const double reach = std::min((right - left) / 4, 18.0);
        control = {QPointF(left, a.top()), QPointF(left + reach, a.top() - lift),
                   QPointF(right - reach, a.top() - lift), QPointF(right, a.top())};
    } else {
        const bool down = to.machine > from.machine;
        const QPointF start(left, down ? a.bottom() - 2 : a.top() + 2);
        const QPointF end(right, down ? b.top() + 2 : b.bottom() - 2);
        const QPointF bend(0, (end.y() - start.y()) * 0.6);
        control = {start, start + bend, end - bend, end};
    }
    std::array<QPointF, 21> points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double t = static_cast<double>(i) / (points.size() - 1);
        const double s = 1 - t;
        points[i] = s * s * s * control[0] + 3 * s * s * t * control[1] +
                    3 * s * t * t * control[2] + t * t * t * control[3];
    }
    symbols::arrow(canvas, points,
                   strong ? Stroke{frame.theme.text, 1.6}
                          : Stroke{translucent(frame.theme.text, 0.6), 1});
}

void paintArrows(Canvas& canvas, const Frame& frame, int chart) {
    const Precedence& precedence = frame.scene.instance().precedence();
    if (precedence.arcs().size() <= kMostArrows) {
        for (const Precedence::Arc& arc : precedence.arcs()) {
            paintArrow(canvas, frame, chart, arc,
                       isFollowed(frame, arc.first) || isFollowed(frame, arc.second));
        }
        return;
    }
    const auto few = [](std::span<const JobId> jobs) {
        return jobs.first(std::min(jobs.size(), kMostJobsFollowed));
    };
    for (const JobId job : followedJobs(frame, chart)) {
        for (const JobId before : few(precedence.predecessors(job))) {
            paintArrow(canvas, frame, chart, {before, job}, true);
        }
        for (const JobId after : few(precedence.successors(job))) {
            paintArrow(canvas, frame, chart, {job, after}, true);
        }
    }
}

/// It runs under its bars, and from row to row where one of them ends and the next begins.
void paintCriticalPath(Canvas& canvas, const Frame& frame, int chart) {
    std::vector<QPointF> points;
    for (const Stretch& stretch : frame.scene.facts(chart).criticalPath) {
        if (!frame.scale.shows(stretch.from, stretch.to)) {
            continue;
        }
        const QRectF box = frame.barBox(chart, stretch.machine, stretch.from, stretch.to);
        if (points.empty() || box.right() - points.back().x() >= 1) {
            points.emplace_back(points.empty() ? box.left() : points.back().x(), box.bottom() + 1);
            points.emplace_back(box.right(), box.bottom() + 1);
        }
    }
    if (!points.empty()) {
        canvas.polyline(points, symbols::criticalPath(frame.theme));
    }
}

/// Outlines each of the job's bars, and in a flow shop joins each to the next.
void paintJobMark(Canvas& canvas, const Frame& frame, int chart, JobId job, bool selected) {
    Spot spot = frame.spotOf(chart, job);
    if (!spot.isBar()) {
        return;
    }
    const int stride = static_cast<int>(std::ceil(4 / frame.layout.rowHeight));
    std::optional<QPointF> left;
    for (const MachineId last = lastSpotOf(frame, chart, job).machine; spot.machine <= last;
         spot.machine += stride) {
        const QRectF box = frame.boxOf(spot);
        if (left && box.left() > left->x() + 2 && isFollowed(frame, job)) {
            const QPointF corner(left->x(), box.top() - frame.layout.headroom / 2);
            canvas.polyline(std::array{*left, corner, QPointF(box.left() + 2, corner.y())},
                            {frame.theme.text, 1.5, Stroke::Dash::Dashed});
        }
        left = box.bottomRight();
        if (isInView(frame, spot) && selected) {
            outlineMarked(canvas, frame, box);
        } else if (isInView(frame, spot)) {
            canvas.outline(box, {translucent(frame.theme.text, 0.7), 1.5}, symbols::cornerOf(box));
        }
    }
}

} // namespace

void outlineMarked(Canvas& canvas, const Frame& frame, const QRectF& box) {
    canvas.outline(box.adjusted(-1, -1, 1, 1), {frame.theme.text, 2}, symbols::cornerOf(box));
}

void paintDues(Canvas& canvas, const Frame& frame, int chart) {
    const ChartFacts& facts = frame.scene.facts(chart);
    if (frame.layout.duesHeight <= 0 || frame.scene.chart(chart).partial) {
        return;
    }
    if (const auto due = facts.commonDue; due && frame.scale.shows(due->from, due->to)) {
        // An edge that is out of view lies just beyond the clip.
        const auto x = [&](Time time) {
            const double exact = frame.scale.x(time);
            return std::clamp(exact, frame.layout.plotLeft - 8, frame.layout.plotRight + 8);
        };
        symbols::due(canvas,
                     {QPointF(x(due->from), frame.layout.lanes(chart).top() - 2),
                      QPointF(x(due->to), frame.layout.dues(chart).bottom())},
                     frame.theme);
    }
    if (isGliding(frame, chart)) {
        return;
    }
    for (const DueLine& line : facts.dueLines) {
        paintDueLine(canvas, frame, chart, line);
    }
    for (const JobId job : followedJobs(frame, chart)) {
        const auto due = dueOf(frame.scene.instance(), *frame.scene.chart(chart).timetable, job);
        if (due && std::ranges::find(facts.dueLines, job, &DueLine::job) == facts.dueLines.end()) {
            paintDueLine(canvas, frame, chart, {job, *due});
        }
    }
}

void paintOverlays(Canvas& canvas, const Frame& frame, int chart) {
    paintCriticalPath(canvas, frame, chart);
    if (frame.scene.areArrowsShown()) {
        paintArrows(canvas, frame, chart);
    }
    paintJobMark(canvas, frame, chart, frame.marks.hovered, false);
    if (frame.marks.jobs.size() <= kMostMarksLookedUp) {
        for (const JobId job : frame.marks.jobs) {
            paintJobMark(canvas, frame, chart, job, true);
        }
    }
    const std::span<const JobId> setters = frame.scene.facts(chart).setters;
    for (const JobId job : setters.first(std::min(setters.size(), kMostSetters))) {
        const Spot spot = lastSpotOf(frame, chart, job);
        if (isInView(frame, spot)) {
            const QRectF box = frame.boxOf(spot);
            symbols::setter(canvas, box.topRight() + QPointF(-std::min(5.0, box.width() / 2), 1),
                            frame.theme);
        }
    }
}

} // namespace tempora::ui::gantt
