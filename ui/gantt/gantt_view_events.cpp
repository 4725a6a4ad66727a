#include "ui/gantt/details.h"
#include "ui/gantt/gantt_view.h"
#include "ui/gantt/navigation.h"
#include "ui/theme/plain_text.h"

#include <QKeyEvent>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace tempora::ui {

using gantt::Spot;

bool GanttView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        hover(kNone);
    } else if (event->type() == QEvent::NativeGesture) {
        const auto& gesture = static_cast<QNativeGestureEvent&>(*event);
        if (gesture.gestureType() == Qt::ZoomNativeGesture) {
            zoomAt(std::exp(gesture.value()), gesture.position().x());
            return true;
        }
    } else if (event->type() == QEvent::ToolTip) {
        const auto& help = static_cast<QHelpEvent&>(*event);
        const Spot spot = spotAt(help.pos());
        QStringList lines = spot.chart == kNone ? QStringList() : gantt::detailsOf(*scene_, spot);
        QString tip;
        if (!lines.isEmpty() && !held_) {
            const QString headline = escaped(lines.takeFirst().left(300));
            const QString rest = escaped(lines.join(u'\n'));
            const bool wraps = !spot.isBar() || headline.size() > 60;
            tip = QStringLiteral("<p style='white-space:%1'><b>%2</b><br>%3</p>")
                      .arg(wraps ? "normal" : "pre", headline, rest);
        } else if (scene_ && layout_.axis.contains(unitsOf(help.pos()))) {
            tip = plainTip(tr("Time. Drag here to pan, turn the wheel with Ctrl to zoom, and "
                              "double-click to fit."));
        }
        QToolTip::showText(help.globalPos(), tip, viewport(), rectOf(spot));
        return true;
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void GanttView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        choose(spotAt(event->position()), event->modifiers());
    }
    if (event->button() != Qt::RightButton) {
        pannedFrom_ = event->position();
    }
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
    if (pannedFrom_) {
        pan(event->position().x() - pannedFrom_->x());
        pannedFrom_ = event->position();
        return;
    }
    const Spot spot = spotAt(event->position());
    hover(spot.isStep() ? jobAt(*scene_, spot) : kNone);
}

void GanttView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    pannedFrom_.reset();
}

void GanttView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (spotAt(event->position()).isStep()) {
        mousePressEvent(event);
    } else {
        fit();
    }
}

void GanttView::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    const bool scrolls = verticalScrollBar()->maximum() > 0;
    if (std::abs(turn.x()) > std::abs(turn.y()) || event->modifiers() == Qt::ShiftModifier) {
        pan(0.6 * (turn.x() + turn.y()));
    } else if (scrolls && event->modifiers() != Qt::ControlModifier) {
        QAbstractScrollArea::wheelEvent(event);
    } else {
        zoomAt(std::pow(1.25, turn.y() / 120.0), event->position().x());
    }
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    const auto key = static_cast<Qt::Key>(event->key());
    if (const auto next = scene_ ? gantt::spotAfter(*scene_, focus_, key) : std::nullopt) {
        choose(*next, event->modifiers());
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 1 / 1.5 : 1.5);
    } else if (key == Qt::Key_0) {
        fit();
    } else if (zoomed_ && (key == Qt::Key_PageUp || key == Qt::Key_PageDown)) {
        setRange(range().shifted(range().length() * (key == Qt::Key_PageUp ? -0.8 : 0.8)));
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void GanttView::focusInEvent(QFocusEvent* event) {
    const bool tabbed =
        event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    if (scene_ && tabbed) {
        setFocusSpot(focus_.isStep() ? focus_ : *gantt::spotAfter(*scene_, focus_, Qt::Key_Home));
    }
    QAbstractScrollArea::focusInEvent(event);
}

} // namespace tempora::ui
