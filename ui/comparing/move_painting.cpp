#include "ui/comparing/move_painting.h"

#include "core/timing/timetable.h"
#include "ui/comparing/drop_target.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <algorithm>
#include <array>

namespace tempora::ui {

using namespace gantt;

void paintMove(Canvas& canvas, const Frame& frame, int chart, const moves::Move& move,
               bool refused) {
    const Stroke stroke{refused ? frame.theme.bad : frame.theme.own, 2.5};
    const auto boxAt = [&](moves::Place place) {
        return frame.boxOf({chart, place.sequence, place.index});
    };
    QRectF from;
    if (move.from || move.step.isJob()) {
        from = move.from ? boxAt(*move.from) : frame.boxOf(frame.spotOf(chart, move.step.id()));
        canvas.outline(from.adjusted(-2, -2, 2, 2), stroke, 4);
    }
    QRectF to;
    if (move.swaps) {
        to = boxAt(*move.to);
        canvas.outline(to.adjusted(-2, -2, 2, 2), stroke, 4);
    } else if (move.to) {
        const Time joint = jointOf(*frame.scene.chart(chart).timetable, move, move.to->sequence);
        to = frame.barBox(chart, move.to->sequence, joint, joint).adjusted(-2, -2, 2, 2);
        canvas.fill(to.adjusted(-1, 0, 1, 0), frame.theme.surface, 0);
        canvas.fill(to, stroke.colour, 2);
    } else if (move.step.isJob() && frame.layout.trayWidth > 0) {
        canvas.outline(frame.layout.tray(chart), stroke, 4);
    }
    if (move.from && !to.isNull()) {
        const double y = std::min(from.top() - 2, to.top()) - 1.5;
        const double x = to.center().x();
        const Stroke line{stroke.colour, 1.5};
        canvas.polyline(std::array{QPointF(from.center().x(), from.top() - 2),
                                   QPointF(from.center().x(), y), QPointF(x, y),
                                   QPointF(x, to.top())},
                        line);
        canvas.arrowhead({x, y}, {x, to.top() + 9}, 11, stroke.colour);
    }
}

void paintCarriedBar(Canvas& canvas, const Frame& frame, Step step, QPointF pointer, bool refused) {
    const QString name = fitted(qt(frame.scene.instance().stepName(step)), kLabelType, 160);
    // A small token, beside the pointer, leaves the place that it points at in sight.
    const QSizeF size(textWidth(name, kLabelType) + 20, 22);
    const double side =
        pointer.x() + size.width() + 14 > frame.layout.right ? -size.width() - 10 : 12;
    const QRectF box(pointer + QPointF(side, 6), size);
    const QColor colour = stepColour(step, frame.theme);
    canvas.fill(box.translated(0, 2).adjusted(-1, -1, 1, 1), translucent(Qt::black, 0.25), 5);
    canvas.fill(box, colour, 4);
    canvas.outline(box, {refused ? frame.theme.bad : frame.theme.surface, 1.5}, 4);
    canvas.text(box.center(), Anchor::Centre, name, kLabelType, labelColourOn(colour));
}

void paintStatus(Canvas& canvas, const Frame& frame, const QString& text, bool refusal) {
    constexpr double kLine = 12.5;
    if (text.isEmpty()) {
        return;
    }
    const QColor ink = refusal ? frame.theme.bad : frame.theme.own;
    QRectF box = frame.layout.legend;
    canvas.fill(box, frame.theme.surface, 0);
    const double room = box.width() - 16;
    const Type type = textWidth(text, kBodyType) <= room ? kBodyType : kNoteType;
    const std::vector<QString> lines = wrapped(text, type, room, 4);
    const double height = kLine * static_cast<double>(lines.size());
    if (height + 2 > box.height()) {
        // The axis goes altogether, rather than show half of its labels.
        const double top = std::min(box.bottom() - height - 6, frame.layout.axis.top() + 5);
        canvas.fill({0, top, frame.layout.left + frame.layout.right, box.top() - top},
                    frame.theme.surface, 0);
        box.setTop(box.bottom() - height - 6);
    }
    box.adjust(0, 0, 0, -1);
    canvas.fill(box, mixed(frame.theme.surface, ink, 0.12), 5);
    QPointF at(box.left() + 8, box.center().y() - (height - kLine) / 2);
    for (const QString& line : lines) {
        canvas.text(at, Anchor::Left, line, type, refusal ? ink : frame.theme.text);
        at.ry() += kLine;
    }
}

} // namespace tempora::ui
