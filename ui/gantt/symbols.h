#pragma once

#include "ui/gantt/canvas.h"

namespace tempora::ui {
struct Theme;
}

/// The marks that mean something, drawn by the charts and by their legend alike. Each has a shape
/// or texture of its own, so that none depends on its colour.
namespace tempora::ui::gantt::symbols {

double cornerOf(const QRectF& bar);
/// The part of a bar of this colour that an effect or wear has added.
void addedTime(Canvas& canvas, const QRectF& part, const QColor& bar);
/// A gauge along the foot of a bar: the share of its normal time that is saved.
void savedTime(Canvas& canvas, const QRectF& bar, double share, const QColor& colour);
void downtime(Canvas& canvas, const QRectF& box, const Theme& theme);
void activityWindow(Canvas& canvas, const QRectF& box, const Theme& theme);
void lostTime(Canvas& canvas, const QRectF& box, const Theme& theme);
void idleTime(Canvas& canvas, const QRectF& box, const Theme& theme);
/// Joins two pieces of a paused job.
void pause(Canvas& canvas, const QRectF& gap, const QColor& colour);
/// A due window; with no width, a due date.
void due(Canvas& canvas, const QRectF& box, const Theme& theme);
/// One job's own due date or window.
void ownDue(Canvas& canvas, const QRectF& box, const QColor& colour);
Stroke dueLine(bool late, const QColor& colour, double width);
void setter(Canvas& canvas, QPointF centre, const Theme& theme);
Stroke criticalPath(const Theme& theme);
void arrow(Canvas& canvas, std::span<const QPointF> points, const Stroke& stroke);
QColor mergedBars(const Theme& theme);
QColor mergedProfile(const Theme& theme);

} // namespace tempora::ui::gantt::symbols
