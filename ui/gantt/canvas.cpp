#include "ui/gantt/canvas.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>

namespace tempora::ui::gantt {
namespace {

/// Without hinting, a text is as wide at every magnification and on every device.
QFont fontOf(Type type) {
    QFont font;
    font.setPixelSize(type.size);
    font.setWeight(type.bold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QString oneLine(const QString& text) {
    constexpr int kLongest = 2000;
    QString line = text.left(kLongest);
    for (QChar& letter : line) {
        if (letter.category() == QChar::Other_Control || letter.unicode() >= 0xFFFE) {
            letter = u' ';
        }
    }
    return line.simplified();
}

QPen penOf(const Stroke& stroke) {
    QPen pen(stroke.colour, stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (stroke.dash != Stroke::Dash::Solid) {
        const double dash = stroke.dash == Stroke::Dash::Dashed ? 4 : 1.5;
        pen.setDashPattern({dash / stroke.width, 2.5 / stroke.width});
    }
    return pen;
}

} // namespace

double textWidth(const QString& text, Type type) {
    constexpr int kMostRemembered = 20'000;
    thread_local QHash<std::pair<int, QString>, double> widths;
    if (widths.size() > kMostRemembered) {
        widths.clear();
    }
    double& width = widths[{type.bold ? -type.size : type.size, text}];
    if (width == 0) {
        width = QFontMetricsF(fontOf(type)).horizontalAdvance(text);
    }
    return width;
}

QString fitted(const QString& text, Type type, double width) {
    QString line = oneLine(text);
    if (textWidth(line, type) <= width + 1e-6) {
        return line;
    }
    line = QFontMetricsF(fontOf(type)).elidedText(line, Qt::ElideRight, width);
    return line.size() > 3 ? line : QString();
}

std::vector<QString> wrapped(const QString& text, Type type, double width, int lines) {
    std::vector<QString> result;
    QString rest = oneLine(text);
    while (std::ssize(result) + 1 < lines && textWidth(rest, type) > width) {
        qsizetype cut = rest.indexOf(u' ');
        if (cut < 0) {
            break;
        }
        for (qsizetype next = cut; next >= 0 && textWidth(rest.left(next), type) <= width;
             next = rest.indexOf(u' ', next + 1)) {
            cut = next;
        }
        result.push_back(fitted(rest.left(cut), type, width));
        rest = rest.mid(cut + 1);
    }
    result.push_back(fitted(rest, type, width));
    return result;
}

void Canvas::line(QPointF from, QPointF to, const Stroke& stroke) {
    polyline(std::array{from, to}, stroke);
}

void Canvas::hatch(const QRectF& box, const Stroke& stroke, double spacing, bool rising) {
    const double height = box.height();
    const int count = static_cast<int>((box.width() + height) / spacing);
    for (int i = 1; i <= count; ++i) {
        const double x = i * spacing - height;
        const auto at = [&](double along) {
            return QPointF(box.left() + x + along,
                           rising ? box.bottom() - along : box.top() + along);
        };
        line(at(std::max(0.0, -x)), at(std::min(height, box.width() - x)), stroke);
    }
}

void Canvas::diamond(QPointF centre, double radius, const QColor& colour) {
    const QPointF across(radius, 0);
    const QPointF down(0, radius);
    polygon(std::array{centre - across, centre - down, centre + across, centre + down}, colour);
}

void Canvas::arrowhead(QPointF from, QPointF tip, double length, const QColor& colour) {
    const double distance = QLineF(from, tip).length();
    if (distance > 0) {
        const QPointF back = (from - tip) * length / distance;
        const QPointF side = QPointF(back.y(), -back.x()) * 0.45;
        polygon(std::array{tip, tip + back + side, tip + back - side}, colour);
    }
}

PainterCanvas::PainterCanvas(QPainter& painter) : painter_(painter) {
    painter_.save();
    if (painter_.paintEngine()->type() == QPaintEngine::Raster) {
        density_ = painter_.deviceTransform().m11();
    }
}

PainterCanvas::~PainterCanvas() {
    painter_.restore();
}

/// Edges on whole pixels are sharp, and quicker to draw.
QRectF PainterCanvas::snapped(const QRectF& box) const {
    if (density_ <= 0) {
        return box;
    }
    const auto snap = [this](double length) { return std::round(length * density_) / density_; };
    const QPointF corner(snap(box.left()), snap(box.top()));
    return {corner, QSizeF(std::max(snap(box.right()) - corner.x(), 1 / density_),
                           std::max(snap(box.bottom()) - corner.y(), 1 / density_))};
}

void PainterCanvas::smooth(bool wanted) {
    wanted = wanted || density_ <= 0;
    if (painter_.testRenderHint(QPainter::Antialiasing) != wanted) {
        painter_.setRenderHint(QPainter::Antialiasing, wanted);
    }
}

void PainterCanvas::fill(const QRectF& box, const QColor& colour, double radius) {
    smooth(radius > 0);
    if (radius <= 0) {
        painter_.fillRect(snapped(box), colour);
        return;
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawRoundedRect(snapped(box), radius, radius);
}

void PainterCanvas::outline(const QRectF& box, const Stroke& stroke, double radius) {
    const double half = stroke.width / 2;
    smooth(true);
    painter_.setPen(penOf(stroke));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRoundedRect(snapped(box).adjusted(half, half, -half, -half), radius, radius);
}

void PainterCanvas::polyline(std::span<const QPointF> points, const Stroke& stroke) {
    const bool straight =
        points.size() == 2 && (points[0].x() == points[1].x() || points[0].y() == points[1].y());
    smooth(!straight);
    painter_.setPen(penOf(stroke));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawPolyline(points.data(), static_cast<int>(points.size()));
}

void PainterCanvas::polygon(std::span<const QPointF> points, const QColor& colour) {
    smooth(points.size() <= 8);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(points.data(), static_cast<int>(points.size()));
}

void PainterCanvas::text(QPointF at, Anchor anchor, const QString& text, Type type,
                         const QColor& colour) {
    if (text.isEmpty()) {
        return;
    }
    if (type_ != type) {
        type_ = type;
        painter_.setFont(fontOf(type));
    }
    painter_.setPen(colour);
    const double share = anchor == Anchor::Left ? 0 : anchor == Anchor::Right ? 1 : 0.5;
    // Half the height of a capital lies between the middle and the baseline.
    const QPointF offset(-share * textWidth(text, type), 0.36 * type.size);
    if (anchor != Anchor::Upright) {
        painter_.drawText(at + offset, text);
        return;
    }
    painter_.save();
    painter_.translate(at);
    painter_.rotate(-90);
    painter_.drawText(offset, text);
    painter_.restore();
}

void PainterCanvas::clip(const std::optional<QRectF>& box) {
    if (box) {
        painter_.setClipRect(box->toAlignedRect());
    } else {
        painter_.setClipping(false);
    }
}

} // namespace tempora::ui::gantt
