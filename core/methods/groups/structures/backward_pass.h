#pragma once

#include "core/methods/groups/effect_parts.h"
#include "core/methods/groups/structures/layouts.h"

/// Once a structure is fixed, the objective is a constant plus Σ weight·p over its slots.
/// Going backwards over each machine, the pass keeps what a unit of time in each group costs the
/// steps that follow. That gives the weights of Strusevich and Rustogi (2017), (12.3), (18.17),
/// (18.21) and (20.20), in O(n + K²).
namespace tempora::groups {

/// What the pass must know of the effects and durations on all machines.
struct Linearity {
    explicit Linearity(const Analysis& analysis);

    /// Each `added` is a·t with one a for all jobs.
    bool commonRates = true;
    /// No position formula uses F1, ….
    bool positionsIgnoreLengths = true;
    /// Each duration is affine in t, F1, ….
    bool affineDurations = true;
    /// No effect, multiplier or duration depends on the job.
    bool jobFree = true;
    /// Some effect has `added` or `carry`, so that a job's time passes into the times of later
    /// ones.
    bool feedsForward = false;
    /// Nothing is negative or depends on n, n1, …, so a further job never lowers a weight.
    bool monotone = true;
};

/// For one thread.
class BackwardPass {
public:
    explicit BackwardPass(const Analysis& analysis);

    /// Fixes the structure. The layout must outlive the calls to `weigh`.
    void prepare(const Layout& layout, std::span<const int> sizes);
    [[nodiscard]] int slotCount() const { return slots_; }
    /// Writes this job's weight in each slot, group after group, and returns the constant.
    /// The constant is NaN if the structure is undefined, and a weight if only this job's time is.
    double weigh(JobId job, std::span<double> weights);

private:
    struct Stage {
        const Effect* effect = nullptr;
        PositionTables::Table* positions = nullptr;
        const ActivityOnMachine* opener = nullptr;
        const ActivityOnMachine* closer = nullptr;
        double rate = 0;
        double speed = 1;
        int size = 0;
        int firstSlot = 0;
        /// The machine's first stage.
        int origin = 0;
        /// The closer lasts constant + Σ carry[v]·Fv + clockRate·t, and then its rate by job.
        double constant = 0;
        double clockRate = 0;
        std::vector<double> carry;
        /// `factor` times the multipliers so far, for the job at hand.
        double scale = 1;
        /// What a unit of the group's length costs the later steps.
        double later = 0;
    };

    void linearise(Stage& stage);
    /// The formula's slope in the leaves that `isVariable` picks; `values_` must hold its nodes.
    template <class Picker> double slope(const Formula& formula, Picker isVariable);
    /// Returns the summed cost of a unit of time in each slot of the stage.
    double weighGroup(const Stage& stage, JobId job, int following, double* weights) const;

    const Instance& instance_;
    CompletionCost cost_;
    bool jobFree_;
    PositionTables tables_;
    std::vector<Stage> stages_;
    int slots_ = 0;
    /// n1, n2, … on the machine at hand.
    std::vector<double> counts_;
    std::vector<double> values_;
    std::vector<double> slopes_;
};

} // namespace tempora::groups
