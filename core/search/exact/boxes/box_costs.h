#pragma once

#include "core/search/exact/boxes/box_graph.h"

namespace tempora::exact {

/// Prices steps from boxes, for schedules better than the best one at the time that it is made.
class BoxCosts {
public:
    /// The problem must outlive it.
    explicit BoxCosts(const Problem& problem);

    /// A path's bound must stay below this.
    [[nodiscard]] double limit() const { return limit_; }
    [[nodiscard]] bool isBottleneck() const { return problem_.costs.isBottleneck(); }
    /// What lies ahead of a finished schedule.
    [[nodiscard]] double finished() const { return finished_; }
    /// The least that the step itself costs, given the jobs that are done after it.
    [[nodiscard]] double least(Step step, JobSet done, Range end) const;
    /// Lies below the step's summed cost plus the plane of the node that it leads to.
    [[nodiscard]] Plane through(Step step, const BoxTimer::Image& image, const BoxNode& to) const;
    /// For a bottleneck: how far the step ends after its deadline, if that is more than `through`.
    [[nodiscard]] Plane orOverdue(Step step, const Affine& end, const Plane& through) const;
    /// As `through`, but by interval arithmetic, which is at times the better.
    [[nodiscard]] double floorThrough(Step step, const BoxTimer::Image& image,
                                      const BoxNode& to) const;

private:
    /// Below the job's cost, as its value at `end.least` and a slope.
    [[nodiscard]] std::pair<double, double> lineBelow(JobId job, Range end) const;

    const Problem& problem_;
    bool convex_;
    double limit_;
    double finished_ = 0;
    std::vector<Time> deadlines_;
};

/// The plane of `node.ahead`, on another box.
Plane aheadOn(const BoxNode& node, const Box& box);

} // namespace tempora::exact
