#pragma once

#include "core/analysis/analysis.h"

/// The makespan on one machine whose wear only grows within a group. A slot's weight then does not
/// depend on any group's size: slots count from a group's front under positional wear, and from its
/// rear under wear by time (Strusevich and Rustogi, 2017, (16.10) and (17.11)).
namespace tempora::groups {

/// What holds of the effects and activities on the one machine.
struct Wear {
    explicit Wear(const Analysis& analysis);

    /// Each activity lasts η + ζ·(its group's length) with η, ζ ≥ 0, and has a positive multiplier.
    bool plainActivities = true;
    /// Each effect has a positive factor, and either position factors that never fall or an added
    /// time a·t with a ≥ 0.
    bool rising = true;
    /// No effect, multiplier or ζ depends on the job.
    bool jobFree = true;
    /// Each activity leaves the machine as new.
    bool restoring = true;
    bool constantDurations = true;
    bool multipliers = false;
    /// Any subset of the activities can come before the last job.
    bool freeChoice = true;
    /// If the activities can be put in an order in which none is shorter or leaves a better machine
    /// than the one before it, that order; else empty.
    std::vector<ActivityId> ranking;

    /// Whether the makespan depends only on which activities are chosen.
    [[nodiscard]] bool orderIsImmaterial() const {
        return restoring || (constantDurations && !multipliers);
    }
};

} // namespace tempora::groups
