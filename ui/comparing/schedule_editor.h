#pragma once

#include "core/search/moves/move.h"
#include "ui/comparing/comparison_view.h"

namespace tempora::ui {

/// The charts, with every way to make a schedule of one's own out of any of them. A move always
/// starts from the chart that it is made in, and its outcome becomes "Yours".
class ScheduleEditor : public ComparisonView {
    Q_OBJECT

public:
    explicit ScheduleEditor(Workspace& workspace, QWidget* parent = nullptr);

    /// These act on the bar in focus, and say why if they cannot.
    void shift(int places, int machines);
    /// Rejects a job, accepts a rejected one where it costs least, or removes an activity.
    void takeOutOrAccept();
    /// After the bar in focus; with none, where it costs least in the chart in focus.
    void addActivity(ActivityId activity);

    /// Looks for the best single move in the background, and points it out.
    void findHint();
    [[nodiscard]] bool hasHint() const { return hint_.has_value(); }
    void applyHint();

    /// The line below the charts: a hint, or what the drag under way would do.
    [[nodiscard]] const QString& status() const { return status_; }

    /// Buttons that float at the right of the legend, and of the heading of one's own chart.
    /// Call it again when their sizes change.
    void setTools(QWidget* general, QWidget* own);
    /// The same at the right of the headings of SPT and LPT.
    void setRuleTools(QWidget* spt, QWidget* lpt);
    /// The user's chart that is in focus, else "Yours", else kNone.
    [[nodiscard]] int ownChart() const;

signals:
    void hintChanged();

protected:
    void layoutChanged() override;
    void paintExtras(gantt::Canvas& canvas) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// A move in the schedule that a chart had when the move was thought of.
    struct Proposal {
        int chart = kNone;
        std::shared_ptr<const Result> source;
        moves::Move move;
    };
    struct Drag {
        Proposal proposal;
        /// In the frame's units.
        QPointF pressed;
        QPointF pointer;
        /// Of `proposal`; null until the pointer has gone far enough to mean it.
        std::shared_ptr<const Result> outcome;
    };

    [[nodiscard]] std::optional<Proposal> lift(const gantt::Spot& spot) const;
    /// Says why, if there is nothing to lift.
    [[nodiscard]] std::optional<Proposal> liftFocus() const;
    [[nodiscard]] std::shared_ptr<const Result> outcomeOf(const Proposal& proposal) const;
    [[nodiscard]] QString sentenceFor(const Proposal& proposal, double value) const;
    void make(const Proposal& proposal, bool glide = true);
    void insertCheaply(Proposal proposal);
    void continueDrag(QPointF pointer);
    void endDrag();
    void setStatus(const QString& text, bool refusal = false);
    void dropHint();

    std::optional<Drag> drag_;
    std::optional<Proposal> hint_;
    QWidget* generalTools_ = nullptr;
    QWidget* ownTools_ = nullptr;
    QList<QWidget*> ruleTools_;
    QString status_;
    bool refusal_ = false;
};

} // namespace tempora::ui
