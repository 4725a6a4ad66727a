#include "ui/comparing/schedule_editor.h"

#include "core/search/moves/hint.h"
#include "core/solver/comparison.h"
#include "ui/comparing/drop_target.h"
#include "ui/document/background.h"
#include "ui/document/workspace.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

#include <cmath>

namespace tempora::ui {
namespace {

constexpr double kHintSeconds = 3;
/// This search runs on the window's thread.
constexpr double kInsertionSeconds = 0.05;

/// Whether that chart still has the schedule in which a move was thought of.
bool shows(const Comparison* comparison, int chart, const Result& source) {
    return comparison != nullptr && chart < std::ssize(comparison->entries) &&
           comparison->entries[chart].result->schedule == source.schedule;
}

} // namespace

ScheduleEditor::ScheduleEditor(Workspace& workspace, QWidget* parent)
    : ComparisonView(workspace, parent) {
    connect(&workspace.document, &Document::changed, this, [this] {
        endDrag();
        dropHint();
    });
    connect(this, &ComparisonView::shownChanged, this, [this] {
        if (hint_ && !shows(comparison(), hint_->chart, *hint_->source)) {
            dropHint();
        }
        if (drag_ && !drag_->outcome &&
            !shows(comparison(), drag_->proposal.chart, *drag_->proposal.source)) {
            drag_.reset();
        }
        layoutChanged();
    });
}

void ScheduleEditor::shift(int places, int machines) {
    std::optional<Proposal> proposal = liftFocus();
    if (!proposal) {
        return;
    }
    if (!proposal->move.from) {
        return insertCheaply(*proposal);
    }
    const auto& sequences = proposal->source->schedule.machines;
    const moves::Place from = *proposal->move.from;
    moves::Place to{from.sequence + machines, from.index + places};
    if (machines != 0 && comparison()->instance().isFlowShop()) {
        return workspace().announce(tr("In a flow shop, every job visits every machine."));
    }
    if (to.sequence < 0 || to.sequence >= std::ssize(sequences)) {
        return workspace().announce(tr("There is no machine on that side."));
    }
    if (machines != 0) {
        const QPointF beside(frame().boxOf(focusSpot()).center().x(),
                             frame().layout.row(proposal->chart, to.sequence).center().y());
        to.index = std::min<int>(
            landingAt(frame(), *proposal->source->timetable, proposal->move, beside).to->index,
            std::ssize(sequences[to.sequence]));
    } else if (to.index < 0 || to.index >= std::ssize(sequences[to.sequence])) {
        return workspace().announce(places < 0 ? tr("It is already first.")
                                               : tr("It is already last."));
    }
    proposal->move.to = to;
    make(*proposal);
}

void ScheduleEditor::takeOutOrAccept() {
    if (const auto proposal = liftFocus(); proposal && proposal->move.from) {
        make(*proposal);
    } else if (proposal) {
        insertCheaply(*proposal);
    }
}

void ScheduleEditor::addActivity(ActivityId activity) {
    if (comparison() == nullptr || activity >= comparison()->instance().activityCount()) {
        return;
    }
    moves::Move move{Step::activity(activity)};
    if (const auto after = lift(focusSpot()); after && after->move.from) {
        move.to = {after->move.from->sequence, after->move.from->index + 1};
        return make({after->chart, after->source, move});
    }
    const int chart = scene()->chart(chartInFocus()).timetable ? chartInFocus() : 0;
    insertCheaply({chart, comparison()->entries[chart].result, move});
}

void ScheduleEditor::findHint() {
    if (comparison() == nullptr || workspace().solving.isDimmed()) {
        return;
    }
    // The best schedule is in focus until the user picks another, and needs no hint.
    const int rule = exceeds(comparison()->spt().value(), comparison()->best().value()) ? 0 : 1;
    const int unpicked = yoursChart() != kNone ? yoursChart() : rule;
    const int chart = chartInFocus() != Selection::kBestChart ? chartInFocus() : unpicked;
    const Comparison::Entry entry = comparison()->entries[chart];
    if (entry.result->schedule.machines.empty()) {
        return workspace().announce(tr("%1 has no schedule to improve.").arg(qt(entry.title)));
    }
    setStatus(tr("Looking for the best move…"));
    inBackground(
        this,
        [this, chart, entry, instance = comparison()->instance(),
         spec = workspace().document.snapshot()]() -> Sequel {
            const moves::Hint hint =
                moves::bestMove(instance, entry.result->schedule, Deadline(kHintSeconds));
            return [this, chart, entry, hint, spec] {
                if (workspace().document.snapshot() != spec || drag_) {
                    return;
                }
                if (!shows(comparison(), chart, *entry.result)) {
                    return setStatus({});
                }
                const QString title = qt(entry.title);
                if (!hint.move) {
                    setStatus({});
                    return workspace().announce(
                        !hint.exhaustive
                            ? tr("None of the moves that there was time to try improves %1.")
                                  .arg(title)
                        : entry.result->timetable
                            ? tr("No single move improves %1.").arg(title)
                            : tr("No single move makes %1 feasible.").arg(title));
                }
                hint_ = {chart, entry.result, *hint.move};
                setStatus(
                    (hint.exhaustive ? tr("Best move in %1: %2") : tr("Best move found in %1: %2"))
                        .arg(title, sentenceFor(*hint_, hint.value)));
                scrollTo(frame().layout.chart(chart));
                emit hintChanged();
            };
        });
}

void ScheduleEditor::applyHint() {
    if (hint_) {
        const Proposal proposal = *hint_;
        dropHint();
        make(proposal);
    }
}

void ScheduleEditor::setTools(QWidget* general, QWidget* own) {
    if (std::exchange(generalTools_, general) != general) {
        general->setParent(viewport());
    }
    if (std::exchange(ownTools_, own) != own) {
        own->setParent(viewport());
    }
    reserveInLegend(general->sizeHint().width() + 8);
}

void ScheduleEditor::setRuleTools(QWidget* spt, QWidget* lpt) {
    ruleTools_ = {spt, lpt};
    for (QWidget* tools : std::as_const(ruleTools_)) {
        tools->setParent(viewport());
        tools->setCursor(Qt::ArrowCursor);
    }
    layoutChanged();
}

int ScheduleEditor::ownChart() const {
    const bool inFocus = comparison() != nullptr &&
                         comparison()->entries[chartInFocus()].role == Comparison::Role::Own;
    return inFocus ? chartInFocus() : yoursChart();
}

void ScheduleEditor::layoutChanged() {
    if (generalTools_ == nullptr) {
        return;
    }
    const auto place = [](QWidget* tools, int right, int middle) {
        tools->resize(tools->sizeHint());
        tools->move(right - tools->width(), middle - tools->height() / 2);
    };
    generalTools_->setVisible(scene() != nullptr);
    if (scene() != nullptr) {
        place(generalTools_, viewport()->width() - 8, pixelsOf(frame().layout.legend).center().y());
    }
    const int charts = scene() != nullptr ? scene()->chartCount() : 0;
    marks().headingReserves.assign(charts, 0);
    const auto placeInHeading = [&](QWidget* tools, int chart) {
        bool inView = false;
        if (chart != kNone && chart < charts) {
            const QRectF heading = frame().layout.heading(chart);
            const QRect line = pixelsOf(heading.adjusted(0, heading.height() - 22, 0, 0));
            place(tools, line.right(), line.center().y());
            marks().headingReserves[chart] = unitsOf(QPointF(tools->width() + 10, 0)).x();
            inView = heading.bottom() <= frame().layout.axis.top();
        }
        tools->setVisible(inView);
    };
    placeInHeading(ownTools_, ownChart());
    for (int rule = 0; rule < ruleTools_.size(); ++rule) {
        // During a drag, "Yours" may stand in for a rule.
        const bool shown = rule < charts && scene()->chart(rule).colour != &Theme::own;
        placeInHeading(ruleTools_[rule], shown ? rule : kNone);
    }
}

std::optional<ScheduleEditor::Proposal> ScheduleEditor::lift(const gantt::Spot& spot) const {
    if (comparison() == nullptr || !gantt::holds(*scene(), spot) ||
        spot.chart >= std::ssize(comparison()->entries)) {
        return std::nullopt;
    }
    const auto& source = comparison()->entries[spot.chart].result;
    return Proposal{spot.chart, source,
                    liftingOf(comparison()->instance(), *source->timetable, spot)};
}

std::optional<ScheduleEditor::Proposal> ScheduleEditor::liftFocus() const {
    std::optional<Proposal> proposal = drag_ ? std::nullopt : lift(focusSpot());
    if (!proposal && !drag_) {
        workspace().announce(tr("Select a bar in a chart first."));
    }
    return proposal;
}

std::shared_ptr<const Result> ScheduleEditor::outcomeOf(const Proposal& proposal) const {
    return std::make_shared<const Result>(
        comparison()->solver.judge(moves::applied(proposal.move, proposal.source->schedule)));
}

QString ScheduleEditor::sentenceFor(const Proposal& proposal, double value) const {
    const QString move =
        qt(moves::describe(comparison()->instance(), proposal.source->schedule, proposal.move));
    const double before = proposal.source->value();
    if (!proposal.source->timetable) {
        return tr("%1. That is feasible, at %2.").arg(move, numberText(value));
    }
    if (std::abs(value - before) <= kTolerance * std::abs(before)) {
        return tr("%1. The value stays %2.").arg(move, numberText(value));
    }
    return (value < before ? tr("%1. That saves %2: %3 → %4.") : tr("%1. That adds %2: %3 → %4."))
        .arg(move, numberText(std::abs(value - before)), numberText(before), numberText(value));
}

void ScheduleEditor::make(const Proposal& proposal, bool glide) {
    if (workspace().solving.error() != nullptr) {
        return workspace().announce(tr("Mend the instance first: these charts are out of date."));
    }
    const std::shared_ptr<const Result> outcome = outcomeOf(proposal);
    if (!outcome->timetable) {
        return workspace().announce(tr("Not allowed. %1").arg(qt(outcome->explanation)));
    }
    const Instance instance = comparison()->instance();
    const moves::Move& move = proposal.move;
    const MachineId row = instance.isFlowShop() ? std::max(0, focusSpot().machine) : kNone;
    commitYours(outcome, qt(moves::describe(instance, proposal.source->schedule, move)), glide);
    scrollTo(frame().layout.chart(yoursChart()));
    if (move.to) {
        setFocusSpot({yoursChart(), row != kNone ? row : move.to->sequence, move.to->index});
    } else if (move.step.isJob()) {
        setFocusSpot({.chart = yoursChart(), .rejected = move.step.id()});
    } else {
        setFocusSpot({yoursChart(), move.from->sequence, std::max(0, move.from->index - 1)});
    }
}

void ScheduleEditor::insertCheaply(Proposal proposal) {
    if (!proposal.source->timetable) {
        return workspace().announce(tr("Select a bar in a chart first."));
    }
    const Schedule& schedule = proposal.source->schedule;
    const moves::Hint cheapest = moves::bestInsertion(
        comparison()->instance(), schedule, proposal.move.step, Deadline(kInsertionSeconds));
    // If no place will do, trying the first one yields the reason.
    proposal.move.to = cheapest.move ? cheapest.move->to : moves::Place();
    make(proposal);
}

void ScheduleEditor::setStatus(const QString& text, bool refusal) {
    status_ = text;
    refusal_ = refusal;
    viewport()->update();
}

void ScheduleEditor::dropHint() {
    setStatus({});
    if (std::exchange(hint_, std::nullopt)) {
        emit hintChanged();
    }
}

} // namespace tempora::ui
