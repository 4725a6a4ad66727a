#include "core/search/exact/states/ordering.h"

namespace tempora::exact {
namespace {

using bounds::EffectRange;
using interval::hull;
using interval::operator*;
using interval::operator+;
using Clock = Ordering::Clock;

constexpr Range kNothing{kInfinity, -kInfinity};

/// How actual times respond to the start, from some age on.
struct Trend {
    Range slope = kNothing;
    std::vector<Range> slopes;
    /// No time is negative or undefined.
    bool positive = true;
    /// None turns negative as its job starts earlier.
    bool safeEarlier = true;
    /// Every term is multiplied by at least 0.
    bool keepsSigns = true;
};

/// What the activities on a machine ask of its state.
struct Demands {
    bool any = false;
    bool wear = false;
    bool jobWear = false;
    bool carry = false;
    /// Some duration or limit depends on the group's age.
    bool age = false;
    /// Durations are at least 0, and never fall with age or wear.
    bool monotone = true;
    bool waitChangesDuration = false;
    bool hasEarliest = false;
    bool hasLatest = false;
};

class Orderer {
public:
    Orderer(const Problem& problem, MachineId id)
        : problem_(problem), instance_(problem.instance), machine_(instance_.machine(id)), id_(id),
          effects_(problem.reach.effectsOn(id)),
          // A relaxed state may be somewhat older than any true one.
          oldest_(2 * problem.reach.horizon()) {}

    Ordering run() {
        readEffects();
        for (ActivityId id = 0; id < instance_.activityCount(); ++id) {
            if (instance_.activityOn(id, id_).allowed) {
                readActivity(instance_.activity(id), instance_.activityOn(id, id_).duration);
            }
        }
        order_.workMatters =
            demands_.any && (demands_.wear || demands_.carry || order_.formulasRemember);
        order_.countMatters = order_.countMatters || order_.formulasRemember;
        settle();
        if (demands_.any) {
            orderGroups();
        } else {
            const bool pauses = machine_.downtime && machine_.downtime.resumable;
            order_.timeOrdered = trend_.slope.least >= (pauses ? 0 : -1) && trend_.safeEarlier;
            order_.pastOrdered = order_.timeOrdered;
        }
        if (!problem_.costs.regular() || !problem_.pruning.dominance) {
            order_.timeOrdered = order_.pastOrdered = false;
        }
        order_.cumulativeSense = order_.pastOrdered && trend_.positive ? cumulativeSense() : 0;
        findGrowth();
        return std::move(order_);
    }

    /// Learning is steepest at first, so a later start often ends later from some age on.
    [[nodiscard]] Time settledAge() const {
        if (trendFrom(0).slope.least >= -1) {
            return 0;
        }
        const Time longest = machine_.p.most() / machine_.speed;
        for (Time age = longest / 256; age > 0 && age < longest * problem_.jobs / 4; age *= 1.4) {
            if (trendFrom(age).slope.least >= -1) {
                return age;
            }
        }
        return kInfinity;
    }

private:
    [[nodiscard]] bool waits() const {
        return problem_.analysis.has(Feature::Release) || machine_.downtime ||
               demands_.waitChangesDuration;
    }
    [[nodiscard]] Time lastWait() const {
        if (machine_.downtime.isPeriodic()) {
            return kInfinity;
        }
        return waits() ? problem_.reach.lastInterruption() : 0;
    }
    [[nodiscard]] bool needsAge() const { return order_.startMatters || demands_.age; }

    void readEffects() {
        for (const Effect* effect : effects_) {
            order_.startMatters = order_.startMatters || effect->dependsOnStart();
            order_.countMatters = order_.countMatters || effect->position;
            order_.formulasRemember =
                order_.formulasRemember ||
                effect->position.historyDepth() + effect->added.historyDepth() +
                        effect->scaled.historyDepth() + effect->cumulative.historyDepth() >
                    0;
            for (const JobValues& carry : effect->carry) {
                demands_.carry = true;
                demands_.monotone = demands_.monotone && carry.least() >= 0;
            }
        }
    }

    void readActivity(const Activity& rules, const Duration& duration) {
        const bool recurs = rules.use == Use::Recurring;
        bool monotone = duration.constant >= 0 && duration.rate.least() >= 0 &&
                        std::ranges::all_of(duration.carry, [](double c) { return c >= 0; });
        if (duration.formula != nullptr) {
            const Shape shape = shapeOf(*duration.formula, {0, oldest_}, kNone, false);
            const bool ages = duration.formula->uses(Formula::Op::Variable);
            monotone = shape.defined && shape.neverFalls && shape.values.least >= 0;
            demands_.age = demands_.age || ages;
            demands_.waitChangesDuration |= ages && rules.earliest > 0 && !recurs;
            order_.formulasRemember |= duration.formula->historyDepth() > 0;
            order_.countMatters |= duration.formula->uses(Formula::Op::GroupJobs);
        }
        order_.countMatters |= rules.leastJobsBefore > 0 || rules.mostJobsBefore != kUnlimited;
        order_.overdueIsFinal &= !recurs || (monotone && duration.formula == nullptr);
        demands_.any = true;
        demands_.wear |= !duration.rate.is(0) || !duration.carry.empty();
        demands_.jobWear |= !duration.rate.isConstant();
        demands_.age |= recurs;
        demands_.monotone &= monotone && !(recurs && rules.earliest > 0);
        demands_.hasEarliest |= !recurs && rules.earliest > 0;
        demands_.hasLatest |= !recurs && std::min(rules.latestStart, rules.latestEnd) < kInfinity;
    }

