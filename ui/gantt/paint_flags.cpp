#include "ui/gantt/painting.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <algorithm>

namespace tempora::ui::gantt {
namespace {

constexpr double kFlagHeight = 12;
constexpr double kLeastPole = 3;
constexpr double kLongestName = 64;
constexpr std::size_t kMostFlags = 8;

QRectF poleOf(const QRectF& bar) {
    const double wider = std::max(0.0, kLeastPole - bar.width()) / 2;
    return bar.adjusted(-wider, 0, wider, 0);
}

/// At a corner of the pole, within the lane and clear of all that is taken; else null.
QRectF placeFlag(const QRectF& pole, double width, const QRectF& lane,
                 const std::vector<QRectF>& taken) {
    for (const double top : {pole.top(), pole.bottom() - kFlagHeight}) {
        for (const double left : {pole.right() - 1, pole.left() + 1 - width}) {
            const QRectF flag(left, top, width, kFlagHeight);
            if (flag.left() >= lane.left() && flag.right() <= lane.right() &&
                std::ranges::none_of(taken,
                                     [&](const QRectF& box) { return box.intersects(flag); })) {
                return flag;
            }
        }
    }
    return {};
}

} // namespace

void paintFlags(Canvas& canvas, const Frame& frame, std::span<const PaintedBar> bars) {
    std::vector<QRectF> taken;
    std::vector<PaintedBar> nameless;
    for (const PaintedBar& bar : bars) {
        if (bar.label.isNull()) {
            nameless.push_back(bar);
        } else {
            taken.push_back(bar.label);
        }
    }
    if (nameless.size() > kMostFlags) {
        return;
    }
    // All poles come first, so that none is drawn through a flag.
    for (const PaintedBar& bar : nameless) {
        if (bar.box.width() < kLeastPole) {
            canvas.fill(poleOf(bar.box).adjusted(-1, 0, 1, 0), frame.theme.lane, 0);
            canvas.fill(poleOf(bar.box), stepColour(bar.step, frame.theme), 0);
        }
    }
    for (const PaintedBar& bar : nameless) {
        const QString name =
            fitted(qt(frame.scene.instance().stepName(bar.step)), kSmallType, kLongestName);
        const QRectF pole = poleOf(bar.box);
        const QRectF flag =
            placeFlag(pole, textWidth(name, kSmallType) + 8, frame.layout.lanes(0), taken);
        if (flag.isNull() || pole.height() < 1.5 * kFlagHeight) {
            continue;
        }
        const QColor colour = stepColour(bar.step, frame.theme);
        const bool right = flag.right() > pole.right();
        canvas.fill(flag.adjusted(right ? 1 : -1, -1, right ? 1 : -1, 1), frame.theme.lane, 0);
        canvas.fill(flag, colour, 0);
        canvas.text(flag.center(), Anchor::Centre, name, kSmallType, labelColourOn(colour));
        taken.push_back(flag);
    }
}

} // namespace tempora::ui::gantt
