#pragma once

#include "ui/charts/plot.h"

/// The arithmetic of a plot, with no drawing.
namespace tempora::ui::plotting {

/// An axis. Its positions are the data's values, or on a logarithmic one their logarithms.
struct Scale {
    struct Tick {
        double position = 0;
        QString label;
    };

    bool logarithmic = false;
    double first = 0;
    double last = 1;
    std::vector<Tick> ticks;

    /// Not finite where the axis has no place for the value.
    [[nodiscard]] double positionOf(double value) const;
    /// From 0 at the axis's start to 1 at its end, and back.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
};

struct Scales {
    Scale x;
    Scale y;

    [[nodiscard]] QPointF toPixels(QPointF point, const QRectF& area) const;
    [[nodiscard]] QPointF toData(QPointF pixel, const QRectF& area) const;
};

/// Fits both axes to the data, with as many round ticks as a plot of this size has room for.
Scales fitScales(const PlotData& data, QSizeF size);

/// The points of a series as they are drawn: on top of earlier ones, if those are stacked.
std::vector<QPointF> drawnPoints(const PlotData& data, int series);

/// Positions on the axes for a line through the points: with the corners of steps, and at most a
/// few thousand, chosen so that peaks survive.
QList<QPointF> outline(const std::vector<QPointF>& points, const Scales& scales, bool stepped);

struct Hit {
    int series = 0;
    int point = 0;
};

/// The bar or box under the pixel, or else the nearest point within reach.
std::optional<Hit> hitAt(const PlotData& data, const Scales& scales, const QRectF& area,
                         QPointF pixel);

/// How much of a category's width its bars or boxes take together.
inline constexpr double kBarWidth = 0.7;

} // namespace tempora::ui::plotting