    [[nodiscard]] Trend trendFrom(Time age) const {
        const Range multiplier = problem_.reach.multiplier(id_);
        Trend trend{.slopes = std::vector<Range>(problem_.jobs, kNothing)};
        for (const Effect* effect : effects_) {
            bounds::Situation situation = problem_.reach.anywhere(*effect);
            situation.age = {std::max(age, situation.age.least), std::max(age, oldest_)};
            const EffectRange range(*effect, situation);
            for (JobId job = 0; job < problem_.jobs; ++job) {
                const Range base = bounds::baseTimeRange(machine_, job);
                const Range slope =
                    effect->dependsOnStart() ? range.slope(job, base) * multiplier : Range{};
                const bool positive = (range.time(job, base) * multiplier).least >= 0;
                const Range outer = bounds::rangeOf(effect->factor, job) * multiplier *
                                    bounds::positionRange(effect->position, job, 1, problem_.jobs);
                trend.slopes[job] = hull(trend.slopes[job], slope);
                trend.slope = hull(trend.slope, slope);
                trend.positive &= positive;
                trend.safeEarlier &= positive || slope.most <= 0;
                trend.keepsSigns &= outer.least >= 0;
            }
        }
        return trend;
    }

    void settle() {
        trend_ = trendFrom(0);
        if (trend_.slope.least >= -1 || (demands_.any && (waits() || demands_.carry))) {
            return;
        }
        if (const Time age = settledAge(); age < kInfinity) {
            trend_ = trendFrom(age);
            order_.settledAge = age;
        }
    }

    void orderGroups() {
        const Range slope = trend_.slope;
        const bool pauses = machine_.downtime && machine_.downtime.resumable;
        order_.timeOrdered = true;
        order_.pastOrdered = demands_.monotone && !order_.formulasRemember &&
                             (!demands_.carry || (trend_.positive && trend_.keepsSigns));
        if (!needsAge()) {
            return;
        }
        if (slope.least >= 0 && trend_.safeEarlier) {
            order_.clock = waits() ? Clock::NowAndLateOrigin : Clock::NowAndAge;
            order_.waitsUntil = order_.pastOrdered ? lastWait() : 0;
        } else if (slope.least >= -1 && slope.most <= 0 && trend_.positive && !pauses &&
                   !order_.workMatters && !demands_.age) {
            order_.clock = Clock::NowAndGreatAge;
        } else if (slope.least >= -1 && trend_.safeEarlier && !waits() && !demands_.jobWear) {
            order_.clock = Clock::OriginAndAge;
        } else {
            order_.pastOrdered = false;
        }
        if (!order_.pastOrdered) {
            // A machine that never waits can still be delayed as a whole.
            order_.clock = Clock::NowAndAge;
            order_.timeOrdered = !waits();
        }
    }

    [[nodiscard]] int cumulativeSense() const {
        bool neverFalls = trend_.keepsSigns;
        bool neverRises = trend_.keepsSigns;
        for (const Effect* effect : effects_) {
            const Range reached = problem_.reach.anywhere(*effect).cumulative;
            for (JobId job = 0; effect->cumulative && job < problem_.jobs; ++job) {
                const Shape shape = shapeOf(effect->cumulative, reached, job, false);
                const bool plain =
                    bounds::curveRange(effect->scaled, job, {0, oldest_}, 1).least >= 0;
                neverFalls &= plain && shape.neverFalls;
                neverRises &= plain && shape.neverRises;
            }
        }
        return neverFalls ? 1 : -static_cast<int>(neverRises);
    }

    void findGrowth() {
        const bool shifts = order_.timeOrdered && !machine_.downtime && !instance_.isFlowShop() &&
                            !(demands_.any && needsAge() && waits());
        order_.delayPersists = shifts && !demands_.hasEarliest;
        order_.delayIsBounded = shifts && !demands_.hasLatest &&
                                (demands_.any || !order_.startMatters || trend_.positive);
        for (const Range slope : trend_.slopes) {
            order_.growth.push_back(Range{1, 1} + (demands_.any ? Range{} : slope));
        }
    }

    const Problem& problem_;
    const Instance& instance_;
    const Machine& machine_;
    MachineId id_;
    std::span<const Effect* const> effects_;
    Time oldest_;
    Demands demands_;
    Trend trend_;
    Ordering order_;
};

} // namespace

Ordering orderingOf(const Problem& problem, MachineId machine) {
    return Orderer(problem, machine).run();
}

Time settledAgeOf(const Problem& problem, MachineId machine) {
    return Orderer(problem, machine).settledAge();
}

} // namespace tempora::exact
