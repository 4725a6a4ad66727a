#include "ui/gantt/chart_facts.h"
#include "ui/gantt/details.h"
#include "ui/gantt/legend.h"
#include "ui/gantt/painting.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace tempora::ui::gantt {
namespace {

constexpr Type kValueType{14, true};
constexpr Type kBadgeType{11, true};
/// Thinner rows are drawn in bands, each by the machine in it that ends last.
constexpr double kThinnestRow = 4;

std::vector<Tick> spacedTicks(const TimeScale& scale) {
    for (double spacing = 56;; spacing *= 1.5) {
        std::vector<Tick> ticks = scale.ticks(spacing);
        if (std::ranges::all_of(ticks, [&](const Tick& tick) {
                return textWidth(tick.label, kNoteType) * 1.5 + 6 <= spacing;
            })) {
            return ticks;
        }
    }
}

/// All that surrounds the bars: headings, lanes, trays and the axis.
class FramePainter {
    Q_DECLARE_TR_FUNCTIONS(FramePainter)

public:
    FramePainter(Canvas& canvas, const Frame& frame)
        : canvas_(canvas), frame_(frame), scene_(frame.scene), layout_(frame.layout),
          theme_(frame.theme), ticks_(spacedTicks(frame.scale)) {
        // Short titles and their values line up in columns; a long one pushes only its own.
        for (int chart = 0; chart < scene_.chartCount(); ++chart) {
            const double title = textWidth(scene_.chart(chart).title, kTitleType);
            titleColumn_ = std::max(titleColumn_, title <= 90 ? title : 0);
            valueColumn_ = std::max(valueColumn_, textWidth(scene_.chart(chart).value, kValueType));
        }
    }

    void paint() {
        const QRectF view(0, 0, layout_.right + layout_.left, layout_.axis.top());
        for (int chart = 0; chart < scene_.chartCount(); ++chart) {
            if (!layout_.chart(chart).intersects(view)) {
                continue;
            }
            canvas_.clip(view);
            paintHeading(chart);
            paintLanes(chart);
            paintTray(chart);
            if (scene_.chart(chart).timetable) {
                canvas_.clip(
                    QRectF(layout_.plotLeft - 6, 0, frame_.scale.width + 12, view.height()));
                paintSchedule(chart);
            } else {
                paintMessage(chart);
            }
        }
        canvas_.clip(std::nullopt);
        paintAxis();
        if (scene_.isLegendShown()) {
            paintLegend(canvas_, frame_);
        }
    }

private:
    void paintHeading(int index) {
        const GanttChart& chart = scene_.chart(index);
        const QRectF box = layout_.heading(index);
        if (box.height() <= 0) {
            return;
        }
        const std::vector<double>& reserves = frame_.marks.headingReserves;
        const double right = box.right() - (index < std::ssize(reserves) ? reserves[index] : 0);
        const QColor colour = chart.colour != nullptr ? theme_.*chart.colour : theme_.text;
        QPointF at(box.left(), box.bottom() - 11);
        if (index == frame_.marks.chart) {
            const double height = layout_.lanes(index).bottom() - at.y() + 7;
            canvas_.fill({box.left() - 8, at.y() - 7, 3, height}, colour, 1.5);
        }
        const auto write = [&](const QString& text, Type type, const QColor& ink, double column,
                               double most) {
            const QString shown = fitted(text, type, std::min(most, right - at.x()));
            canvas_.text(at, Anchor::Left, shown, type, ink);
            at.rx() += shown.isEmpty() ? 0 : std::max(column, textWidth(shown, type)) + 12;
        };
        write(chart.title, kTitleType, colour, titleColumn_, 0.4 * box.width());
        write(chart.value, kValueType, theme_.text, valueColumn_, box.width());
        const QString badge = fitted(chart.badge, kBadgeType, right - at.x() - 14);
        if (!badge.isEmpty()) {
            const QColor ink = chart.tone == GanttChart::Tone::Good  ? theme_.good
                               : chart.tone == GanttChart::Tone::Bad ? theme_.bad
                                                                     : theme_.mutedText;
            const QRectF pill(at.x(), at.y() - 8, textWidth(badge, kBadgeType) + 14, 16);
            canvas_.fill(pill, mixed(theme_.surface, ink, theme_.dark ? 0.18 : 0.1), 8);
            canvas_.text(pill.center(), Anchor::Centre, badge, kBadgeType, ink);
            at.rx() += pill.width() + 12;
        }
        // A note is shown whole or not at all: half a number would mislead.
        QString notes;
        for (const QString& note : notesOn(scene_, index)) {
            const QString longer = notes.isEmpty() ? note : notes + " · " + note;
            notes = textWidth(longer, kNoteType) <= right - at.x() ? longer : notes;
        }
        canvas_.text({right, at.y()}, Anchor::Right, notes, kNoteType, theme_.mutedText);
    }

