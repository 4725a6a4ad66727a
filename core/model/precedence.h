#pragma once

#include "core/model/ids.h"

#include <span>
#include <utility>
#include <vector>

namespace tempora {

/// The arcs as listed, without repeats. Arcs that others imply are kept: they matter once a job
/// between them is rejected.
class Precedence {
public:
    using Arc = std::pair<JobId, JobId>;

    Precedence() = default;
    Precedence(int jobCount, std::vector<Arc> arcs);

    [[nodiscard]] bool empty() const { return arcs_.empty(); }
    /// (before, after), sorted.
    [[nodiscard]] std::span<const Arc> arcs() const { return arcs_; }
    [[nodiscard]] std::span<const JobId> predecessors(JobId job) const { return before_.of(job); }
    [[nodiscard]] std::span<const JobId> successors(JobId job) const { return after_.of(job); }
    /// Every job after its predecessors. Jobs on or behind a cycle are left out.
    [[nodiscard]] std::vector<JobId> topologicalOrder() const;
    /// The jobs of one cycle, in order; empty if there is none, as in any Instance.
    [[nodiscard]] std::vector<JobId> findCycle() const;

private:
    struct Lists {
        std::vector<int> first;
        std::vector<JobId> jobs;

        [[nodiscard]] std::span<const JobId> of(JobId job) const {
            if (first.empty()) {
                return {};
            }
            return {jobs.data() + first[job], jobs.data() + first[job + 1]};
        }
    };
    [[nodiscard]] Lists gather(JobId Arc::* key, JobId Arc::* value) const;

    int jobCount_ = 0;
    std::vector<Arc> arcs_;
    Lists before_;
    Lists after_;
};

} // namespace tempora
