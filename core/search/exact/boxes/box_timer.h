#pragma once

#include "core/search/exact/boxes/box_downtime.h"
#include "core/search/exact/problem.h"
#include "core/search/exact/states/phases.h"

#include <optional>

namespace tempora::exact {

/// A step, for those states from which it ends in one span between downtimes. Keeping the spans
/// apart keeps the jumps between them out of the boxes.
struct BoxStep {
    /// The last stands for that many or more.
    static constexpr int kMostCrossed = 2;

    Step step;
    /// The downtimes that it passes.
    std::uint8_t crossed = 0;
    /// Whether the recurring activity runs just before the job. As a step of its own, it would put
    /// the same set of jobs at many depths.
    bool renews = false;
};

/// The discrete part of a state.
struct Standing {
    JobSet done = 0;
    std::uint16_t phase = 0;
    /// The sum of `crossed` so far.
    std::uint16_t span = 0;
};

/// What MachineTimer does for one state of the only machine, for a whole box of states.
class BoxTimer {
public:
    /// The state after a step, in terms of the state before. Its time is the step's end.
    using Image = std::array<Affine, kCoordinates>;

    /// A box to run steps from, with what all its jobs share.
    struct Source {
        Standing standing;
        Image state;
        /// For a job that starts at once. Each is absent if it depends on the job.
        std::optional<Affine> scaled, added, cumulative, position;
    };

    /// Only where `boxesApply`. The problem must outlive it.
    explicit BoxTimer(const Problem& problem);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] bool isFinished(Standing standing) const {
        const Phase& phase = phases_[standing.phase];
        return standing.done == problem_.allJobs && phase.paid && !phase.owesJob;
    }
    /// The steps that may come next, whatever the state.
    void forEachStep(Standing standing, const std::function<void(BoxStep)>& visit) const;
    [[nodiscard]] Standing after(Standing standing, BoxStep step) const;

    [[nodiscard]] Box initial() const;
    [[nodiscard]] Source enter(Standing standing, const Box& box) const;
    /// False if the step fails from every state in the box, or leaves no time for a required
    /// activity.
    bool run(const Source& from, BoxStep step, Image& image) const;

private:
    struct InPhase {
        /// By job: its factor and all multipliers.
        std::vector<double> factors;
        /// Into `positions_`.
        std::size_t effect = 0;
        /// Whether the age is not simply the time, and something depends on it.
        bool ages = false;
        /// The wears that some activity will yet depend on.
        std::array<bool, kMostWears> wears{};
        /// A later state cannot run its required activities.
        Time latest = kInfinity;
    };

    [[nodiscard]] InPhase describe(const Phase& phase) const;
    [[nodiscard]] Affine position(const Source& from, JobId job) const;
    [[nodiscard]] Affine work(const Source& from, JobId job, const Affine& start,
                              bool atOnce) const;
    [[nodiscard]] Affine ageAt(const Source& from, const Affine& time) const;
    /// For a duration that is no formula.
    [[nodiscard]] Affine duration(const Image& state, ActivityId id) const;
    /// Whether the recurring activity could no longer follow.
    [[nodiscard]] bool isOverdue(const Image& state, int phase) const;
    bool runJob(const Source& from, JobId job, Range spans, Image& image) const;
    bool runActivity(const Source& from, ActivityId id, Range spans, Image& image) const;

    const Problem& problem_;
    const Instance& instance_;
    const Machine& machine_;
    std::vector<Phase> phases_;
    std::vector<InPhase> inPhase_;
    /// By effect, then by job and by the least and the most jobs before it in its group.
    std::vector<std::vector<Strip>> positions_;
    /// The activities whose duration grows with wear, by coordinate.
    std::vector<ActivityId> worn_;
    /// From this age on, a job that starts later never ends earlier.
    Time settledAge_;
    bool waits_;
    bool recurs_;
    bool counts_ = false;
};

inline Box boxOf(const BoxTimer::Image& image) {
    Box box;
    std::ranges::transform(image, box.begin(), &Affine::range);
    return box;
}

} // namespace tempora::exact
