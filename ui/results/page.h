#pragma once

#include "core/solver/comparison.h"
#include "ui/document/workspace.h"
#include "ui/results/errand.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/rich_text.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/result_view.h"

#include <QBoxLayout>

class QComboBox;
class QLabel;

namespace tempora::ui {

/// What a tab is to show. It never changes, so another thread may read a copy.
struct Shown {
    std::shared_ptr<const Comparison> comparison;
    /// The chart in focus.
    int chart = 0;
    const Theme* theme = nullptr;

    [[nodiscard]] const Instance& instance() const { return comparison->instance(); }
    [[nodiscard]] const Comparison::Entry& entry() const { return comparison->entries[chart]; }
    [[nodiscard]] const Result& result() const { return *entry().result; }
    [[nodiscard]] const Timetable& timetable() const { return *result().timetable; }
    /// The colour that stands for this entry of the comparison.
    [[nodiscard]] QColor colourOf(int index) const;
};

/// The frame that the tabs share. They are wide and low, so controls and words stand in a column
/// at the left, and plots take the rest.
class Page : public ResultView {
    Q_DECLARE_TR_FUNCTIONS(Page)

protected:
    /// With a width of 0 there is no column.
    Page(Workspace& workspace, int sideWidth);

    /// Called as `refresh` is, but only for an instance that has jobs.
    virtual void present(const Shown& shown) = 0;

    [[nodiscard]] QVBoxLayout& side() const { return *sideLayout_; }
    [[nodiscard]] QHBoxLayout& body() const { return *bodyLayout_; }
    /// A list of the comparison's schedules that follows and sets the chart in focus.
    QComboBox* newChartChooser();

    /// Does the work off the GUI thread, in place of any that is under way.
    void prepare(Errand::Work work) { errand_.start(std::move(work)); }
    /// In place of the body, until the next `present`.
    void showMessage(const QString& message);
    /// Whether the chart in focus has no timetable; a message then says why.
    bool lacksSchedule(const Shown& shown);

    void refresh(const Comparison& comparison) final;

private:
    void listCharts(const Comparison& comparison);

    QWidget* side_ = new QWidget;
    QVBoxLayout* sideLayout_ = new QVBoxLayout(side_);
    QWidget* body_ = new QWidget;
    QHBoxLayout* bodyLayout_ = new QHBoxLayout(body_);
    QLabel* message_;
    QComboBox* chooser_ = nullptr;
    Errand errand_;
};

/// Names a control for tests, for screen readers and in its tooltip.
void introduce(QWidget& control, const QString& id, const QString& name, const QString& tip);
/// Sets the items unless they are these already, and keeps the choice where it can.
void setChoices(QComboBox& box, const QStringList& choices);

/// Whether the method is shown as a further chart.
bool isCharted(const Workspace& workspace, std::string_view method);
void setCharted(Workspace& workspace, std::string_view method, bool charted);

template <class Tab> QWidget* create(Workspace& workspace) {
    return new Tab(workspace);
}

} // namespace tempora::ui