    /// The first machine in view and the one after the last.
    [[nodiscard]] std::pair<MachineId, MachineId> rowsInView(int chart) const {
        return {layout_.machineAt(chart, 0), layout_.machineAt(chart, layout_.axis.top()) + 1};
    }

    void paintLanes(int chart) {
        const QRectF lanes = layout_.lanes(chart);
        const auto [first, last] = rowsInView(chart);
        canvas_.fill(lanes, theme_.lane, 3);
        if (scene_.chart(chart).message.isEmpty()) {
            for (const Tick& tick : ticks_) {
                const double x = frame_.scale.x(tick.time);
                canvas_.line({x, lanes.top()}, {x, layout_.dues(chart).bottom()}, {theme_.grid});
            }
            for (MachineId machine = first + 1; machine < last && layout_.rowHeight >= 12;
                 ++machine) {
                const QRectF row = layout_.row(chart, machine);
                canvas_.line(row.topLeft(), row.topRight(), {theme_.surface});
            }
        }
        const int every = static_cast<int>(std::ceil(12 / layout_.rowHeight));
        for (MachineId machine = first - first % every; machine < last; machine += every) {
            const double y = std::max(frame_.barBox(chart, machine, 0, 0).center().y(),
                                      layout_.row(chart, machine).top() + 6);
            if (y + 4 <= lanes.bottom()) {
                const QString name = qt(scene_.instance().machine(machine).name);
                canvas_.text({lanes.left() - 6, y}, Anchor::Right,
                             fitted(name, kNoteType, lanes.left() - 6 - layout_.left), kNoteType,
                             theme_.mutedText);
            }
        }
    }

    void paintSchedule(int chart) {
        const auto& rows = scene_.chart(chart).timetable->machines;
        const auto [first, last] = rowsInView(chart);
        const int band = static_cast<int>(std::ceil(kThinnestRow / layout_.rowHeight));
        paintDues(canvas_, frame_, chart);
        for (MachineId machine = first - first % band; machine < last; machine += band) {
            if (band == 1) {
                paintRow(canvas_, frame_, chart, machine);
                continue;
            }
            const auto from = rows.begin() + machine;
            const auto to = rows.begin() + std::min(machine + band, layout_.rowCount);
            const auto longest = std::ranges::max_element(
                from, to, {}, [](const auto& row) { return row.empty() ? 0 : row.back().end; });
            // A layout in which that one row fills the band.
            const auto shown = static_cast<MachineId>(longest - rows.begin());
            Layout widened = layout_;
            widened.rowHeight = static_cast<double>(to - from) * layout_.rowHeight;
            widened.scroll += widened.row(chart, shown).top() - layout_.row(chart, machine).top();
            paintRow(canvas_, {scene_, widened, frame_.scale, theme_, frame_.marks}, chart, shown);
        }
        if (isGliding(frame_, chart)) {
            paintGlidingBars(canvas_, frame_, chart);
        } else {
            paintOverlays(canvas_, frame_, chart);
        }
        if (frame_.marks.cursor) {
            QRectF future = layout_.lanes(chart).united(layout_.dues(chart));
            future.setLeft(frame_.scale.clampedX(*frame_.marks.cursor));
            canvas_.fill(future, translucent(theme_.surface, 0.78), 0);
            canvas_.line(future.topLeft(), future.bottomLeft(), {theme_.accent, 2});
        }
    }

