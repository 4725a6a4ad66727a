#include "core/search/bounds/granularity.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace tempora::bounds {
namespace {

/// Well above the rounding errors of a bound, and well below the model's tolerance.
constexpr double kRelativeNoise = 1e-11;
constexpr double kUnitNoise = 1e-6;

/// The greatest common divisor of numbers with at most four decimals.
class Divisor {
public:
    void add(double number) {
        if (!exists_ || number == kInfinity) {
            return;
        }
        const double scaled = std::abs(number) * kScale;
        if (!(scaled < 1e15)) {
            exists_ = false;
            return;
        }
        const auto whole = static_cast<std::int64_t>(std::nearbyint(scaled));
        exists_ = std::abs(scaled - static_cast<double>(whole)) <= 1e-15 * scaled;
        if (divisor_ == 0 || whole % divisor_ != 0) {
            divisor_ = std::gcd(divisor_, whole);
        }
    }
    void add(const JobValues& values, int jobs, double divisor = 1) {
        for (JobId job = 0; exists_ && job < (values.isConstant() ? 1 : jobs); ++job) {
            add(values[job] / divisor);
        }
    }
    /// For a term whose own unit may be unknown.
    void addUnit(double unit) {
        exists_ = exists_ && unit > 0;
        add(unit);
    }
    [[nodiscard]] double unit() const {
        return exists_ ? static_cast<double>(divisor_) / kScale : 0;
    }

private:
    static constexpr double kScale = 1e4;

    std::int64_t divisor_ = 0;
    bool exists_ = true;
};

double unitOf(const JobValues& values, int jobs) {
    Divisor divisor;
    divisor.add(values, jobs);
    return divisor.unit();
}

Time timeUnitOf(const Analysis& analysis) {
    using enum Feature;
    const Instance& instance = analysis.instance();
    const int jobs = instance.jobCount();
    if (!analysis.features().within({ParallelMachines, FlowShop, Speeds, UnrelatedTimes, Capacity,
                                     Downtime, Release, Precedence, Rejection, Activities,
                                     ActivityWindow, RecurringActivity, ActivityPlacementRule}) ||
        (analysis.has(Speeds) && 1.0 * jobs * instance.machineCount() > 2e7)) {
        return 0;
    }
    Divisor divisor;
    divisor.add(instance.start());
    divisor.add(instance.release(), jobs);
    for (MachineId id = 0; id < instance.machineCount(); ++id) {
        const Machine& machine = instance.machine(id);
        if (id == 0 || analysis.has(Speeds) || analysis.has(UnrelatedTimes)) {
            divisor.add(machine.p, jobs, machine.speed);
        }
        divisor.add(machine.downtime.work);
        divisor.add(machine.downtime.rest);
        for (const Period& period : machine.downtime.periods) {
            divisor.add(period.from);
            divisor.add(period.to);
        }
        for (ActivityId activity = 0; activity < instance.activityCount(); ++activity) {
            const ActivityOnMachine& on = instance.activityOn(activity, id);
            if (on.allowed) {
                divisor.add(on.duration.isConstant() ? on.duration.constant : kUndefined);
                divisor.add(instance.activity(activity).earliest);
            }
        }
    }
    return divisor.unit();
}

/// Of the objective without rejection.
double costUnitOf(const Instance& instance, Time timeUnit) {
    const Objective& objective = instance.objective();
    const int jobs = instance.jobCount();
    Divisor times;
    times.addUnit(timeUnit);
    Divisor rates;
    switch (objective.kind) {
    case ObjectiveKind::Makespan:
    case ObjectiveKind::TotalCompletion:
        return timeUnit;
    case ObjectiveKind::WeightedCompletion:
        return timeUnit * unitOf(instance.weight(), jobs);
    case ObjectiveKind::Combined:
        rates.add(objective.makespan);
        rates.add(objective.total);
        return objective.power == 1 ? timeUnit * rates.unit() : 0;
    case ObjectiveKind::MaxLateness:
        times.add(instance.due(), jobs);
        return times.unit();
    case ObjectiveKind::WeightedTardiness:
        times.add(instance.due(), jobs);
        return times.unit() * unitOf(instance.weight(), jobs);
    case ObjectiveKind::LateJobs:
        return unitOf(instance.weight(), jobs);
    default:
        return 0;
    }
}

} // namespace

Granularity::Granularity(const Analysis& analysis) : timeUnit_(timeUnitOf(analysis)) {
    const Instance& instance = analysis.instance();
    valueUnit_ = costUnitOf(instance, timeUnit_);
    if (analysis.has(Feature::Rejection)) {
        Divisor divisor;
        divisor.addUnit(valueUnit_);
        divisor.add(instance.rejectionCost(), instance.jobCount());
        valueUnit_ = divisor.unit();
    }
}

double Granularity::roundUp(double number, double unit) {
    if (unit == 0 || !std::isfinite(number)) {
        return number;
    }
    const double units = number / unit;
    const double whole = std::ceil(units - kUnitNoise - kRelativeNoise * std::abs(units));
    // Adding 0 turns −0 into 0.
    return whole * unit + 0.0;
}

double Granularity::cutoff(double value) const {
    if (value == kInfinity) {
        return value;
    }
    const double noise = kRelativeNoise * std::abs(value);
    return value - std::max(noise, valueUnit_ * (1 - kUnitNoise) - noise);
}

} // namespace tempora::bounds
