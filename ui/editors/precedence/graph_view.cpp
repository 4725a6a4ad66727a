#include "ui/editors/precedence/graph_view.h"

#include "core/model/spec.h"
#include "ui/document/selection.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <unordered_map>

namespace tempora::ui {
namespace {

/// Beyond these, jobs without arcs are left out; and then nothing is drawn.
constexpr int kMostLooseJobs = 60;
constexpr int kMostArcs = 400;

constexpr double kNodeHeight = 26;
constexpr double kRowHeight = 40;
constexpr double kLeastGap = 30;
constexpr double kMostGap = 60;
constexpr int kMargin = 14;

void drawArrow(QPainter& painter, const QPainterPath& line, const QColor& colour, double width) {
    painter.strokePath(line, QPen(colour, width));
    QPainterPath head({0, 0});
    head.lineTo(-7, 3.5);
    head.lineTo(-7, -3.5);
    const QPointF tip = line.currentPosition();
    painter.fillPath(
        QTransform().translate(tip.x(), tip.y()).rotate(-line.angleAtPercent(0.98)).map(head),
        colour);
}

} // namespace

GraphView::GraphView(Selection& selection) : selection_(selection) {
    setObjectName("graph");
    setAccessibleName(tr("Precedence graph"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setMouseTracking(true);
    connect(&selection, &Selection::jobsChanged, this, [this] { update(); });
}

bool GraphView::gather(const InstanceSpec& spec) {
    if (std::ssize(spec.precedence) > kMostArcs) {
        return false;
    }
    std::unordered_map<std::string, int> nodeOf;
    for (const auto& [before, after] : spec.precedence) {
        nodeOf[before] = nodeOf[after] = kNone;
    }
    const bool all = spec.jobs.size() <= kMostLooseJobs;
    for (JobId job = 0; job < spec.jobs.size() && (all || nodes_.size() < nodeOf.size()); ++job) {
        if (const std::string name = spec.jobs.name(job); all || nodeOf.contains(name)) {
            nodeOf[name] = static_cast<int>(nodes_.size());
            nodes_.push_back({job, qt(name)});
        }
    }
    for (int arc = 0; arc < std::ssize(spec.precedence); ++arc) {
        const auto& [before, after] = spec.precedence[arc];
        if (nodeOf[before] != kNone && nodeOf[after] != kNone) {
            arcs_.emplace_back(nodeOf[before], nodeOf[after]);
            listed_.push_back(arc);
        }
    }
    return true;
}

void GraphView::draw(const InstanceSpec& spec) {
    nodes_.clear();
    arcs_.clear();
    listed_.clear();
    dragged_ = kNone;
    remark_ = !gather(spec)    ? tr("There are too many arcs to draw.")
              : nodes_.empty() ? tr("Jobs and their arcs are drawn here.")
                               : QString();
    nodeWidth_ = 36;
    for (const Node& node : nodes_) {
        nodeWidth_ =
            std::clamp(fontMetrics().horizontalAdvance(node.name) + 16.0, nodeWidth_, 96.0);
    }
    layers_ = layOut(static_cast<int>(nodes_.size()), arcs_,
                     static_cast<int>(400 / (nodeWidth_ + kLeastGap)));
    setMinimumSize(qRound(layers_.columns * (nodeWidth_ + kLeastGap) - kLeastGap) + 2 * kMargin,
                   qRound(layers_.rows * kRowHeight) + kMargin);
    update();
}

void GraphView::markArc(int arc) {
    marked_ = arc;
    update();
}

QPointF GraphView::pixelsOf(QPointF place) const {
    const double pitch =
        std::min((width() - 2 * kMargin - nodeWidth_) / std::max(1, layers_.columns - 1),
                 nodeWidth_ + kMostGap);
    return {width() / 2.0 + (place.x() - (layers_.columns - 1) / 2.0) * pitch,
            height() / 2.0 + (place.y() - (layers_.rows - 1) / 2.0) * kRowHeight};
}

QRectF GraphView::box(int node) const {
    QRectF rect(0, 0, nodeWidth_, kNodeHeight);
    rect.moveCenter(pixelsOf(layers_.places[node]));
    return rect;
}

QRectF GraphView::boxOf(JobId job) const {
    const auto found = std::ranges::find(nodes_, job, &Node::job);
    return found == nodes_.end() ? QRectF() : box(static_cast<int>(found - nodes_.begin()));
}

QPainterPath GraphView::path(int arc) const {
    const QRectF from = box(arcs_[arc].first);
    const QRectF to = box(arcs_[arc].second);
    if (to.left() <= from.left()) {
        QPainterPath back({from.center().x() + 6, from.top()});
        const QPointF end(to.center().x() - 6, to.top());
        back.cubicTo(back.currentPosition() + QPointF(8, -22), end + QPointF(-8, -22), end);
        return back;
    }
    const QPointF half(nodeWidth_ / 2, 0);
    QPainterPath line(from.center() + half);
    const auto curveTo = [&line](QPointF end) {
        const QPointF pull((end.x() - line.currentPosition().x()) / 2, 0);
        line.cubicTo(line.currentPosition() + pull, end - pull, end);
    };
    for (const QPointF bend : layers_.bends[arc]) {
        curveTo(pixelsOf(bend) - half);
        line.lineTo(pixelsOf(bend) + half);
    }
    curveTo(to.center() - half - QPointF(7, 0));
    line.lineTo(to.center() - half);
    return line;
}

int GraphView::nodeAt(QPointF point) const {
    for (int node = 0; node < std::ssize(nodes_); ++node) {
        if (box(node).contains(point)) {
            return node;
        }
    }
    return kNone;
}

void GraphView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().mutedText);
    painter.drawText(rect(), Qt::AlignCenter, remark_);
    for (int arc = 0; arc < std::ssize(arcs_); ++arc) {
        const bool backwards = box(arcs_[arc].second).left() <= box(arcs_[arc].first).left();
        const bool marked = listed_[arc] == marked_;
        drawArrow(painter, path(arc),
                  backwards ? theme().bad
                  : marked  ? theme().accent
                            : theme().mutedText,
                  marked ? 2.2 : 1.2);
    }
    const int target = dragged_ == kNone ? kNone : nodeAt(pointer_);
    for (int node = 0; node < std::ssize(nodes_); ++node) {
        const QColor fill = jobColour(nodes_[node].job);
        const bool ringed = node == target || selection_.contains(nodes_[node].job);
        painter.setPen(ringed ? QPen(theme().text, 2) : QPen(Qt::NoPen));
        painter.setBrush(fill);
        painter.drawRoundedRect(box(node), 6, 6);
        painter.setPen(labelColourOn(fill));
        painter.drawText(
            box(node), Qt::AlignCenter,
            fontMetrics().elidedText(nodes_[node].name, Qt::ElideRight, qRound(nodeWidth_) - 8));
    }
    if (dragged_ != kNone && target != dragged_) {
        QPainterPath line(box(dragged_).center());
        line.lineTo(pointer_);
        drawArrow(painter, line, theme().accent, 2);
    }
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
    dragged_ = event->button() == Qt::LeftButton ? nodeAt(pointer_) : kNone;
    QPainterPathStroker widened;
    widened.setWidth(9);
    for (int arc = 0; dragged_ == kNone && arc < std::ssize(arcs_); ++arc) {
        if (widened.createStroke(path(arc)).contains(pointer_)) {
            return emit arcClicked(listed_[arc]);
        }
    }
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const int node = nodeAt(pointer_);
    setCursor(node == kNone ? Qt::ArrowCursor : Qt::PointingHandCursor);
    setToolTip(plainTip(node == kNone ? QString() : nodes_[node].name));
    if (dragged_ != kNone) {
        update();
    }
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
    const int from = std::exchange(dragged_, kNone);
    const int to = nodeAt(event->position());
    update();
    if (from != kNone && to == from) {
        selection_.setJobs({nodes_[from].job});
    } else if (from != kNone && to != kNone) {
        // Copies, because the receiver redraws the graph.
        emit arcDrawn(QString(nodes_[from].name), QString(nodes_[to].name));
    }
}

} // namespace tempora::ui
