#include "ui/results/job_plot.h"

#include "core/model/spec.h"
#include "ui/document/workspace.h"
#include "ui/theme/rich_text.h"

#include <algorithm>

namespace tempora::ui {

void JobPlotData::add(PlotSeries series, std::vector<JobId> jobsOfPoints) {
    plot.series.push_back(std::move(series));
    jobs.push_back(std::move(jobsOfPoints));
}

JobPlot::JobPlot(Workspace& workspace, const QString& id) : workspace_(workspace) {
    setObjectName(id);
    connect(&workspace.selection, &Selection::jobsChanged, this, [this] {
        if (isVisible()) {
            markSelection();
        }
    });
    connect(this, &Plot::pointClicked, this, [this](int series, int point) {
        if (data_ && !data_->jobs[series].empty()) {
            const std::vector<JobId>& jobs = data_->jobs[series];
            selectJobs(workspace_, {jobs[jobs.size() == 1 ? 0 : point]});
        }
    });
}

void JobPlot::setJobData(std::shared_ptr<const JobPlotData> data) {
    data_ = std::move(data);
    markSelection();
}

void JobPlot::showEvent(QShowEvent* event) {
    Plot::showEvent(event);
    markSelection();
}

void JobPlot::markSelection() {
    constexpr std::size_t kMostMarks = 40;
    if (!data_) {
        return;
    }
    PlotData plot = data_->plot;
    for (std::size_t series = 0; series < plot.series.size(); ++series) {
        const std::vector<JobId>& jobs = data_->jobs[series];
        if (jobs.size() != plot.series[series].points.size()) {
            continue;
        }
        for (std::size_t point = 0; point < jobs.size() && plot.marks.size() < kMostMarks;
             ++point) {
            const JobId job = jobs[point];
            if (!workspace_.selection.contains(job) || (point > 0 && jobs[point - 1] == job)) {
                continue;
            }
            // A job that is a stretch of a line is marked in the middle.
            const std::vector<QPointF>& points = plot.series[series].points;
            const bool stretch = point + 1 < jobs.size() && jobs[point + 1] == job;
            const QPointF at = stretch ? (points[point] + points[point + 1]) / 2 : points[point];
            if (std::ranges::find(plot.marks, at, &PlotMark::at) == plot.marks.end()) {
                plot.marks.push_back({at, shortened(data_->instance.jobName(job))});
            }
        }
    }
    setData(std::move(plot));
}

void selectJobs(Workspace& workspace, std::vector<JobId> jobs) {
    std::erase_if(jobs, [&](JobId job) { return job >= workspace.document.spec().jobs.size(); });
    workspace.selection.setJobs(std::move(jobs));
}

} // namespace tempora::ui
