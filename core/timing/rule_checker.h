#pragma once

#include "core/model/instance.h"

#include <string>
#include <vector>

namespace tempora {

/// Checks the rules that need no times: each job at most once and rejected only if it may be,
/// capacities, and the activities' machines, counts, order and `before_last_job`.
class RuleChecker {
public:
    /// The instance must outlive the checker.
    explicit RuleChecker(const Instance& instance) : instance_(instance) {}

    /// If `complete` is false, the schedule may still be growing. `why`, unless null, gets the
    /// first rule that is broken.
    bool check(const Schedule& schedule, bool complete, std::string* why);
    /// After a check that passed.
    [[nodiscard]] bool runs(JobId job) const { return runs_[job] != 0; }

private:
    bool checkMachine(const Sequence& sequence, MachineId machine, bool complete, std::string* why);
    bool checkActivity(ActivityId id, MachineId machine, ActivityId previous, std::string* why);

    struct Uses {
        int total = 0;
        int here = 0;
        MachineId machine = kNone;
    };

    const Instance& instance_;
    std::vector<char> runs_;
    std::vector<Uses> uses_;
};

} // namespace tempora
