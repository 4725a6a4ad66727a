#include "ui/charts/plot_view.h"

#include "ui/theme/theme.h"

#include <QAreaSeries>
#include <QBarSeries>
#include <QBarSet>
#include <QBoxPlotSeries>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QStackedBarSeries>

#include <cmath>

// Qt Charts reads every text as HTML, hence the escaping throughout.
namespace tempora::ui::plotting {
namespace {

using Kind = PlotSeries::Kind;

/// Beside the point, inside the area, and clear of the labels in `taken`; else not at all.
void drawLabel(QPainter& painter, const QString& text, QPointF near, const QRectF& area,
               QList<QRectF>& taken, const QColor& ground) {
    const QSizeF size = QFontMetricsF(painter.font()).size(Qt::TextSingleLine, text) + QSizeF(6, 0);
    for (const double up : {size.height() + 4, -4.0, -size.height() - 6}) {
        for (const double left : {-5.0, size.width() + 5}) {
            const QRectF box(near - QPointF(left, up), size);
            const auto collides = [&](const QRectF& other) { return other.intersects(box); };
            if (!text.isEmpty() && area.contains(box) && std::ranges::none_of(taken, collides)) {
                painter.fillRect(box, translucent(ground, 0.8));
                painter.drawText(box, Qt::AlignCenter, text);
                taken.append(box);
                return;
            }
        }
    }
}

} // namespace

PlotView::PlotView(QWidget* parent) : QChartView(parent) {
    setFrameShape(QFrame::NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setFocusPolicy(Qt::NoFocus);
    setInteractive(false);
    setAcceptDrops(false);
    chart()->setBackgroundVisible(false);
    chart()->setMargins({4, 10, 10, 2});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeCircle);
}

void PlotView::setData(PlotData data) {
    data_ = std::move(data);
    invalidate();
}

void PlotView::invalidate() {
    due_ = true;
    viewport()->update();
}

void PlotView::prepare() {
    if (!std::exchange(due_, false)) {
        return;
    }
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    QFont heading = smallFont();
    heading.setWeight(QFont::DemiBold);
    chart()->setTitleFont(heading);
    chart()->setTitleBrush(palette().text());
    chart()->setTitle(data_.title.toHtmlEscaped());
    chart()->legend()->setFont(smallFont());
    chart()->legend()->setLabelColor(palette().color(QPalette::Text));
    chart()->legend()->setAlignment(width() > 3 * height() ? Qt::AlignRight : Qt::AlignTop);
    scales_ = fitScales(data_, size());
    if (!isEmpty()) {
        addAxis(scales_.x, data_.x.title, Qt::AlignBottom);
        addAxis(scales_.y, data_.y.title, Qt::AlignLeft);
        addBars();
        for (int index = 0; index < std::ssize(data_.series); ++index) {
            if (data_.series[index].kind == Kind::Boxes) {
                addBoxes(index);
            } else if (data_.series[index].kind != Kind::Bars) {
                addLine(index);
            }
        }
        addShadeNames();
    }
    const QList<QLegendMarker*> markers = chart()->legend()->markers();
    for (QLegendMarker* marker : markers) {
        marker->setVisible(!marker->label().isEmpty());
        marker->setPen(Qt::NoPen);
    }
    // The markers of a hidden legend all call themselves invisible, so their labels are asked.
    chart()->legend()->setVisible(std::ranges::any_of(
        markers, [](const QLegendMarker* marker) { return !marker->label().isEmpty(); }));
    chart()->layout()->invalidate();
    chart()->layout()->activate();
}

/// Category axes serve for numbers too, because only they take our own ticks and labels.
void PlotView::addAxis(const Scale& scale, const QString& title, Qt::Alignment side) {
    const bool named = side == Qt::AlignBottom && !data_.categories.isEmpty();
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    axis->setStartValue(scale.first - (scale.last - scale.first));
    const int room = named ? (width() - 70) / static_cast<int>(scale.ticks.size()) - 6 : width();
    for (const Scale::Tick& tick : scale.ticks) {
        // An axis drops a label that it already has; the comment makes each one different.
        const QString label =
            QFontMetrics(smallFont()).elidedText(tick.label, Qt::ElideRight, room);
        axis->append(label.toHtmlEscaped() + "<!--" + QString::number(axis->count()) + "-->",
                     tick.position);
    }
    axis->setRange(scale.first, scale.last);
    const QColor quiet = palette().color(QPalette::PlaceholderText);
    axis->setLabelsFont(smallFont());
    axis->setLabelsColor(quiet);
    axis->setTitleFont(smallFont());
    axis->setTitleBrush(quiet);
    axis->setTitleText(title.toHtmlEscaped());
    axis->setLineVisible(false);
    axis->setGridLineVisible(!named);
    axis->setGridLinePen(QPen(translucent(quiet, 0.18), 1));
    chart()->addAxis(axis, side);
}

void PlotView::attach(QAbstractSeries* series, const QString& name) {
    series->setName(name.toHtmlEscaped());
    chart()->addSeries(series);
    for (QAbstractAxis* axis : chart()->axes()) {
        series->attachAxis(axis);
    }
    chart()->axes(Qt::Horizontal).constFirst()->setRange(scales_.x.first, scales_.x.last);
    chart()->axes(Qt::Vertical).constFirst()->setRange(scales_.y.first, scales_.y.last);
}

void PlotView::addLine(int index) {
    const PlotSeries& series = data_.series[index];
    const QList<QPointF> points =
        outline(drawnPoints(data_, index), scales_, series.kind == Kind::Step);
    // A wide pen takes most of a second over thousands of sharp turns.
    const QPen pen(colourOf(index), points.size() > 600 ? 1 : 2,
                   series.dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (series.kind == Kind::Area) {
        auto* area = new QAreaSeries;
        auto* top = new QLineSeries(area);
        auto* bottom = new QLineSeries(area);
        std::vector<QPointF> base = drawnPoints(data_, index);
        for (std::size_t i = 0; i < base.size(); ++i) {
            base[i].setY(std::max(base[i].y() - series.points[i].y(), scales_.y.valueAt(0)));
        }
        top->replace(points);
        bottom->replace(outline(base, scales_, false));
        area->setUpperSeries(top);
        area->setLowerSeries(bottom);
        area->setPen(Qt::NoPen);
        area->setBrush(translucent(pen.color(), 0.6));
        attach(area, series.name);
        return;
    }
    if (series.kind != Kind::Scatter) {
        auto* line = new QLineSeries;
        line->replace(points);
        line->setPen(pen);
        attach(line, series.name);
    }
    if (series.kind == Kind::Scatter || (series.dotted && points.size() <= 100)) {
        auto* dots = new QScatterSeries;
        dots->replace(outline(series.points, scales_, false));
        dots->setMarkerSize(7);
        dots->setPen(Qt::NoPen);
        dots->setBrush(pen.color());
        attach(dots, series.kind == Kind::Scatter ? series.name : QString());
    }
}

void PlotView::addBars() {
    std::unique_ptr<QAbstractBarSeries> bars;
    if (data_.stacked) {
        bars = std::make_unique<QStackedBarSeries>();
    } else {
        bars = std::make_unique<QBarSeries>();
    }
    for (int index = 0; index < std::ssize(data_.series); ++index) {
        if (data_.series[index].kind != Kind::Bars) {
            continue;
        }
        QList<qreal> heights(data_.categories.size());
        for (const QPointF point : data_.series[index].points) {
            const double height = scales_.y.positionOf(point.y());
            if (point.x() >= 0 && point.x() < heights.size() && std::isfinite(height)) {
                heights[static_cast<qsizetype>(point.x())] = height;
            }
        }
        auto* set = new QBarSet(data_.series[index].name.toHtmlEscaped());
        set->append(heights);
        set->setBrush(colourOf(index));
        set->setPen(Qt::NoPen);
        bars->append(set);
    }
    if (bars->count() > 0) {
        bars->setBarWidth(kBarWidth);
        attach(bars.release(), {});
    }
}

void PlotView::addBoxes(int index) {
    auto* boxes = new QBoxPlotSeries;
    const auto at = [this](double value) {
        const double position = scales_.y.positionOf(value);
        return std::isfinite(position) ? position : scales_.y.first;
    };
    for (const PlotSeries::Box& box : data_.series[index].boxes) {
        boxes->append(
            new QBoxSet(at(box.least), at(box.lower), at(box.median), at(box.upper), at(box.most)));
    }
    boxes->setBrush(translucent(colourOf(index), 0.45));
    boxes->setPen(QPen(colourOf(index), 1.5));
    attach(boxes, data_.series[index].name);
}

/// An empty series puts a name into the legend.
void PlotView::addShadeNames() {
    QStringList named;
    for (const PlotShade& shade : data_.shades) {
        if (!shade.name.isEmpty() && !named.contains(shade.name)) {
            named.append(shade.name);
            auto* key = new QScatterSeries;
            key->setBrush(colourOf(shade));
            attach(key, shade.name);
        }
    }
}

QColor PlotView::colourOf(int series) const {
    const QColor given = data_.series[series].colour;
    const bool dark = palette().color(QPalette::Base).lightness() < 128;
    return given.isValid() ? given : (dark ? darkTheme() : lightTheme()).series(series);
}

QColor PlotView::colourOf(const PlotShade& shade) const {
    const QColor colour =
        shade.colour.isValid() ? shade.colour : palette().color(QPalette::Highlight);
    return translucent(colour, colour.alphaF() * (shade.top ? 0.7 : 0.2));
}

QFont PlotView::smallFont() const {
    QFont small = font();
    small.setPixelSize(std::max(9, QFontInfo(font()).pixelSize() - 2));
    return small;
}

bool PlotView::isEmpty() const {
    return data_.shades.empty() && std::ranges::all_of(data_.series, [](const PlotSeries& series) {
               return series.points.empty() && series.boxes.empty();
           });
}

void PlotView::paintEvent(QPaintEvent* event) {
    prepare();
    QChartView::paintEvent(event);
}

void PlotView::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    invalidate();
}

void PlotView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        invalidate();
    }
}

