#pragma once

#include "core/model/instance.h"
#include "ui/charts/plot.h"

namespace tempora::ui {

class Workspace;

/// A plot in which points stand for jobs.
struct JobPlotData {
    explicit JobPlotData(Instance of) : instance(std::move(of)) {}

    /// `jobsOfPoints` has a job for each point; or one job, whose curve this is; or none.
    void add(PlotSeries series, std::vector<JobId> jobsOfPoints = {});

    Instance instance;
    PlotData plot;
    std::vector<std::vector<JobId>> jobs;
};

/// Rings the selected jobs, and selects the one that is clicked.
class JobPlot : public Plot {
public:
    JobPlot(Workspace& workspace, const QString& id);

    void setJobData(std::shared_ptr<const JobPlotData> data);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void markSelection();

    Workspace& workspace_;
    std::shared_ptr<const JobPlotData> data_;
};

/// Selects those of the jobs that the document still has.
void selectJobs(Workspace& workspace, std::vector<JobId> jobs);

/// With more jobs than this, points go without tips of their own.
inline constexpr int kMostTips = 2000;

} // namespace tempora::ui
