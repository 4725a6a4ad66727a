#include "core/methods/groups/slots/wear.h"

#include "core/analysis/shape.h"
#include "core/methods/groups/effect_parts.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace tempora::groups {
namespace {

/// The most factors that are worked out one by one to prove something of them.
constexpr double kMostFactorsChecked = 2e7;

/// A position past the end of a table, or past overflow, is dearer than any other.
double orInfinite(double factor) {
    return std::isnan(factor) ? kInfinity : factor;
}

bool neverFalls(const Position& position, int jobs) {
    if (!position) {
        return true;
    }
    if (position.form == PositionForm::Power || position.form == PositionForm::Exponential) {
        return position.parameter.least() >= (position.form == PositionForm::Power ? 0 : 1);
    }
    if (position.historyDepth() > 0) {
        return false;
    }
    if (position.form == PositionForm::Formula && jobs > 100) {
        const Shape shape = shapeOf(position.formula, {1, static_cast<double>(jobs)});
        if (shape.neverFalls && shape.values.least >= 0) {
            return true;
        }
    }
    const int rows = position.dependsOnJob() ? jobs : 1;
    if (static_cast<double>(rows) * jobs > kMostFactorsChecked) {
        return false;
    }
    for (JobId job = 0; job < rows; ++job) {
        double last = 0;
        for (int r = 1; r <= jobs; ++r) {
            const double factor = orInfinite(position.at(job, r));
            if (factor < last) {
                return false;
            }
            last = factor;
        }
    }
    return true;
}

/// The weight of slot r in a group of its own, for an effect that is the same for all jobs.
double weightAt(const Effect& effect, int r) {
    const double factor = effect.factor[0];
    if (effect.position) {
        return factor * orInfinite(effect.position.at(0, r));
    }
    return factor * std::pow(1 + *commonRate(effect.added) * factor, r - 1);
}

/// Whether no slot weighs more under `first` than under `second`.
bool isNoWorse(const Effect& first, const Effect& second, int jobs, double& checksLeft) {
    if (&first == &second || first == second) {
        return true;
    }
    const auto holdsAt = [&](int r) { return weightAt(first, r) <= weightAt(second, r); };
    const PositionForm form = first.position.form;
    const bool byParameter = form != PositionForm::Table && form != PositionForm::Formula;
    if (byParameter && form == second.position.form && holdsAt(1) &&
        (first.position ? first.position.parameter[0] <= second.position.parameter[0]
                        : commonRate(first.added) <= commonRate(second.added))) {
        return true;
    }
    checksLeft -= 10.0 * jobs;
    for (int r = jobs; r >= 1; --r) {
        if (checksLeft < 0 || !holdsAt(r)) {
            return false;
        }
    }
    return true;
}

std::vector<ActivityId> rank(const Instance& instance, bool restoring) {
    const int n = instance.jobCount();
    std::vector<std::pair<std::array<double, 5>, ActivityId>> keyed;
    keyed.reserve(instance.activityCount());
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const ActivityOnMachine& activity = instance.activityOn(id, 0);
        const auto weight = [&](int r) { return restoring ? 0 : weightAt(*activity.effect, r); };
        keyed.push_back({{activity.duration.constant, activity.duration.rate.least(), weight(1),
                          weight(std::min(2, n)), weight(n)},
                         id});
    }
    std::ranges::sort(keyed);
    std::vector<ActivityId> order;
    double checksLeft = kMostFactorsChecked;
    for (const auto& [key, id] : keyed) {
        const ActivityOnMachine& next = instance.activityOn(id, 0);
        const ActivityOnMachine& last = instance.activityOn(order.empty() ? id : order.back(), 0);
        const JobValues& rate = last.duration.rate;
        if (!(rate.most() <= next.duration.rate.least() || rate == next.duration.rate) ||
            !isNoWorse(*last.effect, *next.effect, n, checksLeft)) {
            return {};
        }
        order.push_back(id);
    }
    return order;
}

} // namespace

Wear::Wear(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    for (ActivityId id = 0; id < instance.activityCount(); ++id) {
        const ActivityOnMachine& activity = instance.activityOn(id, 0);
        const Duration& duration = activity.duration;
        plainActivities &= activity.allowed && duration.formula == nullptr &&
                           duration.carry.empty() && duration.constant >= 0 &&
                           duration.rate.least() >= 0 && activity.multiplier.least() > 0;
        jobFree &= activity.multiplier.isConstant() && duration.rate.isConstant();
        multipliers |= !activity.multiplier.is(1);
        restoring &= activity.multiplier.is(1) && activity.effect == instance.machine(0).effect;
        constantDurations &= duration.rate.is(0);
        freeChoice &= !instance.activitiesListed() || instance.activity(id).use != Use::Required;
    }
    for (const Effect* effect : effectsOn(instance, 0)) {
        rising = rising && effect->factor.least() > 0 && commonRate(effect->added) >= 0.0 &&
                 !(effect->added && effect->position) &&
                 neverFalls(effect->position, instance.jobCount());
        jobFree &= effect->factor.isConstant() && !effect->position.dependsOnJob();
    }
    if (plainActivities && rising && freeChoice && orderIsImmaterial() && (jobFree || restoring)) {
        ranking = rank(instance, restoring);
    }
}

} // namespace tempora::groups
