#include "core/solver/result.h"
#include "ui/comparing/drop_target.h"
#include "ui/comparing/move_painting.h"
#include "ui/comparing/schedule_editor.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"

#include <QApplication>
#include <QKeyEvent>

namespace tempora::ui {

void ScheduleEditor::continueDrag(QPointF pointer) {
    drag_->pointer = pointer;
    viewport()->update();
    if (const gantt::Layout& layout = frame().layout;
        pointer.x() < layout.plotLeft ||
        (pointer.x() > layout.plotRight && layout.trayWidth == 0)) {
        setRange(
            range().shifted(range().length() * (pointer.x() < layout.plotLeft ? -0.03 : 0.03)));
    }
    Proposal& proposal = drag_->proposal;
    const moves::Move move = landingAt(frame(), *proposal.source->timetable,
                                       {proposal.move.step, proposal.move.from}, pointer);
    const bool begins = !drag_->outcome;
    if (!begins && move == proposal.move) {
        return;
    }
    proposal.move = move;
    drag_->outcome = outcomeOf(proposal);
    if (drag_->outcome->timetable) {
        previewYours(drag_->outcome, proposal.chart);
        setStatus(move.from == move.to ? tr("Drop it in another place. Esc cancels.")
                                       : sentenceFor(proposal, drag_->outcome->value()));
    } else {
        previewYours(proposal.source, proposal.chart);
        setStatus(tr("Not allowed. %1").arg(qt(drag_->outcome->explanation)), true);
    }
}

void ScheduleEditor::endDrag() {
    if (std::exchange(drag_, std::nullopt)) {
        viewport()->unsetCursor();
        setStatus({});
        endPreview();
    }
}

void ScheduleEditor::paintExtras(gantt::Canvas& canvas) {
    if (drag_ && drag_->outcome) {
        const Proposal& proposal = drag_->proposal;
        // A drag in "Yours" rearranges that very chart, which shows the move better than any mark.
        if (proposal.chart != yoursChart() && proposal.move.from != proposal.move.to) {
            paintMove(canvas, frame(), proposal.chart, proposal.move, refusal_);
        }
        paintCarriedBar(canvas, frame(), proposal.move.step, drag_->pointer, refusal_);
    } else if (hint_ && scene()->chart(hint_->chart).timetable) {
        const moves::Move& move = hint_->move;
        paintMove(canvas, frame(), hint_->chart, move, false);
        if (!move.from) {
            const MachineId machine = move.to->sequence;
            const Time joint = jointOf(*hint_->source->timetable, move, machine);
            const QPointF foot = frame().barBox(hint_->chart, machine, joint, joint).bottomLeft();
            paintCarriedBar(canvas, frame(), move.step, foot - QPointF(8, 10), false);
        }
    }
    paintStatus(canvas, frame(), status_, refusal_);
}

void ScheduleEditor::mousePressEvent(QMouseEvent* event) {
    endDrag();
    const gantt::Spot spot = spotAt(event->position());
    // Among bars too fine to tell apart, a drag pans.
    const auto isMerged = [&] {
        const gantt::Spot beside = spotAt(event->position() + QPointF(2, 0));
        return beside.isBar() && beside.index > spot.index + 3;
    };
    const std::optional<Proposal> lifted = spot.isBar() && isMerged() ? std::nullopt : lift(spot);
    if (event->button() == Qt::MiddleButton || (!lifted && event->button() == Qt::LeftButton)) {
        return ComparisonView::mousePressEvent(event);
    }
    choose(spot, event->modifiers());
    if (event->button() == Qt::LeftButton) {
        drag_ = Drag{*lifted, unitsOf(event->position())};
    }
}

void ScheduleEditor::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pointer = unitsOf(event->position());
    if (!drag_) {
        viewport()->setCursor(spotAt(event->position()).isStep() ? Qt::OpenHandCursor
                                                                 : Qt::ArrowCursor);
        return ComparisonView::mouseMoveEvent(event);
    }
    if (!drag_->outcome) {
        if ((pointer - drag_->pressed).manhattanLength() < QApplication::startDragDistance()) {
            return;
        }
        dropHint();
        viewport()->setCursor(Qt::ClosedHandCursor);
    }
    continueDrag(pointer);
}

void ScheduleEditor::mouseReleaseEvent(QMouseEvent* event) {
    ComparisonView::mouseReleaseEvent(event);
    const std::optional<Drag> ended = drag_;
    endDrag();
    if (ended && ended->outcome && ended->proposal.move.from != ended->proposal.move.to &&
        comparison() != nullptr) {
        make(ended->proposal, false);
    }
}

void ScheduleEditor::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape && (drag_ || hint_)) {
        endDrag();
        dropHint();
    } else if (event->key() == Qt::Key_Escape) {
        workspace().selection.setJobs({});
        setFocusSpot({});
        event->ignore();
    } else if (enter && hint_) {
        applyHint();
    } else if (!drag_) {
        ComparisonView::keyPressEvent(event);
    }
}

void ScheduleEditor::focusOutEvent(QFocusEvent* event) {
    endDrag();
    ComparisonView::focusOutEvent(event);
}

} // namespace tempora::ui
