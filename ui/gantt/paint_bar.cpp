#include "ui/gantt/chart_facts.h"
#include "ui/gantt/painting.h"
#include "ui/gantt/scene.h"
#include "ui/gantt/symbols.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <algorithm>
#include <cmath>

namespace tempora::ui::gantt {
namespace {

constexpr int kMostJobsGliding = 400;
constexpr double kTwoLines = 30;
constexpr double kTwoLinesAndGauge = 34;

/// Three digits are enough within a bar; its tooltip has more.
QString briefly(double number) {
    return number >= 1000 && number < 1e7 ? QString::number(qRound64(number))
                                          : QString::number(number, 'g', 3);
}

/// The name, as large and as whole as the box allows, and below it `detail` if that fits too.
/// Returns the room that they take.
QRectF paintLabel(Canvas& canvas, const QRectF& box, bool tall, const QString& rawName,
                  const QString& detail, const QColor& ink) {
    const QString name = fitted(rawName, kLabelType, kInfinity);
    const double room = box.width() - 5;
    QRectF taken;
    const auto write = [&](double lower, const QString& text, Type type) {
        const QPointF at = box.center() + QPointF(0, lower);
        const double width = textWidth(text, type);
        canvas.text(at, Anchor::Centre, text, type, ink);
        taken |=
            text.isEmpty() ? QRectF() : QRectF(at.x() - width / 2 - 1, at.y() - 6, width + 2, 12);
    };
    const double smallWidth = textWidth(name, kSmallType);
    const bool large = box.height() >= 15 && textWidth(name, kLabelType) <= room;
    if (large || smallWidth <= box.width() - 2) {
        const bool both = tall && textWidth(detail, kSmallType) <= room;
        write(both ? -6.5 : 0, name, large ? kLabelType : kSmallType);
        write(6.5, both ? detail : QString(), kSmallType);
    } else if (box.width() >= 11 && smallWidth <= box.height() - 3) {
        canvas.text(box.center(), Anchor::Upright, name, kSmallType, ink);
        taken = box;
    } else if (name.size() > 6 && box.width() >= 24) {
        // A short name is not cut: "J12…" would read as another job.
        const std::vector<QString> lines = wrapped(name, kSmallType, room, tall ? 2 : 1);
        if (lines.size() == 2 && !lines[0].isEmpty() && !lines[0].endsWith(u'…') &&
            !lines[1].isEmpty()) {
            write(-6, lines[0], kSmallType);
            write(6, lines[1], kSmallType);
        } else {
            write(0, fitted(name, kSmallType, room), kSmallType);
        }
    }
    return taken;
}

/// What a bar, or a piece of it, says below its name.
QString lengthText(const TimedStep& timed, Time normal, Period piece) {
    if (exceeds(timed.work, piece.to - piece.from) &&
        exceeds(timed.end, timed.start + timed.work)) {
        return briefly(piece.to - piece.from) + " / " + briefly(timed.work);
    }
    if (briefly(timed.work) == briefly(normal)) {
        return briefly(timed.work);
    }
    return timed.step.isJob() ? briefly(normal) + " → " + briefly(timed.work)
                              : briefly(normal) + " + " + briefly(timed.work - normal);
}

std::vector<Period> piecesOf(const Frame& frame, const Machine& machine, const TimedStep& timed) {
    if (machine.downtime.resumable && exceeds(timed.end, timed.start + timed.work)) {
        std::vector<Period> pieces = workingPieces(machine, {timed.start, timed.end});
        const double width = frame.scale.x(timed.end) - frame.scale.x(timed.start);
        if (!pieces.empty() && 3.0 * static_cast<double>(pieces.size()) <= width) {
            return pieces;
        }
    }
    return {{timed.start, timed.end}};
}

} // namespace

QColor stepColour(Step step, const Theme& theme) {
    return step.isJob() ? jobColour(step.id()) : theme.activity;
}

PaintedBar paintBar(Canvas& canvas, const Frame& frame, int chart, double machine,
                    const TimedStep& timed) {
    const Instance& instance = frame.scene.instance();
    const auto machineId = static_cast<MachineId>(std::lround(machine));
    const bool isJob = timed.step.isJob();
    const QColor colour = stepColour(timed.step, frame.theme);
    const QRectF whole = frame.barBox(chart, machine, timed.start, timed.end);
    PaintedBar painted{timed.step, whole};
    if (whole.width() < 5 || whole.height() < 6) {
        const double least = isJob ? 1 : 3;
        const double trim = whole.width() >= 4 ? 0.5 : std::min(0.0, (whole.width() - least) / 2);
        canvas.fill(whole.adjusted(trim, 0, -trim, 0), colour, 0);
        return painted;
    }
    const Time normal = isJob ? instance.machine(machineId).baseTime(timed.step.id())
                              : timed.work - wearOf(instance, machineId, timed);
    const bool changed = std::abs(timed.work - normal) > 1e-9 * normal;
    const bool saved = changed && timed.work < normal;
    const bool tall =
        whole.height() >= (frame.scene.facts(chart).savesTime ? kTwoLinesAndGauge : kTwoLines);

    Time normalLeft = normal;
    std::optional<Time> pausedAt;
    for (const Period piece : piecesOf(frame, instance.machine(machineId), timed)) {
        if (pausedAt && frame.scale.shows(*pausedAt, piece.from)) {
            symbols::pause(canvas, frame.barBox(chart, machine, *pausedAt, piece.from), colour);
        }
        pausedAt = piece.to;
        const Time addedFrom = piece.from + std::max(0.0, normalLeft);
        normalLeft -= piece.to - piece.from;
        if (!frame.scale.shows(piece.from, piece.to)) {
            continue;
        }
        QRectF box = frame.barBox(chart, machine, piece.from, piece.to);
        box.adjust(0.5, 0, box.width() > 2 ? -0.5 : 0.5, 0);
        canvas.fill(box, colour, symbols::cornerOf(box));
        if (saved && box.height() >= 10) {
            symbols::savedTime(canvas, box, 1 - timed.work / normal, colour);
            box.adjust(0, 0, 0, box.height() >= 20 ? -4 : -1);
        } else if (changed && !saved && frame.scale.x(addedFrom) < box.right() - 0.5) {
            const double left = std::max(box.left(), frame.scale.x(addedFrom));
            symbols::addedTime(canvas, {QPointF(left, box.top()), box.bottomRight()}, colour);
        }
        if (box.width() >= 8 && box.height() >= 10) {
            painted.label |= paintLabel(canvas, box, tall, qt(instance.stepName(timed.step)),
                                        lengthText(timed, normal, piece), labelColourOn(colour));
        }
    }
    if (isJob && frame.marks.jobs.size() > kMostMarksLookedUp &&
        std::ranges::binary_search(frame.marks.jobs, timed.step.id())) {
        outlineMarked(canvas, frame, whole);
    }
    return painted;
}

bool isGliding(const Frame& frame, int chart) {
    const GanttScene* from = frame.marks.glideFrom;
    const Instance& instance = frame.scene.instance();
    if (from == nullptr || chart >= from->chartCount() || instance.jobCount() > kMostJobsGliding ||
        from->instance().machineCount() != instance.machineCount() || frame.layout.rowHeight < 4) {
        return false;
    }
    const auto& before = from->chart(chart).timetable;
    return before && before != frame.scene.chart(chart).timetable;
}

void paintGlidingBars(Canvas& canvas, const Frame& frame, int chart) {
    const GanttScene& from = *frame.marks.glideFrom;
    const std::vector<BarPlace>& places = from.facts(chart).places;
    const auto& rows = frame.scene.chart(chart).timetable->machines;
    const auto between = [&](double a, double b) { return std::lerp(a, b, frame.marks.glide); };
    for (MachineId machine = 0; machine < std::ssize(rows); ++machine) {
        for (TimedStep timed : rows[machine]) {
            double row = machine;
            const JobId job = timed.step.id();
            if (timed.step.isJob() && job < std::ssize(places) && places[job].index != kNone) {
                const MachineId was = from.instance().isFlowShop() ? machine : places[job].machine;
                const TimedStep& old = stepAt(from, {chart, was, places[job].index});
                timed = {timed.step, between(old.start, timed.start), between(old.end, timed.end),
                         between(old.work, timed.work)};
                row = between(was, machine);
            }
            if (frame.scale.shows(timed.start, timed.end)) {
                paintBar(canvas, frame, chart, row, timed);
            }
        }
    }
}

} // namespace tempora::ui::gantt
