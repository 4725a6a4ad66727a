#pragma once

#include <QCoreApplication>
#include <QTableView>

namespace tempora::ui {

class JobModel;
class Workspace;

/// The job table. It types like a spreadsheet, and the jobs whose cells are selected in it are the
/// workspace's marked jobs, and the other way round.
class JobView : public QTableView {
    Q_DECLARE_TR_FUNCTIONS(JobView)

public:
    explicit JobView(Workspace& workspace);

    [[nodiscard]] const JobModel& jobs() const { return *model_; }
    /// The places of the columns that have a selected cell, ascending.
    [[nodiscard]] std::vector<int> selectedColumns() const;
    /// Moves the cursor there, and scrolls to it.
    void goTo(int row, int column);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& dropped) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int across, int down) override;
    bool viewportEvent(QEvent* event) override;

private:
    void markSelectedJobs();
    void selectMarkedJobs();
    void fitColumns();

    Workspace& workspace_;
    JobModel* model_;
    bool syncing_ = false;
    /// Where a run of Tabs began; Enter goes on below that.
    int firstTabbed_ = -1;
};

} // namespace tempora::ui
