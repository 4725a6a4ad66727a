#pragma once

#include "core/search/exact/problem.h"

namespace tempora::exact {

/// A step added at the end of a machine's sequence; in a flow shop, of the only one.
struct Move {
    Step step;
    MachineId machine = 0;
};

/// A schedule that grows and shrinks by one step at a time. Steps are added in the order of their
/// starts, so each feasible schedule arises from at least one series of moves, and seldom from
/// more. A job that is added rejects those of its predecessors that have not run.
class PartialSchedule {
public:
    explicit PartialSchedule(const Problem& problem);

    /// The moves that counts, capacities, precedence and symmetry permit.
    void listMoves(std::vector<Move>& moves) const;
    /// False, and nothing changes, if the step cannot run there or belongs earlier in the series.
    bool push(Move move);
    void pop();

    /// Whether all open jobs may be rejected, and no activity is owed or waits for a job.
    [[nodiscard]] bool mayEnd() const;
    /// The cost with all open jobs rejected.
    [[nodiscard]] double endValue() const;
    [[nodiscard]] Schedule schedule() const;

    [[nodiscard]] int depth() const { return depth_; }
    /// The move at a depth from 1 to `depth()`.
    [[nodiscard]] Move moveAt(int depth) const { return levels_[depth].move; }
    [[nodiscard]] bool isOpen(JobId job) const { return decidedAt_[job] == 0; }
    /// kNotRun for a job that is open or rejected.
    [[nodiscard]] Time end(JobId job) const { return ends_[job]; }
    /// No further job starts on the machine before this.
    [[nodiscard]] Time freeAt(MachineId machine) const {
        return std::max(states_[machine].now, levels_[depth_].start);
    }
    [[nodiscard]] bool isFull(MachineId machine) const {
        return lines_[machine].jobs >= problem_.instance.machine(machine).capacity;
    }
    [[nodiscard]] Tally tally() const { return levels_[depth_].tally; }
    [[nodiscard]] int uses(ActivityId activity) const { return uses_[activity]; }

private:
    /// What the rules on counts and order need to know of one machine.
    struct Line {
        int steps = 0;
        int jobs = 0;
        ActivityId lastActivity = kNone;
        bool owesJob = false;
    };
    /// A move, its result, and what is needed to take it back.
    struct Level {
        Move move;
        Time start = 0;
        Tally tally;
        Line lineBefore;
        std::vector<MachineState> statesBefore;
    };

    [[nodiscard]] bool isReady(JobId job) const;
    [[nodiscard]] bool mayRun(ActivityId activity, MachineId machine) const;
    [[nodiscard]] bool followsInOrder(Move move, Time start) const;
    bool time(Level& level, Time& end);
    void restoreStates(Level& level);

    const Problem& problem_;
    int depth_ = 0;
    std::vector<Level> levels_;
    std::vector<MachineState> states_;
    std::vector<Line> lines_;
    /// The depth at which the job was run or rejected; 0 while it is open.
    std::vector<int> decidedAt_;
    std::vector<Time> ends_;
    std::vector<int> uses_;
    /// By activity, then by machine.
    std::vector<int> usesOn_;
};

} // namespace tempora::exact