    void paintMessage(int chart) {
        constexpr double kLine = 15;
        const QRectF lanes =
            layout_.lanes(chart).intersected({0, 0, layout_.right, layout_.axis.top()});
        const std::vector<QString> lines =
            wrapped(scene_.chart(chart).message, kBodyType, lanes.width() - 24,
                    std::max(1, static_cast<int>(lanes.height() / kLine)));
        QPointF at = lanes.center() - QPointF(0, (std::ssize(lines) - 1) * kLine / 2);
        for (const QString& line : lines) {
            canvas_.text(at, Anchor::Centre, line, kBodyType, theme_.mutedText);
            at.ry() += kLine;
        }
    }

    void paintTray(int index) {
        const GanttChart& chart = scene_.chart(index);
        if (layout_.trayWidth <= 0 || !chart.timetable || chart.partial) {
            return;
        }
        const QRectF tray = layout_.tray(index);
        canvas_.outline(tray, {theme_.border, 1, Stroke::Dash::Dashed}, 4);
        const QString title =
            chart.timetable->rejected.empty()
                ? tr("None rejected")
                : tr("%1 rejected (job · cost)").arg(chart.timetable->rejected.size());
        canvas_.text(tray.topLeft() + QPointF(6, 9), Anchor::Left,
                     fitted(title, kSmallType, tray.width() - 12), kSmallType, theme_.mutedText);
        for (const Chip& chip : frame_.chips(index)) {
            const QColor colour = chip.job == kNone ? theme_.grid : jobColour(chip.job);
            canvas_.fill(chip.box, colour, 3);
            canvas_.text(chip.box.center(), Anchor::Centre, chip.text, kSmallType,
                         labelColourOn(colour));
            if (std::ranges::binary_search(frame_.marks.jobs, chip.job)) {
                canvas_.outline(chip.box.adjusted(-1, -1, 1, 1), {theme_.text, 1.5}, 3);
            }
        }
    }

    /// Centred on `x` as far as the edges of the picture allow.
    [[nodiscard]] QRectF axisLabelBox(double x, double width) const {
        const double most = std::max(2.0, layout_.right + layout_.left - width - 2);
        return {std::clamp(x - width / 2, 2.0, most), layout_.axis.top() + 5, width, 15};
    }

    void paintAxis() {
        const QRectF axis = layout_.axis;
        const TimeScale& scale = frame_.scale;
        canvas_.line(axis.topLeft(), axis.topRight(), {theme_.border});
        const TimeScale whole = scaleOf(layout_, wholeRange(scene_));
        if (scale.range.length() < 0.999 * whole.range.length()) {
            const double from = std::min(whole.x(scale.range.from), axis.right() - 6);
            canvas_.fill({from, axis.top() - 1, std::max(6.0, whole.x(scale.range.to) - from), 3},
                         theme_.accent, 1.5);
        }
        QRectF clock;
        if (const auto cursor = frame_.marks.cursor; cursor && scale.shows(*cursor, *cursor)) {
            const QString time = QString::number(*cursor, 'g', *cursor < 1000 ? 3 : 6);
            clock =
                axisLabelBox(scale.x(*cursor), std::max(40.0, textWidth(time, kBadgeType) + 12));
            canvas_.fill(clock, theme_.accent, 7);
            canvas_.text(clock.center(), Anchor::Centre, time, kBadgeType,
                         labelColourOn(theme_.accent));
        }
        for (const Tick& tick : ticks_) {
            const double x = scale.x(tick.time);
            canvas_.line({x, axis.top()}, {x, axis.top() + 4}, {theme_.border});
            const QRectF box = axisLabelBox(x, textWidth(tick.label, kNoteType));
            if (!box.intersects(clock)) {
                canvas_.text(box.center(), Anchor::Centre, tick.label, kNoteType, theme_.mutedText);
            }
        }
    }

    Canvas& canvas_;
    const Frame& frame_;
    const GanttScene& scene_;
    const Layout& layout_;
    const Theme& theme_;
    std::vector<Tick> ticks_;
    double titleColumn_ = 0;
    double valueColumn_ = 0;
};

} // namespace

void paintFrame(Canvas& canvas, const Frame& frame) {
    FramePainter(canvas, frame).paint();
}

void paintFigure(Canvas& canvas, const GanttScene& scene, QSizeF size, const Theme& theme) {
    const Layout layout = layOut(scene, {.size = size});
    paintFrame(canvas, {scene, layout, scaleOf(layout, wholeRange(scene)), theme, Marks()});
}

} // namespace tempora::ui::gantt
