#pragma once

#include "core/search/exact/problem.h"

namespace tempora::exact {

/// For weighted tardiness on one plain machine: the jobs of a set among which some best order of
/// the set has its last.
class LastJobs {
public:
    /// It does nothing unless it is `needed`.
    LastJobs(const Problem& problem, bool needed) : due_(problem.instance.due()) {
        const Instance& instance = problem.instance;
        const Machine& machine = instance.machine(0);
        const auto order = [&](JobId job) {
            return std::tuple(machine.p[job], -instance.weight()[job], due_[job], job);
        };
        // Swapping a job with a later one that is no longer, no lighter and no less urgent costs
        // nothing (Rinnooy Kan, Lageweg and Lenstra, 1975). The order rules out cycles.
        for (JobId job = 0; needed && job < problem.jobs; ++job) {
            followers_.push_back(0);
            for (JobId other = 0; other < problem.jobs; ++other) {
                const Time soonest = instance.start() + machine.baseTime(other);
                if (order(job) < order(other) &&
                    instance.weight()[job] >= instance.weight()[other] &&
                    due_[job] <= std::max(due_[other], soonest)) {
                    followers_.back() |= only(other);
                }
            }
        }
    }

    /// `end` is when the set's last job ends.
    [[nodiscard]] JobSet among(JobSet jobs, Time end) const {
        JobSet last = 0;
        for (const JobId job : JobsOf(jobs)) {
            // A job that is on time even there may as well go last (Elmaghraby, 1968).
            if (due_[job] >= end) {
                return only(job);
            }
            last |= (followers_[job] & jobs) == 0 ? only(job) : 0;
        }
        return last;
    }

private:
    const JobValues& due_;
    std::vector<JobSet> followers_;
};

} // namespace tempora::exact
