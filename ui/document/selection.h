#pragma once

#include "core/model/ids.h"

#include <QObject>

#include <vector>

namespace tempora::ui {

/// What is marked in all views at once.
class Selection : public QObject {
    Q_OBJECT

public:
    /// The place of the best schedule in `Comparison::entries`.
    static constexpr int kBestChart = 2;

    /// Ascending. They are rows of the document, so a stale comparison may lack some.
    [[nodiscard]] const std::vector<JobId>& jobs() const { return jobs_; }
    [[nodiscard]] bool contains(JobId job) const;
    void setJobs(std::vector<JobId> jobs);

    /// The chart in focus, as a place in `Comparison::entries`. The workspace keeps it in range.
    [[nodiscard]] int chart() const { return chart_; }
    void setChart(int chart);

signals:
    void jobsChanged();
    void chartChanged();

private:
    std::vector<JobId> jobs_;
    int chart_ = kBestChart;
};

} // namespace tempora::ui
