#pragma once

#include "core/study/counterexample.h"
#include "ui/gantt/scene.h"
#include "ui/study/study_dialog.h"

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace tempora::ui {

class GanttView;
class Plot;
class TextPane;

/// Finds a small instance on which a rule fails, and shows it with its Gantt charts.
class CounterexampleDialog : public StudyDialog {
    Q_DECLARE_TR_FUNCTIONS(CounterexampleDialog)

public:
    explicit CounterexampleDialog(MainWindow& window);

    /// Shows the dialog and searches at once, for this method or else the one last chosen.
    void searchFor(const QString& rule = {});

protected:
    void modelChanged() override;
    RunBar::Work prepare() override;
    void draw() override;

private:
    struct Finding {
        std::string rule;
        Counterexample counterexample;
        /// Only if there is an instance to show.
        std::optional<GanttScene> scene;
    };

    std::optional<Finding> finding_;
    QComboBox* rule_;
    QCheckBox* worst_;
    QSpinBox* seed_;
    TextPane* jobs_;
    GanttView* charts_;
    Plot* plot_;
    QAction* exportInstance_;
    QPushButton* open_;
};

} // namespace tempora::ui
