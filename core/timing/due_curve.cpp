#include "core/timing/due_curve.h"

#include "core/timing/pricing.h"

#include <algorithm>

namespace tempora {
namespace {

constexpr int kSteps = 160;

/// Even steps to a little past `reach`; with few jobs, also where each starts or stops to cost.
std::vector<Time> samples(std::span<const DuePoint> jobs, DueWindow window, DueVariable variable,
                          Time reach) {
    std::vector<Time> corners;
    for (const DuePoint& job : jobs) {
        if (variable == DueVariable::From) {
            corners.push_back(job.time);
            corners.push_back(job.time - window.size);
        } else {
            corners.push_back(job.time - window.from);
        }
    }
    std::erase_if(corners, [](Time corner) { return corner < 0; });
    for (const Time corner : corners) {
        reach = std::max(reach, corner);
    }
    if (jobs.size() > kSteps) {
        corners.clear();
    }
    for (int step = 0; step <= kSteps; ++step) {
        corners.push_back((reach > 0 ? 1.1 * reach : 1) * step / kSteps);
    }
    return corners;
}

} // namespace

DueCurve dueCurve(const Instance& instance, const Timetable& timetable, DueVariable variable,
                  const Deadline& deadline) {
    std::vector<DuePoint> jobs;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (timetable.completion[job] != kNotRun) {
            jobs.push_back(duePoint(instance, job, timetable.completion[job]));
        }
    }
    const DueWindow window = *timetable.due;
    const auto moving = variable == DueVariable::From ? &DueWindow::from : &DueWindow::size;
    DueAssignment due = instance.objective().due;
    due.from = variable == DueVariable::From ? std::nullopt : std::optional(window.from);
    due.size = variable == DueVariable::Size ? std::nullopt : std::optional(window.size);
    const auto pointAt = [&](Time at) {
        DueWindow moved = window;
        moved.*moving = at;
        return DueCurve::Point{at, dueCost(due, jobs, moved)};
    };

    DueCurve curve{.current = pointAt(window.*moving)};
    const DueCurve::Point best = pointAt(bestWindow(due, jobs).*moving);
    const bool cheaper = best.cost.total < (1 - kTolerance) * curve.current.cost.total;
    curve.least = cheaper ? best : curve.current;

    std::vector<Time> places =
        samples(jobs, window, variable, std::max(curve.current.at, curve.least.at));
    places.insert(places.end(), {curve.current.at, curve.least.at});
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    for (const Time at : places) {
        if (deadline.reached()) {
            break;
        }
        curve.points.push_back(pointAt(at));
    }
    return curve;
}

} // namespace tempora
