#include "ui/document/selection.h"

#include <algorithm>

namespace tempora::ui {

bool Selection::contains(JobId job) const {
    return std::ranges::binary_search(jobs_, job);
}

void Selection::setJobs(std::vector<JobId> jobs) {
    if (!std::ranges::is_sorted(jobs)) {
        std::ranges::sort(jobs);
    }
    jobs.erase(std::unique(jobs.begin(), jobs.end()), jobs.end());
    if (jobs != jobs_) {
        jobs_ = std::move(jobs);
        emit jobsChanged();
    }
}

void Selection::setChart(int chart) {
    if (chart != chart_) {
        chart_ = chart;
        emit chartChanged();
    }
}

} // namespace tempora::ui
