#include "ui/gantt/symbols.h"

#include "ui/theme/theme.h"

#include <algorithm>
#include <array>

namespace tempora::ui::gantt::symbols {
namespace {

/// Textures in anything smaller would be noise, and slow where there are thousands.
bool hasRoomForTexture(const QRectF& box) {
    return box.height() >= 8 && box.width() >= 4;
}

void midline(Canvas& canvas, const QRectF& box, const Stroke& stroke) {
    const double y = box.center().y();
    canvas.line({box.left(), y}, {box.right(), y}, stroke);
}

} // namespace

double cornerOf(const QRectF& bar) {
    return bar.width() >= 12 && bar.height() >= 10 ? std::min(3.5, bar.height() / 6) : 0;
}

void addedTime(Canvas& canvas, const QRectF& part, const QColor& bar) {
    const bool darkInk = labelColourOn(bar).lightness() < 128;
    const QColor ink = darkInk ? QColor(Qt::black) : QColor(Qt::white);
    canvas.fill(part, translucent(ink, 0.11), cornerOf(part) > 0 ? 2 : 0);
    if (hasRoomForTexture(part)) {
        canvas.hatch(part.adjusted(0, 0.5, -0.5, -0.5), {translucent(ink, 0.17)}, 6);
    }
}

void savedTime(Canvas& canvas, const QRectF& bar, double share, const QColor& colour) {
    const double height = bar.height() >= 20 ? 3 : 2;
    const double inset = bar.width() >= 16 ? 3 : 1;
    const QRectF track(bar.left() + inset, bar.bottom() - height - (bar.height() >= 20 ? 2 : 0),
                       bar.width() - 2 * inset, height);
    canvas.fill(track, mixed(colour, Qt::black, 0.22), 0);
    canvas.fill(track.adjusted(track.width() * (1 - share), 0, 0, 0), Qt::white, 0);
}

void downtime(Canvas& canvas, const QRectF& box, const Theme& theme) {
    canvas.fill(box, mixed(theme.surface, theme.downtime, 0.3), 0);
    if (hasRoomForTexture(box)) {
        canvas.hatch(box, {translucent(theme.downtime, 0.7)}, 6, false);
    }
}

void activityWindow(Canvas& canvas, const QRectF& box, const Theme& theme) {
    canvas.fill(box, translucent(theme.accent, 0.16), 0);
    if (hasRoomForTexture(box)) {
        canvas.outline(box, {theme.accent, 1, Stroke::Dash::Dashed}, 0);
    }
}

void lostTime(Canvas& canvas, const QRectF& box, const Theme& theme) {
    canvas.fill(box, translucent(theme.bad, 0.13), 0);
    canvas.fill({box.left(), box.bottom() - 2, box.width(), 2}, theme.bad, 0);
}

void idleTime(Canvas& canvas, const QRectF& box, const Theme& theme) {
    midline(canvas, box, {translucent(theme.mutedText, 0.7), 1, Stroke::Dash::Dotted});
}

void pause(Canvas& canvas, const QRectF& gap, const QColor& colour) {
    midline(canvas, gap, {colour, std::min(4.0, gap.height() / 3)});
}

void due(Canvas& canvas, const QRectF& box, const Theme& theme) {
    // Bars hide the middle of an edge, so a pointer marks its top.
    const auto edge = [&](double x) {
        const QPointF top(x, box.top());
        canvas.line(top, {x, box.bottom()}, {theme.due, 1.5});
        canvas.polygon(std::array{top + QPointF(-4, -1), top + QPointF(4, -1), top + QPointF(0, 5)},
                       theme.due);
    };
    if (box.width() > 1) {
        canvas.fill(box, translucent(theme.due, 0.15), 0);
        edge(box.right());
    }
    edge(box.left());
}

void ownDue(Canvas& canvas, const QRectF& box, const QColor& colour) {
    if (box.width() > 2) {
        canvas.fill(box.adjusted(0, 0.5, 0, -0.5), translucent(colour, 0.4), 0);
    }
    for (const double x : {box.left(), box.right()}) {
        canvas.fill({x - 1.25, box.top(), 2.5, box.height()}, colour, 0);
    }
}

Stroke dueLine(bool late, const QColor& colour, double width) {
    return {colour, width, late ? Stroke::Dash::Solid : Stroke::Dash::Dashed};
}

void setter(Canvas& canvas, QPointF centre, const Theme& theme) {
    canvas.diamond(centre, 6, theme.surface);
    canvas.diamond(centre, 4.5, theme.bad);
}

Stroke criticalPath(const Theme& theme) {
    return {theme.bad, 2};
}

void arrow(Canvas& canvas, std::span<const QPointF> points, const Stroke& stroke) {
    canvas.polyline(points, stroke);
    canvas.arrowhead(points[points.size() - 2], points.back(), 5 + stroke.width, stroke.colour);
}

QColor mergedBars(const Theme& theme) {
    return mixed(theme.surface, jobColour(0), 0.45);
}

QColor mergedProfile(const Theme& theme) {
    return mixed(jobColour(0), theme.accent, 0.45);
}

} // namespace tempora::ui::gantt::symbols
