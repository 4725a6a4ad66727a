#include "core/search/exact/boxes/box_costs.h"

namespace tempora::exact {
namespace {

void lowerBy(Plane& plane, double factor, const Affine& form) {
    plane.add(factor, form.plane);
    plane.value -= std::abs(factor) * form.error;
}

} // namespace

BoxCosts::BoxCosts(const Problem& problem)
    : problem_(problem), convex_(problem.instance.objective().kind != ObjectiveKind::LateJobs &&
                                 (problem.instance.objective().kind != ObjectiveKind::Combined ||
                                  problem.instance.objective().power >= 1)),
      limit_(problem.cutoff()) {
    if (!isBottleneck()) {
        return;
    }
    finished_ = -1;
    for (JobId job = 0; job < problem.jobs; ++job) {
        const Time deadline = deadlines_.emplace_back(problem.costs.deadline(job, limit_));
        finished_ = std::isfinite(deadline) ? std::min(finished_, -deadline) : finished_;
    }
    limit_ = 0;
}

double BoxCosts::least(Step step, JobSet done, Range end) const {
    if (!step.isJob()) {
        return 0;
    }
    if (isBottleneck()) {
        return end.least >= deadlines_[step.id()] ? kInfinity : 0;
    }
    return problem_.costs.summed(step.id(), end.least) +
           (done == problem_.allJobs ? problem_.costs.peakWeight() * end.least : 0);
}

std::pair<double, double> BoxCosts::lineBelow(JobId job, Range end) const {
    const Time touch = convex_ ? middleOf(end) : end.least;
    const auto [cost, slope] = problem_.costs.tangent(job, touch);
    return {cost - slope * (touch - end.least), slope};
}

Plane BoxCosts::through(Step step, const BoxTimer::Image& image, const BoxNode& to) const {
    Plane plane{to.ahead.value};
    for (int i = 0; i < kCoordinates; ++i) {
        if (const double slope = to.ahead.slopes[i]; slope != 0) {
            lowerBy(plane, slope, image[i]);
            plane.value -= slope * middleOf(to.box[i]);
        }
    }
    if (step.isJob() && !isBottleneck()) {
        const Affine& end = image[kNow];
        const auto [cost, slope] = lineBelow(step.id(), end.range);
        const bool last = to.standing.done == problem_.allJobs;
        plane.value += cost - slope * end.range.least;
        lowerBy(plane, slope + (last ? problem_.costs.peakWeight() : 0), end);
    }
    if (!std::isfinite(plane.least())) {
        throw Unbounded{};
    }
    return plane;
}

Plane BoxCosts::orOverdue(Step step, const Affine& end, const Plane& through) const {
    if (!step.isJob() || !isBottleneck() || !std::isfinite(deadlines_[step.id()])) {
        return through;
    }
    Plane overdue{-deadlines_[step.id()]};
    lowerBy(overdue, 1, end);
    return overdue.value > through.value ? overdue : through;
}

double BoxCosts::floorThrough(Step step, const BoxTimer::Image& image, const BoxNode& to) const {
    double ahead = to.ahead.value;
    for (int i = 0; i < kCoordinates; ++i) {
        const double slope = to.ahead.slopes[i];
        ahead += slope *
                 ((slope > 0 ? image[i].range.least : image[i].range.most) - middleOf(to.box[i]));
    }
    return least(step, to.standing.done, image[kNow].range) + std::max(ahead, to.ahead.floor);
}

Plane aheadOn(const BoxNode& node, const Box& box) {
    Plane plane{node.ahead.value};
    for (int i = 0; i < kCoordinates; ++i) {
        plane.value += node.ahead.slopes[i] * (middleOf(box[i]) - middleOf(node.box[i]));
        plane.rises[i] = node.ahead.slopes[i] * radiusOf(box[i]);
    }
    return plane;
}

} // namespace tempora::exact
