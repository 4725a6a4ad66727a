#pragma once

#include "core/analysis/analysis.h"
#include "core/search/bounds/ranges.h"

#include <vector>

namespace tempora::bounds {

/// The states that any schedule of the instance can reach. A fact of the Analysis.
class Reach {
public:
    explicit Reach(const Analysis& analysis);

    /// No step ends later; it may be infinite.
    [[nodiscard]] Time horizon() const { return horizon_; }
    /// The last start, release, `earliest` or end of a listed downtime.
    [[nodiscard]] Time lastInterruption() const;
    /// The machine's own effect, and those that activities leave on it.
    [[nodiscard]] std::span<const Effect* const> effectsOn(MachineId machine) const {
        return machines_[machine].effects;
    }
    /// The product of the multipliers of any activities that may have run on the machine.
    [[nodiscard]] Range multiplier(MachineId machine) const {
        return machines_[machine].multiplier;
    }
    /// Holds every situation in which a job can start under this effect.
    [[nodiscard]] Situation anywhere(const Effect& effect) const;
    /// The job's actual time on the machine, wherever it runs; kNone for all jobs. Not cheap.
    [[nodiscard]] Range time(JobId job, MachineId machine) const;
    [[nodiscard]] Range duration(ActivityId activity, MachineId machine) const;

private:
    struct OnMachine {
        std::vector<const Effect*> effects;
        Range multiplier{1, 1};
    };

    [[nodiscard]] Time longestStep(JobId job) const;
    [[nodiscard]] Time longestActivity(ActivityId activity) const;
    void findHorizon();

    const Instance& instance_;
    std::vector<OnMachine> machines_;
    Time horizon_ = kInfinity;
};

} // namespace tempora::bounds