void PlotView::drawBackground(QPainter* painter, const QRectF& exposed) {
    painter->fillRect(exposed, palette().base());
    const QRectF area = plotArea();
    painter->setRenderHint(QPainter::Antialiasing, false);
    for (const PlotShade& shade : data_.shades) {
        const QRectF box(
            scales_.toPixels({shade.from, shade.top.value_or(scales_.y.valueAt(1))}, area),
            scales_.toPixels({shade.to, shade.bottom.value_or(scales_.y.valueAt(0))}, area));
        painter->fillRect(box.normalized() & area, colourOf(shade));
    }
    painter->setRenderHint(QPainter::Antialiasing);
}

void PlotView::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    const QColor ground = palette().color(QPalette::Base);
    if (isEmpty()) {
        painter->setFont(font());
        painter->setPen(palette().color(QPalette::PlaceholderText));
        painter->drawText(rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
                          data_.placeholder);
        return;
    }
    const auto inkOr = [this](const QColor& colour) {
        return colour.isValid() ? colour : palette().color(QPalette::Text);
    };
    const QRectF area = plotArea();
    QList<QRectF> taken;
    painter->setFont(smallFont());
    painter->setBrush(Qt::NoBrush);
    for (const PlotMark& mark : data_.marks) {
        const QPointF at = scales_.toPixels(mark.at, area);
        painter->setPen(QPen(inkOr(mark.colour), 2));
        painter->drawEllipse(at, 5.0, 5.0);
        painter->setPen(inkOr({}));
        drawLabel(*painter, mark.label, at, area, taken, ground);
    }
    for (const PlotRule& rule : data_.rules) {
        const double x = area.left() + scales_.x.shareOf(rule.x) * area.width();
        if (x >= area.left() - 1 && x <= area.right() + 1) {
            painter->setPen(QPen(translucent(inkOr(rule.colour), 0.7), 1, Qt::DashLine));
            painter->drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
            painter->setPen(inkOr({}));
            drawLabel(*painter, rule.label, {x, area.top()}, area, taken, ground);
        }
    }
}

} // namespace tempora::ui::plotting
