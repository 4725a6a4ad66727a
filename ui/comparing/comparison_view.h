#pragma once

#include "ui/gantt/gantt_view.h"

namespace tempora::ui {

class Workspace;

/// The window's charts: one for each entry of the comparison, tied to the shared selection. Where
/// there is room, an empty "Yours" follows them, so that nothing jumps when a drag fills it.
class ComparisonView : public GanttView {
    Q_OBJECT

public:
    explicit ComparisonView(Workspace& workspace, QWidget* parent = nullptr);

    /// What is shown, which is ahead of the solver just after a move. Null if there is nothing.
    [[nodiscard]] const Comparison* comparison() const { return shown_.get(); }
    /// The chart that commands act on.
    [[nodiscard]] int chartInFocus() const;
    /// kNone if there is no such schedule yet.
    [[nodiscard]] int yoursChart() const;

    void setArrowsShown(bool shown);
    [[nodiscard]] bool areArrowsShown() const { return arrowsShown_; }

    /// As large as the view allows, with bars that glide at every change.
    void setPresenting(bool presenting);
    /// Hides the best schedule, and every gap that would give its value away.
    void setCovered(bool covered);
    [[nodiscard]] bool isCovered() const { return covered_; }
    /// Lets the bars of this chart, or with kNone of all, glide in from SPT's order.
    void glideFromSpt(int chart);

signals:
    /// Another comparison is shown, or another chart is in focus.
    void shownChanged();

protected:
    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    /// Shows a schedule as "Yours" while the user is still making up their mind. With no room for
    /// another chart it stands in for a rule's, but never for the chart `source`.
    void previewYours(const std::shared_ptr<const Result>& result, int source);
    void endPreview();
    /// Writes it to the document, and shows it without waiting for the solver.
    void commitYours(const std::shared_ptr<const Result>& result, const QString& label, bool glide);

    void choose(const gantt::Spot& spot, Qt::KeyboardModifiers modifiers) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void followSolver();
    void adopt(const std::shared_ptr<const Comparison>& comparison, GanttScene plain);
    void followSelection();
    void focusChart(int chart);
    void rebuild(bool glide);
    /// `plain_` with this as "Yours".
    [[nodiscard]] GanttScene sceneWithYours(const std::shared_ptr<const Result>& result) const;
    /// With the arrows and the cover as they are set.
    [[nodiscard]] GanttScene dressed(GanttScene scene) const;

    Workspace& workspace_;
    std::shared_ptr<const Comparison> shown_;
    /// Of `shown_`. It is kept because making it takes a pass over every bar.
    std::optional<GanttScene> plain_;
    bool arrowsShown_ = true;
    bool presenting_ = false;
    bool covered_ = false;
    bool previewing_ = false;
    /// Whether `shown_` has a move that the solver's comparison still lacks.
    bool ahead_ = false;
};

} // namespace tempora::ui
