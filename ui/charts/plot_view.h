#pragma once

#include "ui/charts/plot_scale.h"

#include <QChartView>

namespace tempora::ui::plotting {

/// Turns plain data into Qt Charts' series and axes.
class PlotView : public QChartView {
public:
    explicit PlotView(QWidget* parent = nullptr);

    /// The chart is built when it is next painted, so data that is never seen costs nothing.
    void setData(PlotData data);
    [[nodiscard]] const PlotData& data() const { return data_; }
    /// Builds the chart now, if it is due.
    void prepare();

    [[nodiscard]] const Scales& scales() const { return scales_; }
    [[nodiscard]] QRectF plotArea() const { return chart()->plotArea(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    void invalidate();
    void addAxis(const Scale& scale, const QString& title, Qt::Alignment side);
    void addLine(int index);
    void addBars();
    void addBoxes(int index);
    void addShadeNames();
    void attach(QAbstractSeries* series, const QString& name);
    [[nodiscard]] QColor colourOf(int series) const;
    [[nodiscard]] QColor colourOf(const PlotShade& shade) const;
    [[nodiscard]] QFont smallFont() const;
    [[nodiscard]] bool isEmpty() const;

    PlotData data_;
    Scales scales_;
    bool due_ = true;
};

} // namespace tempora::ui::plotting
