#pragma once

#include "core/search/exact/states/state_space.h"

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
    /// exact for the makespan, and −∞ if the budget ends.
    double findEarliest(Meter& meter);
    /// After `findEarliest`, for summed costs. False if the budget ends.
    bool findCosts(Meter& meter);
    /// After `findCosts`: the open jobs' costs, with the last end's, from the time `now`.
    [[nodiscard]] double ahead(JobSet done, Time now) const;

private:
    class Stepper;
    /// With each step's cost and end replaced by a tangent, the least cost ahead is concave in the
    /// time. So it lies above the chord between the earliest time and a later one.
    struct Entry {
        Time earliest;
        double costThen;
        double costLater;
    };

    [[nodiscard]] Time spread(Time earliest) const {
        return spread_ * (earliest - problem_.instance.start());
    }
    /// Visits each set after its subsets, or after its supersets.
    bool forEachSet(Meter& meter, bool upwards,
                    const std::function<void(Stepper&, JobSet)>& visit) const;
    [[nodiscard]] std::vector<JobId> earliestOrder() const;
    void chooseSpread();

    const StateSpace& space_;
    const Problem& problem_;
    std::unique_ptr<Entry[]> entries_;
    double spread_ = 0;
};

} // namespace tempora::exact
