#pragma once

#include "ui/editors/precedence/layers.h"

#include <QWidget>

class QPainterPath;

namespace tempora {
struct InstanceSpec;
}

namespace tempora::ui {

class Selection;

/// The jobs and their arcs as a layered graph. Dragging from one job to another asks for an arc.
class GraphView : public QWidget {
    Q_OBJECT

public:
    explicit GraphView(Selection& selection);

    /// The spec need not be valid: arcs that name no job are left out, and cycles stand out.
    void draw(const InstanceSpec& spec);
    /// By its place in the spec's list.
    void markArc(int arc);
    /// Empty if the job is not drawn.
    [[nodiscard]] QRectF boxOf(JobId job) const;

signals:
    void arcDrawn(const QString& before, const QString& after);
    void arcClicked(int arc);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Node {
        JobId job = 0;
        QString name;
    };

    bool gather(const InstanceSpec& spec);
    [[nodiscard]] QPointF pixelsOf(QPointF place) const;
    [[nodiscard]] QRectF box(int node) const;
    [[nodiscard]] QPainterPath path(int arc) const;
    [[nodiscard]] int nodeAt(QPointF point) const;

    Selection& selection_;
    std::vector<Node> nodes_;
    /// Between nodes; `listed_` has each one's place in the spec.
    std::vector<Precedence::Arc> arcs_;
    std::vector<int> listed_;
    Layers layers_;
    QString remark_;
    double nodeWidth_ = 0;
    int marked_ = kNone;
    int dragged_ = kNone;
    QPointF pointer_;
};

} // namespace tempora::ui
