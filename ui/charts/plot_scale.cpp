#include "ui/charts/plot_scale.h"

#include "core/base/numbers.h"

#include <QLineF>
#include <QRectF>

#include <algorithm>
#include <cmath>

namespace tempora::ui::plotting {
namespace {

using Kind = PlotSeries::Kind;

constexpr qsizetype kMostPoints = 3000;
constexpr double kReach = 14;

bool isFinite(QPointF point) {
    return std::isfinite(point.x()) && std::isfinite(point.y());
}

bool risesFromZero(Kind kind) {
    return kind == Kind::Area || kind == Kind::Bars;
}

/// The range of positions that an axis must show.
struct Extent {
    Scale scale;
    double least = kInfinity;
    double most = -kInfinity;

    void cover(double value) {
        // Differences of larger numbers would overflow.
        if (const double position = scale.positionOf(value); std::abs(position) < 1e300) {
            least = std::min(least, position);
            most = std::max(most, position);
        }
    }
};

double roundStep(double rough) {
    const double unit = std::pow(10, std::floor(std::log10(rough)));
    const double lead = rough / unit;
    return unit * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

/// `roomy` widens the range to the next ticks.
Scale fitted(Extent extent, const PlotAxis& axis, double tickCount, bool roomy) {
    Scale& scale = extent.scale;
    const auto fixed = [&](std::optional<double> end, double otherwise) {
        const double position = end ? scale.positionOf(*end) : kUndefined;
        return std::isfinite(position) ? position : otherwise;
    };
    scale.first = fixed(axis.least, extent.least < kInfinity ? extent.least : 0);
    scale.last = std::max(scale.first, fixed(axis.most, extent.most));
    if (scale.last - scale.first <= 1e-9 * std::abs(scale.last)) {
        const double pad = scale.last == 0 || axis.whole ? std::max(1.0, std::abs(scale.last) / 1e6)
                                                         : std::abs(scale.last) / 10;
        scale.first -= axis.least || scale.first == 0 ? 0 : pad;
        scale.last += pad;
    }
    const double span = scale.last - scale.first;
    double step = roundStep(span / std::clamp(tickCount, 2.0, 10.0));
    step = axis.whole || axis.logarithmic ? std::max(step, 1.0) : step;
    if (roomy || axis.logarithmic) {
        scale.first = fixed(axis.least, step * std::floor(scale.first / step));
        scale.last = axis.most ? scale.last : step * std::ceil(scale.last / step);
        // A dot or a line on the very edge would be cut in half.
        const double edge = (scale.last - scale.first) / 30;
        scale.first -=
            !axis.least && scale.first != 0 && extent.least < scale.first + edge ? edge : 0;
        scale.last += !axis.most && extent.most > scale.last - edge ? edge : 0;
    } else {
        scale.first -= axis.least || scale.first == 0 ? 0 : span / 50;
        scale.last += axis.most ? 0 : span / 50;
    }
    const double firstTick = std::ceil(scale.first / step - 1e-6);
    const double largest = std::max(std::abs(scale.first), std::abs(scale.last));
    const int digits = std::max(6, 2 + static_cast<int>(std::log10(largest / step)));
    for (int i = 0; (firstTick + i) * step <= scale.last + step / 1e6; ++i) {
        const double position = (firstTick + i) * step + 0.0; // Adding 0 turns −0 into 0.
        const double value = axis.logarithmic ? std::pow(10, position) : position;
        scale.ticks.push_back({position, QString::number(value, 'g', digits).replace('-', u'−')});
    }
    return scale;
}

Scale ofCategories(const QStringList& categories, double width) {
    Scale scale{.first = -0.5, .last = categories.size() - 0.5};
    const auto stride = 1 + static_cast<qsizetype>(categories.size() * 28 / std::max(width, 100.0));
    for (qsizetype i = 0; i < categories.size(); i += stride) {
        scale.ticks.push_back({static_cast<double>(i), categories[i]});
    }
    return scale;
}

std::optional<Hit> barAt(const PlotData& data, QPointF at) {
    std::vector<int> members;
    for (int series = 0; series < std::ssize(data.series); ++series) {
        if (data.series[series].kind == Kind::Bars || data.series[series].kind == Kind::Boxes) {
            members.push_back(series);
        }
    }
    const double category = std::round(at.x());
    const double across = (at.x() - category) / kBarWidth + 0.5;
    if (members.empty() || category < 0 || across < 0 || across >= 1) {
        return std::nullopt;
    }
    if (!data.stacked) {
        members = {members[static_cast<std::size_t>(across * members.size())]};
    }
    for (const int series : members) {
        if (category < data.series[series].boxes.size()) {
            return Hit{series, static_cast<int>(category)};
        }
        const std::vector<QPointF> tops = drawnPoints(data, series);
        const auto bar = std::ranges::find(tops, category, &QPointF::x);
        if (bar != tops.end() && (!data.stacked || std::abs(at.y()) <= std::abs(bar->y()))) {
            return Hit{series, static_cast<int>(bar - tops.begin())};
        }
    }
    return std::nullopt;
}

} // namespace

double Scale::positionOf(double value) const {
    return logarithmic ? std::log10(value) : value;
}

double Scale::shareOf(double value) const {
    return (positionOf(value) - first) / (last - first);
}

double Scale::valueAt(double share) const {
    const double position = first + share * (last - first);
    return logarithmic ? std::pow(10, position) : position;
}

QPointF Scales::toPixels(QPointF point, const QRectF& area) const {
    return {area.left() + x.shareOf(point.x()) * area.width(),
            area.bottom() - y.shareOf(point.y()) * area.height()};
}

QPointF Scales::toData(QPointF pixel, const QRectF& area) const {
    return {x.valueAt((pixel.x() - area.left()) / area.width()),
            y.valueAt((area.bottom() - pixel.y()) / area.height())};
}

Scales fitScales(const PlotData& data, QSizeF size) {
    Extent x{.scale = {.logarithmic = data.x.logarithmic}};
    Extent y{.scale = {.logarithmic = data.y.logarithmic}};
    for (int index = 0; index < std::ssize(data.series); ++index) {
        for (const QPointF point : drawnPoints(data, index)) {
            if (isFinite(point)) {
                x.cover(point.x());
                y.cover(point.y());
            }
        }
        for (const PlotSeries::Box& box : data.series[index].boxes) {
            y.cover(box.least);
            y.cover(box.most);
        }
        if (risesFromZero(data.series[index].kind)) {
            y.cover(0);
        }
    }
    for (const PlotMark& mark : data.marks) {
        x.cover(mark.at.x());
        y.cover(mark.at.y());
    }
    for (const PlotRule& rule : data.rules) {
        x.cover(rule.x);
    }
    for (const PlotShade& shade : data.shades) {
        x.cover(shade.from);
        x.cover(shade.to);
        y.cover(shade.bottom.value_or(kUndefined));
        y.cover(shade.top.value_or(kUndefined));
    }
    return {data.categories.isEmpty() ? fitted(x, data.x, size.width() / 70, false)
                                      : ofCategories(data.categories, size.width()),
            fitted(y, data.y, (size.height() - 50) / 28, !data.series.empty())};
}

std::vector<QPointF> drawnPoints(const PlotData& data, int series) {
    const Kind kind = data.series[series].kind;
    std::vector<QPointF> points = data.series[series].points;
    for (int lower = 0; data.stacked && risesFromZero(kind) && lower < series; ++lower) {
        if (data.series[lower].kind != kind) {
            continue;
        }
        const std::vector<QPointF>& below = data.series[lower].points;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const auto match = i < below.size() && below[i].x() == points[i].x()
                                   ? below.begin() + i
                                   : std::ranges::find(below, points[i].x(), &QPointF::x);
            // Bars of opposite signs grow apart from zero.
            if (match != below.end() && isFinite(*match) &&
                (kind == Kind::Area || match->y() * data.series[series].points[i].y() >= 0)) {
                points[i].ry() += match->y();
            }
        }
    }
    return points;
}

QList<QPointF> outline(const std::vector<QPointF>& points, const Scales& scales, bool stepped) {
    QList<QPointF> all;
    for (const QPointF point : points) {
        const QPointF at(scales.x.positionOf(point.x()), scales.y.positionOf(point.y()));
        if (isFinite(at)) {
            if (stepped && !all.isEmpty()) {
                all.append({at.x(), all.last().y()});
            }
            all.append(at);
        }
    }
    if (all.size() <= kMostPoints) {
        return all;
    }
    QList<QPointF> kept{all.first()};
    const qsizetype stride = 2 * all.size() / kMostPoints + 1;
    for (qsizetype first = 0; first < all.size(); first += stride) {
        const auto [low, high] = std::ranges::minmax_element(
            all.cbegin() + first, all.cbegin() + std::min(first + stride, all.size()), {},
            &QPointF::y);
        kept << *std::min(low, high) << *std::max(low, high);
    }
    return kept << all.last();
}

std::optional<Hit> hitAt(const PlotData& data, const Scales& scales, const QRectF& area,
                         QPointF pixel) {
    std::optional<Hit> nearest;
    double least = kReach;
    for (int series = 0; series < std::ssize(data.series); ++series) {
        if (data.series[series].kind == Kind::Bars) {
            continue;
        }
        const std::vector<QPointF> points = drawnPoints(data, series);
        for (int point = 0; point < std::ssize(points); ++point) {
            const double distance = QLineF(pixel, scales.toPixels(points[point], area)).length();
            if (distance < least) {
                least = distance;
                nearest = Hit{series, point};
            }
        }
    }
    return nearest || !area.contains(pixel) ? nearest : barAt(data, scales.toData(pixel, area));
}

} // namespace tempora::ui::plotting
