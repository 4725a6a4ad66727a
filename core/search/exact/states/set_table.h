#pragma once

#include "core/search/exact/states/relaxation.h"
#include "core/search/exact/subset_times.h"

#include <functional>

namespace tempora::exact {

/// For one machine with no activities, downtime or rejection: for every set of jobs, the earliest
/// time at which a schedule better than the best one can be through with it, and a bound on what
/// the other jobs then cost. Unlike a diagram it knows the positions and Q exactly, but takes
/// O(n·2ⁿ).
class SetTable {
public:
    static bool applies(const StateSpace& space, const Budget& budget);
    /// Roughly what filling it takes, in the units of a budget.
    static double work(const Problem& problem);

    explicit SetTable(const StateSpace& space);
    SetTable(const SetTable&) = delete;
    SetTable& operator=(const SetTable&) = delete;
    ~SetTable();

    /// Offers the order that ends first. Returns a lower bound on all better schedules, which is
    /// exact for the makespan, and −∞ if the budget ends. The relaxation, if any, rules out sets.
    double findEarliest(Meter& meter, const Relaxation* relaxation);
    /// After `findEarliest`, for summed costs. False if the budget ends.
    bool findCosts(Meter& meter);
    /// After `findCosts`: the open jobs' costs, with the last end's, from the time `now`.
    [[nodiscard]] double ahead(JobSet done, Time now) const {
        const Entry& entry = entries_[done];
        const Time delay = std::min(now - entry.earliest, spread(entry.earliest));
        return entry.costThen + entry.slope * std::max(0.0, delay);
    }

private:
    class Stepper;
    /// With each step's cost and end replaced by a tangent, the least cost ahead is concave in the
    /// time. So it lies above the chord between the earliest time and a later one.
    struct Entry {
        Time earliest;
        /// Until `findCosts`, the least cost of the set itself. Then infinite if the set is of no
        /// use.
        double costThen;
        /// Of the chord.
        double slope;
    };

    [[nodiscard]] Time spread(Time earliest) const {
        return spread_ * (earliest - problem_.instance.start());
    }
    /// Visits each set after its subsets, or after its supersets.
    bool forEachSet(Meter& meter, bool upwards,
                    const std::function<void(Stepper&, JobSet)>& visit) const;
    [[nodiscard]] std::vector<JobId> earliestOrder() const;
    void chooseSpread();
    /// What the open jobs cost at least, by the relaxation.
    [[nodiscard]] double relaxedAhead(const Relaxation& relaxation, JobSet done,
                                      double cumulative) const;

    const StateSpace& space_;
    const Problem& problem_;
    SubsetSums loads_;
    std::unique_ptr<Entry[]> entries_;
    double spread_ = 0;
};

} // namespace tempora::exact
