#pragma once

#include "ui/gantt/frame.h"
#include "ui/gantt/scene.h"

#include <QAbstractScrollArea>

class QVariantAnimation;

namespace tempora::ui {

namespace gantt {
class Canvas;
}

/// Shows a scene, with details on hover, zoom, pan and a keyboard focus. It changes no schedule.
class GanttView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit GanttView(QWidget* parent = nullptr);

    /// The zoom is kept. With `glide`, bars move from where the last scene had them.
    void setScene(GanttScene scene, bool glide = false);
    void clear();
    /// Null if there is none.
    [[nodiscard]] const GanttScene* scene() const { return scene_ ? &*scene_ : nullptr; }

    /// Outlines these jobs in every chart.
    void setMarkedJobs(std::vector<JobId> jobs);
    /// Veils all that comes after this time.
    void setTimeCursor(std::optional<Time> time);

    /// Around the bar in focus, or else the middle of the view.
    void zoom(double factor);
    void fit();
    [[nodiscard]] gantt::TimeRange range() const;
    void setRange(gantt::TimeRange range);
    /// Enlarges everything, type included.
    void setMagnification(double magnification);
    /// Whether many machines scroll instead of getting thin rows.
    void setFullRows(bool full);

    /// Only with a scene. Its lengths are in units that are `magnification` pixels long.
    [[nodiscard]] gantt::Frame frame() const;
    /// In the viewport's pixels.
    [[nodiscard]] QRect pixelsOf(const QRectF& box) const;
    [[nodiscard]] QRect rectOf(const gantt::Spot& spot) const;
    [[nodiscard]] gantt::Spot spotAt(QPointF pixel) const;

    /// The bar or rejected job that the keyboard acts on.
    [[nodiscard]] const gantt::Spot& focusSpot() const { return focus_; }
    /// Brings it into view, and tells a screen reader.
    void setFocusSpot(const gantt::Spot& spot);

    [[nodiscard]] QSize sizeHint() const override { return {640, 240}; }

signals:
    void jobClicked(tempora::JobId job);

protected:
    /// By a click or an arrow key; the spot may be empty.
    virtual void choose(const gantt::Spot& spot, Qt::KeyboardModifiers modifiers);
    /// Over the charts.
    virtual void paintExtras(gantt::Canvas& /*canvas*/) {}
    /// After anything has moved up or down, or changed its size.
    virtual void layoutChanged() {}

    [[nodiscard]] QPointF unitsOf(QPointF pixel) const { return pixel / magnification_; }
    [[nodiscard]] gantt::Marks& marks() { return marks_; }
    [[nodiscard]] const gantt::Marks& marks() const { return marks_; }
    [[nodiscard]] gantt::LayoutRequest layoutRequest() const;
    /// Keeps this many pixels free at the right of the legend.
    void reserveInLegend(int pixels);
    /// While held, new scenes leave the layout and the axis as they are.
    void holdStill(bool held);
    void scrollTo(const QRectF& box);

    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void layOut();
    void hover(JobId job);
    void zoomAt(double factor, double pixel);
    void pan(double pixels);

    std::optional<GanttScene> scene_;
    std::optional<GanttScene> previous_;
    gantt::Layout layout_;
    gantt::Marks marks_;
    gantt::Spot focus_;
    gantt::TimeRange whole_;
    std::optional<gantt::TimeRange> zoomed_;
    std::optional<QPointF> pannedFrom_;
    QVariantAnimation* glide_;
    double magnification_ = 1;
    int legendReserve_ = 0;
    bool fullRows_ = false;
    bool held_ = false;
};

} // namespace tempora::ui
