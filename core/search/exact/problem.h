#pragma once

#include "core/search/bounds/granularity.h"
#include "core/search/bounds/job_costs.h"
#include "core/search/bounds/reach.h"
#include "core/search/exact/budget.h"
#include "core/search/exact/job_set.h"
#include "core/search/incumbent.h"
#include "core/timing/machine_timer.h"

#include <cstdint>
#include <vector>

namespace tempora::exact {

using bounds::Tally;

/// The ways of pruning. Tests switch them off, to hold the search against itself.
struct Pruning {
    bool bounds = true;
    bool dominance = true;
    bool symmetry = true;
    /// The engines for particular kinds of instance; without them, only the tree is searched.
    bool specialists = true;
};

/// What a search did, for its explanation.
struct Counts {
    /// Partial schedules that were extended.
    std::int64_t extended = 0;
    /// Those dropped because a bound showed that they cannot beat the best schedule.
    std::int64_t bounded = 0;
    /// Those dropped because another is at least as good, whatever follows.
    std::int64_t dominated = 0;

    Counts& operator+=(const Counts& other) {
        extended += other.extended;
        bounded += other.bounded;
        dominated += other.dominated;
        return *this;
    }
};

/// An instance made ready for exact search: what all engines and their threads share.
struct Problem {
    /// Both must outlive it.
    Problem(const Analysis& analysed, Incumbent& best, Pruning allowed = {});

    /// A partial schedule whose bound reaches this cannot lead to a better schedule.
    [[nodiscard]] double cutoff() const { return granularity.cutoff(incumbent.value()); }
    /// No less than 0, and no more than the job's actual time anywhere on the machine.
    [[nodiscard]] Time leastTime(JobId job, MachineId machine) const {
        return leastTimes[job * machines + machine];
    }
    void raiseBound(double bound) const;
    /// Whether the job may come next on one machine, given the jobs that have yet to be decided.
    [[nodiscard]] bool isReady(JobId job, JobSet open) const {
        return (predecessors[job] & open & mandatory) == 0 &&
               (twinJob[job] == kNone || !holds(open, twinJob[job]));
    }
    [[nodiscard]] double rejectionOf(JobSet set) const;

    const Analysis& analysis;
    const Instance& instance;
    const bounds::Reach& reach;
    const bounds::JobCosts& costs;
    const bounds::Granularity& granularity;
    Incumbent& incumbent;
    Pruning pruning;
    int jobs = 0;
    int machines = 0;
    /// False where a free start changes the actual times or the waits, so that a partial schedule
    /// has no times of its own.
    bool timed = true;
    std::vector<MachineTimer> timers;
    std::vector<Time> leastTimes;
    /// The nearest earlier job that differs in nothing, which may as well go first; else kNone.
    std::vector<JobId> twinJob;
    /// The first of the jobs that differ in nothing from this one.
    std::vector<JobId> jobClass;
    std::vector<MachineId> twinMachine;
    // The sets are filled only if the jobs fit into one.
    JobSet allJobs = 0;
    JobSet mandatory = 0;
    std::vector<JobSet> predecessors;
};

} // namespace tempora::exact
