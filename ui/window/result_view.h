#pragma once

#include <QWidget>

namespace tempora {
struct Comparison;
}

namespace tempora::ui {

class Workspace;

/// A view of the current comparison that does no work while it is hidden.
class ResultView : public QWidget {
public:
    explicit ResultView(Workspace& workspace, QWidget* parent = nullptr);

protected:
    [[nodiscard]] Workspace& workspace() const { return workspace_; }

    /// Called while visible, soon after the comparison, the chart in focus or the palette has
    /// changed. The instance may have no jobs, and a result no timetable.
    virtual void refresh(const Comparison& comparison) = 0;
    /// Asks for a `refresh` for a reason of the view's own.
    void invalidate();

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refreshIfDue();

    Workspace& workspace_;
    bool due_ = true;
};

} // namespace tempora::ui
