#pragma once

#include "core/search/exact/states/ordering.h"
#include "core/search/exact/states/phases.h"

#include <cmath>

namespace tempora::exact {

/// The discrete part of a state.
struct Mark {
    std::uint16_t phase = 0;
    /// 0 where nothing depends on it.
    std::uint16_t groupJobs = 0;

    bool operator==(const Mark&) const = default;
};

/// Sums in another order differ by rounding alone, far below the model's tolerance.
inline bool atMost(double a, double b) {
    return a <= b || a <= b + 1e-14 * std::abs(b);
}

/// The states of one machine, or of all machines of a flow shop, each as a mark and a point: a few
/// numbers in which less is better, or which must be equal.
class StateSpace {
public:
    /// A thread's scratch space.
    struct Cursor {
        std::vector<MachineState> from;
        std::vector<MachineState> to;
        Mark mark;
        Time first = 0;
    };

    /// The problem must outlive it.
    StateSpace(const Problem& problem, MachineId machine);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] MachineId machine() const { return machine_; }
    /// Of the first machine.
    [[nodiscard]] const Ordering& ordering() const { return orderings_[0]; }
    [[nodiscard]] const Phase& phase(Mark mark) const { return phases_[mark.phase]; }
    /// Whether states can be listed at all.
    [[nodiscard]] bool isListable() const { return !phases_.empty(); }
    /// Whether different orders of the same jobs often lead to comparable states.
    [[nodiscard]] bool merges() const;
    /// Whether the least of each number, over several states, is a state that outdoes them all.
    [[nodiscard]] bool relaxes() const;
    /// Plain weighted tardiness is built from the last job to the first, because its cost lies at
    /// the end. The point is then the time at which the open jobs are done.
    [[nodiscard]] bool isMirrored() const { return mirrored_; }

    /// The numbers in a point.
    [[nodiscard]] int width() const { return static_cast<int>(axes_.size()); }
    /// Those of them that tell states apart best.
    [[nodiscard]] std::span<const int> mainAxes() const { return mainAxes_; }
    [[nodiscard]] std::vector<double> initial() const;
    /// When a machine of the route is free.
    [[nodiscard]] Time now(const double* point, int stage = 0) const {
        return ordering().clock == Ordering::Clock::OriginAndAge ? point[0] + point[1]
                                                                 : point[stage];
    }

    /// The state of one machine with no activities after this many jobs; the point has room for
    /// two.
    Mark describe(int jobs, Time now, double cumulative, double* point) const;
    void load(Cursor& cursor, Mark mark, const double* point) const;
    /// Runs a step from the state that was loaded. Returns its end, or NaN if it cannot run.
    Time run(Cursor& cursor, Step step, Mark& mark, double* point) const;
    /// Whether the machine's sequence may end in the state that was loaded.
    [[nodiscard]] bool mayEnd(const Cursor& cursor) const;
    /// Pulls a merged point back into the range that true states keep to.
    void confine(double* point) const;

    /// Of all that comparable states share.
    [[nodiscard]] std::uint64_t hash(Mark mark, const double* point) const;
    /// For equal marks: whether `a` is at least as good as `b`, in the numbers from `first` on.
    [[nodiscard]] bool covers(const double* a, const double* b, int first = 0) const {
        const bool young = hasYouth_ && (isYoung(a) || isYoung(b));
        for (int i = first; i < width(); ++i) {
            if (!atMost(a[i], b[i]) || (mustMatch(i, young) && !atMost(b[i], a[i]))) {
                return false;
            }
        }
        return true;
    }
    /// Whether some machine has yet to reach the age or the time from which its states are ordered.
    [[nodiscard]] bool isYoung(const double* point) const;

private:
    enum class Part : std::uint8_t { Now, Origin, Age, Cumulative, Work, Memory, Exposed };
    struct Axis {
        Part part = Part::Now;
        int stage = 0;
        int slot = 0;
        double sign = 1;
        bool ordered = false;
        /// Whether it only bears on activities, and so on nothing in a closed phase.
        bool forActivities = false;
        double least = -kInfinity;
    };

    [[nodiscard]] bool mustMatch(int axis, bool young) const {
        return !axes_[axis].ordered ||
               (young && (axis > 0 || phases_.size() == 1 || ordering().waitsUntil > 0));
    }
    void addClockAxes();
    void addMemoryAxes();
    /// Whether the age of a group that some later activity opens can matter.
    [[nodiscard]] bool opensAgeingGroup(const Phase& phase) const;
    void store(const std::vector<MachineState>& states, const Phase& phase, double* point) const;

    const Problem& problem_;
    MachineId machine_;
    std::vector<Ordering> orderings_;
    std::vector<Phase> phases_;
    std::vector<MachineState> fresh_;
    std::vector<Axis> axes_;
    std::vector<int> mainAxes_;
    bool mirrored_ = false;
    bool hasYouth_ = false;
    bool countMatters_ = false;
};

} // namespace tempora::exact
