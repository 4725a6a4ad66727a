#pragma once

#include "core/timing/evaluator.h"
#include "core/timing/machine_timer.h"

#include <optional>
#include <span>
#include <vector>

namespace tempora::local {

struct Item {
    Step step;
    MachineId machine = 0;

    bool operator==(const Item&) const = default;
};

/// Steps in the order in which they are timed. Independent machines have a lane each; machines that
/// a flow or precedence ties together share one.
using Lane = std::vector<Item>;

/// A lane with its new contents.
struct LaneChange {
    int index = 0;
    Lane items;
};

struct Score {
    /// Steps from the first fault of each lane on: 0 if the times are feasible.
    int untimed = 0;
    double value = 0;
    /// The value plus a little that leads across the plateaus of a maximum.
    double guide = 0;
};

/// A schedule as lanes, priced incrementally: a change is timed from the last saved state before
/// it, and only until the machine is back in a state that it had before.
class Lanes {
public:
    /// The instance must outlive the lanes.
    explicit Lanes(const Instance& instance);

    void load(const Schedule& schedule);
    [[nodiscard]] Schedule schedule() const;

    [[nodiscard]] int count() const { return static_cast<int>(tracks_.size()); }
    [[nodiscard]] bool shared() const { return shared_; }
    [[nodiscard]] const Lane& lane(int index) const { return tracks_[index].items; }
    [[nodiscard]] const Score& score() const { return score_; }

    /// What the score would be. Counts, capacities and the order of activities are not checked.
    Score tryOut(std::span<const LaneChange> changes, double rejectionChange);
    void apply(std::span<const LaneChange> changes, double rejectionChange);

private:
    struct Tally {
        double sum = 0;
        double largest = -kInfinity;
        Time last = -kInfinity;
        int untimed = 0;
    };
    struct Checkpoint {
        std::vector<MachineState> states;
        Tally tally;
    };
    struct Track {
        Lane items;
        /// The state before every `stride_`-th item, as far as the first fault.
        std::vector<Checkpoint> checkpoints;
        std::size_t valid = 0;
        Tally tally;
    };

    Tally time(int index, const Lane& items, bool keep);
    bool run(const Item& item, MachineId firstMachine, Tally& tally);
    void forgetCompletions(std::span<const LaneChange> changes);
    void setCompletion(JobId job, Time completion);
    [[nodiscard]] std::size_t firstChange(int index, const Lane& items) const;
    Score scoreOf(std::span<const LaneChange> changes, double rejectionChange, bool keep);
    [[nodiscard]] Schedule scheduleWith(std::span<const LaneChange> changes) const;

    const Instance& instance_;
    bool shared_;
    bool pricedWhole_;
    bool tracksCompletions_;
    std::size_t stride_;
    std::vector<MachineTimer> timers_;
    std::optional<Evaluator> freeStartEvaluator_;
    std::vector<Track> tracks_;
    double rejection_ = 0;
    Score score_;
    /// By job: kNotRun if rejected, infinite if not yet timed.
    std::vector<Time> completion_;
    std::vector<std::pair<JobId, Time>> undo_;
    std::vector<MachineState> states_;
};

} // namespace tempora::local
