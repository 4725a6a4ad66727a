#pragma once

#include <QColor>
#include <QPointF>
#include <QStringList>
#include <QWidget>

#include <cstdint>
#include <optional>
#include <vector>

/// Plots as plain data. Every text is plain text, and a colour left invalid is chosen by the theme.
namespace tempora::ui {

namespace plotting {
class PlotView;
}

struct PlotSeries {
    /// `Step` holds each y until the next x. `Area` fills down to 0, or with `PlotData::stacked`
    /// to the area before it, which must have the same x values.
    enum class Kind : std::uint8_t { Line, Step, Area, Scatter, Bars, Boxes };

    /// Least, lower quartile, median, upper quartile, most.
    struct Box {
        double least = 0;
        double lower = 0;
        double median = 0;
        double upper = 0;
        double most = 0;
    };

    Kind kind = Kind::Line;
    /// A series without a name stays out of the legend.
    QString name;
    /// For `Bars`, x is the category's index. Points that are not finite are left out.
    std::vector<QPointF> points;
    /// For `Boxes`: one for each category.
    std::vector<Box> boxes;
    QColor colour;
    bool dashed = false;
    /// Draws a dot at each point of a line.
    bool dotted = false;
    /// If given, what hovering over each point says in place of its coordinates.
    QStringList tips;
};

struct PlotAxis {
    QString title;
    /// Values that are not positive are then left out.
    bool logarithmic = false;
    /// Ticks only at whole numbers.
    bool whole = false;
    /// Unset, the axis fits the data.
    std::optional<double> least;
    std::optional<double> most;
};

/// A ringed point, such as a minimum.
struct PlotMark {
    QPointF at;
    QString label;
    QColor colour;
};

/// A vertical line.
struct PlotRule {
    double x = 0;
    QString label;
    QColor colour;
};

/// A shaded range of x; with a range of y too, a cell of a map. Each name is in the legend once.
struct PlotShade {
    double from = 0;
    double to = 0;
    QString name;
    QColor colour;
    std::optional<double> bottom;
    std::optional<double> top;
};

struct PlotData {
    QString title;
    PlotAxis x;
    PlotAxis y;
    /// The x axis of bars and boxes; the i-th lies at x = i.
    QStringList categories;
    /// Whether bars and areas pile up.
    bool stacked = false;
    std::vector<PlotSeries> series;
    std::vector<PlotMark> marks;
    std::vector<PlotRule> rules;
    std::vector<PlotShade> shades;
    /// Shown in place of a plot with nothing in it.
    QString placeholder;
};

/// The one user of Qt Charts. It follows the palette, names the point under the mouse, thins very
/// long lines, and offers its exports in a context menu.
class Plot : public QWidget {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    void setData(PlotData data);
    [[nodiscard]] const PlotData& data() const;

    /// As .svg, .png, .pdf or .csv, by the suffix. Throws InputError if that fails.
    void save(const QString& path) const;
    /// Asks for a file, saves, and reports a failure.
    void exportAs();
    [[nodiscard]] QString csv() const;

    /// Where a point of the data lies in this widget.
    [[nodiscard]] QPoint positionOf(QPointF point) const;

signals:
    /// Anywhere in the plot, in the data's coordinates.
    void clicked(QPointF at);
    /// Also, if the click was on or near a point, bar or box.
    void pointClicked(int series, int point);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* viewport, QEvent* event) override;

private:
    plotting::PlotView* view_;
};

} // namespace tempora::ui
