#pragma once

#include "core/search/exact/partial_schedule.h"
#include "core/timing/due_window.h"

namespace tempora::exact {

/// A lower bound on all schedules that begin with a partial one, for any instance.
/// It keeps its buffers, so each thread needs its own.
class NodeBound {
public:
    explicit NodeBound(const Problem& problem);

    /// Infinite if the partial schedule cannot be completed.
    double operator()(const PartialSchedule& partial);

private:
    [[nodiscard]] bool missesRequiredWindow(const PartialSchedule& partial) const;
    void findEarliestEnds(const PartialSchedule& partial);
    /// The earliest time by which the machines can have done this much more work.
    [[nodiscard]] Time whenDone(Time work) const;
    [[nodiscard]] double separableBound(const PartialSchedule& partial) const;
    [[nodiscard]] double loadedPeak(const PartialSchedule& partial) const;
    [[nodiscard]] double loadedSum(const PartialSchedule& partial) const;
    double dueBound(const PartialSchedule& partial);

    const Problem& problem_;
    std::vector<JobId> topological_;
    /// Each job's least time on any machine; in a flow shop, on the last.
    std::vector<Time> work_;
    /// The jobs that must run, most urgent first.
    std::vector<JobId> byUrgency_;
    /// The same, by work over the rate at which their cost grows in the end.
    std::vector<JobId> byRatio_;
    std::vector<Time> earliestEnd_;
    /// When the machines that take further jobs are free, in rising order.
    std::vector<Time> free_;
    std::vector<DuePoint> points_;
};

} // namespace tempora::exact
