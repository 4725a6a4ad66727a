#include "ui/gantt/gantt_view.h"

#include "core/timing/timetable.h"
#include "ui/gantt/accessible.h"
#include "ui/gantt/painting.h"
#include "ui/theme/theme.h"

#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QVariantAnimation>

#include <algorithm>

namespace tempora::ui {

using gantt::Spot;

GanttView::GanttView(QWidget* parent)
    : QAbstractScrollArea(parent), glide_(new QVariantAnimation(this)) {
    gantt::makeChartsAccessible();
    setAccessibleName(tr("Gantt charts"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    glide_->setStartValue(0.0);
    glide_->setEndValue(1.0);
    glide_->setEasingCurve(QEasingCurve::InOutCubic);
    connect(glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& share) {
        marks_.glide = share.toDouble();
        viewport()->update();
    });
    connect(glide_, &QVariantAnimation::finished, this, [this] {
        marks_.glideFrom = nullptr;
        previous_.reset();
        viewport()->update();
    });
}

void GanttView::setScene(GanttScene scene, bool glide) {
    const JobId focused = scene_ && gantt::holds(*scene_, focus_) ? jobAt(*scene_, focus_) : kNone;
    glide_->stop();
    if (underMouse()) {
        QToolTip::hideText();
    }
    previous_ = glide && isVisible() ? std::move(scene_) : std::nullopt;
    marks_.glideFrom = previous_ ? &*previous_ : nullptr;
    scene_ = std::move(scene);
    if (previous_) {
        // An audience needs longer to follow the bars than whoever moved them.
        glide_->setDuration(magnification_ > 1 ? 1100 : 220);
        marks_.glide = 0;
        glide_->start();
    }
    layOut();
    // The focus stays with its job, wherever that has gone.
    const bool kept = gantt::holds(*scene_, focus_);
    if (focused != kNone && focus_.chart < scene_->chartCount() &&
        !(kept && jobAt(*scene_, focus_) == focused)) {
        focus_ = frame().spotOf(focus_.chart, focused);
    } else if (!kept) {
        focus_ = {};
    }
}

void GanttView::clear() {
    scene_.reset();
    zoomed_.reset();
    focus_ = {};
    layOut();
}

void GanttView::setMarkedJobs(std::vector<JobId> jobs) {
    std::ranges::sort(jobs);
    marks_.jobs = std::move(jobs);
    viewport()->update();
}

void GanttView::setTimeCursor(std::optional<Time> time) {
    marks_.cursor = time;
    viewport()->update();
}

void GanttView::zoom(double factor) {
    const bool onBar = hasFocus() && focus_.isBar();
    zoomAt(factor, (onBar ? rectOf(focus_) : pixelsOf(layout_.axis)).center().x());
}

void GanttView::fit() {
    setRange(whole_);
}

gantt::TimeRange GanttView::range() const {
    return zoomed_ ? zoomed_->within(whole_) : whole_;
}

void GanttView::setRange(gantt::TimeRange range) {
    range = range.within(whole_);
    zoomed_ = range == whole_ ? std::nullopt : std::optional(range);
    viewport()->update();
}

void GanttView::setMagnification(double magnification) {
    magnification_ = magnification;
    layOut();
}

void GanttView::setFullRows(bool full) {
    fullRows_ = full;
    layOut();
}

gantt::Frame GanttView::frame() const {
    return {*scene_, layout_, gantt::scaleOf(layout_, range()), theme(), marks_};
}

QRect GanttView::pixelsOf(const QRectF& box) const {
    return QRectF(box.topLeft() * magnification_, box.size() * magnification_).toAlignedRect();
}

QRect GanttView::rectOf(const Spot& spot) const {
    return scene_ && gantt::holds(*scene_, spot) ? pixelsOf(frame().boxOf(spot)) : QRect();
}

Spot GanttView::spotAt(QPointF pixel) const {
    return scene_ ? frame().spotAt(unitsOf(pixel)) : Spot();
}

void GanttView::setFocusSpot(const Spot& spot) {
    focus_ = scene_ && gantt::holds(*scene_, spot) ? spot : Spot();
    viewport()->update();
    if (!focus_.isStep()) {
        return;
    }
    if (focus_.isBar()) {
        const TimedStep& timed = gantt::stepAt(*scene_, focus_);
        if (const gantt::TimeRange shown = range();
            timed.end <= shown.from || timed.start >= shown.to) {
            setRange(shown.shifted(timed.start - shown.from - shown.length() / 3));
        }
    }
    scrollTo(frame().boxOf(focus_));
    gantt::announceFocus(*this);
}

void GanttView::choose(const Spot& spot, Qt::KeyboardModifiers /*modifiers*/) {
    setFocusSpot(spot);
    if (spot.isStep() && jobAt(*scene_, spot) != kNone) {
        emit jobClicked(jobAt(*scene_, spot));
    }
}

gantt::LayoutRequest GanttView::layoutRequest() const {
    return {QSizeF(viewport()->size()) / magnification_, fullRows_,
            legendReserve_ / magnification_};
}

void GanttView::reserveInLegend(int pixels) {
    legendReserve_ = pixels;
    layOut();
}

void GanttView::holdStill(bool held) {
    held_ = held;
    layOut();
}

void GanttView::scrollTo(const QRectF& box) {
    const double by = box.top() < 0 ? box.top() : std::max(0.0, box.bottom() - layout_.axis.top());
    verticalScrollBar()->setValue(qRound(layout_.scroll + std::min(by, box.top())));
}

void GanttView::layOut() {
    viewport()->update();
    if (held_ && scene_) {
        return;
    }
    layout_ = scene_ ? gantt::layOut(*scene_, layoutRequest()) : gantt::Layout();
    whole_ = scene_ ? gantt::wholeRange(*scene_) : gantt::TimeRange();
    QScrollBar& bar = *verticalScrollBar();
    bar.setPageStep(qRound(layout_.axis.top()));
    bar.setSingleStep(20);
    bar.setRange(0, qCeil(layout_.overflow()));
    layout_.scroll = bar.value();
    layoutChanged();
}

void GanttView::hover(JobId job) {
    if (std::exchange(marks_.hovered, job) != job) {
        viewport()->update();
    }
}

void GanttView::zoomAt(double factor, double pixel) {
    if (scene_) {
        const Time anchor = frame().scale.time(pixel / magnification_);
        setRange(range().zoomed(factor, std::clamp(anchor, range().from, range().to)));
    }
}

void GanttView::pan(double pixels) {
    if (scene_) {
        setRange(
            range().shifted(-pixels / magnification_ / layout_.axis.width() * range().length()));
    }
}

void GanttView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme().surface);
    if (!scene_) {
        return;
    }
    painter.scale(magnification_, magnification_);
    gantt::PainterCanvas canvas(painter);
    gantt::paintFrame(canvas, frame());
    canvas.clip(QRectF(0, 0, layout_.left + layout_.right, layout_.axis.top()));
    if (hasFocus() && !held_ && marks_.glideFrom == nullptr && gantt::holds(*scene_, focus_)) {
        canvas.outline(frame().boxOf(focus_).adjusted(-2, -2, 2, 2), {theme().accent, 3}, 4);
    }
    canvas.clip(std::nullopt);
    paintExtras(canvas);
}

void GanttView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void GanttView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    layout_.scroll = verticalScrollBar()->value();
    viewport()->update();
    layoutChanged();
}

} // namespace tempora::ui
