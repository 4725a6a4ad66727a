#include "core/timing/free_start.h"

#include "core/timing/convex.h"
#include "core/timing/due_window.h"
#include "core/timing/machine_timer.h"

#include <algorithm>

namespace tempora {
namespace {

using convex::Tangent;

bool isAffineInTime(const Curve& curve) {
    return curve.form == Curve::Form::Formula ? curve.formula.isWrittenAsLine()
                                              : curve.power.is(1) || curve.power.is(0);
}

/// From this start on, every job is late.
Time latestUsefulStart(const Instance& instance) {
    const DueAssignment& due = instance.objective().due;
    return std::max(instance.start(), due.from.value_or(0) + due.size.value_or(0) +
                                          due.slack * instance.machine(0).p.most());
}

Tangent at(const Tangent& line, Time start) {
    return {line.value + line.slope * start, line.slope};
}

/// The cost, but for the terms that the start does not move.
Tangent penaltyAt(const Instance& instance, const Sequence& jobs, std::span<const Tangent> ends,
                  Time start) {
    const DueAssignment& due = instance.objective().due;
    Tangent total;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        const DuePoint point = duePoint(instance, jobs[i].id(), at(ends[i], start).value);
        const Tangent sinceOpening{point.time - *due.from, ends[i].slope};
        const Tangent penalty = higher(higher({}, sinceOpening * -point.earliness),
                                       (sinceOpening - Tangent{*due.size, 0}) * point.tardiness);
        total = due.aggregate == Aggregate::Sum ? total + penalty : higher(total, penalty);
    }
    return total;
}

} // namespace

bool freeStartIsExact(const Instance& instance) {
    const Machine& machine = instance.machine(0);
    return instance.machineCount() == 1 && instance.activityCount() == 0 && !machine.downtime &&
           instance.release().most() <= instance.start() && isAffineInTime(machine.effect->added) &&
           isAffineInTime(machine.effect->scaled);
}

std::optional<Time> exactBestStart(const Instance& instance, const Sequence& jobs) {
    // Each job's actual time and its end are affine in the start: (value at 0, slope).
    thread_local std::vector<Tangent> works;
    thread_local std::vector<Tangent> ends;
    works.clear();
    ends.clear();
    const MachineTimer timer(instance, 0);
    MachineState state = timer.initial(0);
    const Time reach = latestUsefulStart(instance);
    const Time probe = std::max(reach, 1.0);
    Tangent now{0, 1};
    Time low = instance.start();
    Time high = reach;
    for (const Step step : jobs) {
        const Time atZero = timer.actualTime(state, step.id(), 0);
        const double rate = (timer.actualTime(state, step.id(), probe) - atZero) / probe;
        const Tangent work = works.emplace_back(Tangent{atZero, 0} + now * rate);
        now = ends.emplace_back(now + work);
        state.cumulative += state.effect->cumulativeOf[step.id()];
        ++state.groupJobs;
        if (work.slope > 0 && at(work, low).value < -kTolerance / 2) {
            low = -work.value / work.slope;
        }
        if (now.slope < 0) {
            // A later start ends earlier, until some time turns negative.
            high = kInfinity;
        }
    }
    high = std::max(low, high);
    for (const Tangent& work : works) {
        if (work.slope < 0 && at(work, high).value < -kTolerance / 2) {
            high = -work.value / work.slope;
        }
    }
    if (exceeds(low, high) || !std::isfinite(now.value + now.slope + high)) {
        return std::nullopt;
    }
    return convex::minimise(low, high,
                            [&](Time start) { return penaltyAt(instance, jobs, ends, start); });
}

Time sampledBestStart(const Instance& instance, const std::function<double(Time)>& valueAt) {
    constexpr int kSamples = 12;
    constexpr int kHalvings = 32;
    const Time low = instance.start();
    const Time high = latestUsefulStart(instance);
    Time best = low;
    double least = valueAt(low);
    const auto consider = [&](Time start) {
        const double value = start > low && start <= high ? valueAt(start) : kInfinity;
        if (value < least) {
            least = value;
            best = start;
        }
    };
    Time stride = (high - low) / kSamples;
    for (int i = 1; i <= kSamples; ++i) {
        consider(low + i * stride);
    }
    for (int i = 0; i < kHalvings && least < kInfinity; ++i) {
        stride /= 2;
        const Time centre = best;
        consider(centre - stride);
        consider(centre + stride);
    }
    return best;
}

} // namespace tempora
