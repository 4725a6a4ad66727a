#pragma once

#include "core/model/instance.h"

#include <cstdint>
#include <vector>

namespace tempora {

/// Why a step cannot run where it was put.
enum class Fault : std::uint8_t {
    None,
    NegativeTime,
    UndefinedTime,
    Overflow,
    NeverFits,
    MissedWindow,
    GroupSize,
};

/// Everything about a machine's past that its future depends on. Assigning to an existing state
/// allocates nothing.
struct MachineState {
    Time now = 0;
    /// When the open group began; 0 for the first.
    Time origin = 0;
    /// Q, for the open group.
    double cumulative = 0;
    /// The summed actual times of the open group.
    Time groupWork = 0;
    /// The product of the earlier multipliers that all jobs share.
    double multiplier = 1;
    const Effect* effect = nullptr;
    int groupJobs = 0;
    int finishedGroups = 0;
    /// Empty for most instances. Else, as far as needed: F1…, n1…, the open group's wear for each
    /// activity whose rate depends on the job, and the uses of each whose multiplier does.
    std::vector<double> memory;

    bool operator==(const MachineState&) const = default;
};

struct Placement {
    Time start = 0;
    Time end = 0;
    /// The actual time: less than end − start where downtime pauses a job.
    Time work = 0;
    Fault fault = Fault::None;

    explicit operator bool() const { return fault == Fault::None; }
};

/// Times one machine's steps, one after the other. It knows effects, downtime, windows and
/// `jobs_before`; counts, capacity, order and precedence are the caller's (see Evaluator).
/// After a fault the state is meaningless.
class MachineTimer {
public:
    /// The instance must outlive the timer.
    MachineTimer(const Instance& instance, MachineId machine);

    [[nodiscard]] MachineState initial(Time start) const;
    void reset(MachineState& state, Time start) const;

    /// The job's actual time if it came next and began at `start`; may be negative or NaN.
    [[nodiscard]] Time actualTime(const MachineState& state, JobId job, Time start) const;
    /// Where the job would run next. `ready` covers its release and its predecessors.
    [[nodiscard]] Placement tryJob(const MachineState& state, JobId job, Time ready) const;
    Placement runJob(MachineState& state, JobId job, Time ready) const;
    /// Also checks `overdueRecurring`, since the activity closes a group.
    Placement runActivity(MachineState& state, ActivityId activity) const;
    /// A recurring activity that could no longer follow the open group, else kNone.
    /// It must be kNone at the end of every machine's sequence, an empty one included.
    [[nodiscard]] ActivityId overdueRecurring(const MachineState& state) const;

    [[nodiscard]] History history(const MachineState& state) const;

private:
    /// Unless it is plain that the job takes no less time from a later start.
    [[nodiscard]] bool mayShorten(const MachineState& state, JobId job) const;
    [[nodiscard]] Placement tryActivity(const MachineState& state, ActivityId activity) const;
    [[nodiscard]] Time wear(const MachineState& state, ActivityId activity) const;

    const Instance* instance_;
    const Machine* machine_;
    MachineId id_;
    int historyDepth_ = 0;
    std::vector<ActivityId> jobRates_;
    std::vector<ActivityId> jobMultipliers_;
    std::vector<ActivityId> recurring_;
};

} // namespace tempora
