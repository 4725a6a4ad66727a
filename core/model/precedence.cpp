#include "core/model/precedence.h"

#include <algorithm>
#include <numeric>

namespace tempora {

Precedence::Precedence(int jobCount, std::vector<Arc> arcs)
    : jobCount_(jobCount), arcs_(std::move(arcs)) {
    if (arcs_.empty()) {
        return;
    }
    std::sort(arcs_.begin(), arcs_.end());
    arcs_.erase(std::unique(arcs_.begin(), arcs_.end()), arcs_.end());
    before_ = gather(&Arc::second, &Arc::first);
    after_ = gather(&Arc::first, &Arc::second);
}

Precedence::Lists Precedence::gather(JobId Arc::* key, JobId Arc::* value) const {
    Lists lists{std::vector<int>(jobCount_ + 1), std::vector<JobId>(arcs_.size())};
    for (const Arc& arc : arcs_) {
        ++lists.first[arc.*key];
    }
    std::partial_sum(lists.first.begin(), lists.first.end(), lists.first.begin());
    for (std::size_t i = arcs_.size(); i-- > 0;) {
        lists.jobs[--lists.first[arcs_[i].*key]] = arcs_[i].*value;
    }
    return lists;
}

std::vector<JobId> Precedence::topologicalOrder() const {
    std::vector<JobId> order;
    order.reserve(jobCount_);
    std::vector<int> waiting(jobCount_);
    for (JobId job = 0; job < jobCount_; ++job) {
        waiting[job] = static_cast<int>(predecessors(job).size());
        if (waiting[job] == 0) {
            order.push_back(job);
        }
    }
    for (std::size_t next = 0; next < order.size(); ++next) {
        for (const JobId successor : successors(order[next])) {
            if (--waiting[successor] == 0) {
                order.push_back(successor);
            }
        }
    }
    return order;
}

std::vector<JobId> Precedence::findCycle() const {
    if (empty()) {
        return {};
    }
    std::vector<bool> stuck(jobCount_, true);
    for (const JobId job : topologicalOrder()) {
        stuck[job] = false;
    }
    auto job = static_cast<JobId>(std::find(stuck.begin(), stuck.end(), true) - stuck.begin());
    if (job == jobCount_) {
        return {};
    }
    // Every stuck job has a stuck predecessor, so walking back must come round.
    std::vector<JobId> walk;
    std::vector<bool> visited(jobCount_);
    while (!visited[job]) {
        visited[job] = true;
        walk.push_back(job);
        job = *std::ranges::find_if(predecessors(job), [&](JobId other) { return stuck[other]; });
    }
    walk.erase(walk.begin(), std::ranges::find(walk, job));
    std::reverse(walk.begin() + 1, walk.end());
    return walk;
}

} // namespace tempora
