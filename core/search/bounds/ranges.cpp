#include "core/search/bounds/ranges.h"

#include "core/analysis/jet.h"

#include <cmath>

namespace tempora::bounds {
namespace {

using interval::between;
using interval::hull;
using interval::kAll;
using interval::point;

constexpr int kMostPositionsTried = 4096;
constexpr Range kEmpty{kInfinity, -kInfinity};

void include(Range& range, double value) {
    if (!std::isnan(value)) {
        range = hull(range, point(value));
    }
}

Range valuesOf(const Shape& shape) {
    return shape.defined ? shape.values : kAll;
}

/// r^a and g^(r − 1) with g ≥ 0 are monotone in both r and the parameter.
Range cornerRange(PositionForm form, Range parameter, int first, int last) {
    Range range = kEmpty;
    for (const double value : {parameter.least, parameter.most}) {
        for (const int r : {first, last}) {
            include(range,
                    form == PositionForm::Power ? std::pow(r, value) : std::pow(value, r - 1));
        }
    }
    return range;
}

Range tableRange(const Position& position, int first, int last) {
    Range range = kEmpty;
    for (const std::span<const double> table : position.tables) {
        for (int r = first; r <= std::min(last, static_cast<int>(table.size())); ++r) {
            include(range, table[r - 1]);
        }
    }
    return range;
}

bool isMonotoneOn(const Curve& curve, JobId job, Range x) {
    switch (curve.form) {
    case Curve::Form::Added:
        return x.least >= 0;
    case Curve::Form::Scaling:
        return 1 + curve.rate[job] * x.least > 0 && 1 + curve.rate[job] * x.most > 0;
    default:
        return false;
    }
}

} // namespace

Range rangeOf(const JobValues& values, JobId job) {
    return job == kNone ? Range{values.least(), values.most()} : point(values[job]);
}

Range baseTimeRange(const Machine& machine, JobId job) {
    const Range p = rangeOf(machine.p, job);
    return {p.least / machine.speed, p.most / machine.speed};
}

Range positionRange(const Position& position, JobId job, int first, int last) {
    if (!position) {
        return point(1);
    }
    job = position.dependsOnJob() ? job : 0;
    Range range = kEmpty;
    if (job != kNone && first == last && position.historyDepth() == 0) {
        include(range, position.at(job, first));
    } else if (position.form == PositionForm::Power ||
               (position.form == PositionForm::Exponential && position.parameter.least() >= 0)) {
        range = cornerRange(position.form, rangeOf(position.parameter, job), first, last);
    } else if (position.form == PositionForm::Table && job == kNone) {
        range = tableRange(position, first, last);
    } else if (position.form == PositionForm::Formula &&
               (job == kNone || position.historyDepth() > 0 ||
                last - first > kMostPositionsTried)) {
        range = valuesOf(shapeOf(position.formula, between(first, last), job, false));
    } else if (job == kNone) {
        range = kAll;
    } else {
        for (int r = first; r <= last; ++r) {
            include(range, position.at(job, r));
        }
    }
    return range.least <= range.most ? between(range.least, range.most) : point(0);
}

Range curveRange(const Curve& curve, JobId job, Range x, double absent) {
    if (!curve) {
        return point(absent);
    }
    job = curve.dependsOnJob() ? job : 0;
    if (job == kNone || x.most == kInfinity) {
        return valuesOf(shapeOf(curve, x, job, false));
    }
    if (x.least < x.most ? !isMonotoneOn(curve, job, x) : curve.historyDepth() > 0) {
        const interval::Jet jet = interval::jetOf(curve, {x}, job, false);
        const bool monotone = jet.slope.least >= 0 || jet.slope.most <= 0;
        if (!jet.defined || !monotone || curve.historyDepth() > 0) {
            return jet.defined ? jet.value : kAll;
        }
    }
    const double first = curve.at(job, x.least);
    const double last = x.least == x.most ? first : curve.at(job, x.most);
    return std::isfinite(first - last) ? between(first, last) : kAll;
}

Range slopeRange(const Curve& curve, JobId job, Range x) {
    if (!curve) {
        return point(0);
    }
    const Shape shape = shapeOf(curve, x, job, false);
    return shape.defined ? shape.slopes : kAll;
}

Range durationRange(const Duration& duration, const Situation& situation, Range work) {
    if (duration.formula != nullptr) {
        return valuesOf(shapeOf(*duration.formula, situation.age, kNone, false));
    }
    Range length = point(duration.constant) + rangeOf(duration.rate, kNone) * work;
    for (const double carry : duration.carry) {
        length = length + point(carry) * hull(situation.finished, work);
    }
    return length;
}

EffectRange::EffectRange(const Effect& effect, const Situation& situation)
    : effect_(effect), situation_(situation) {
    if (!effect.position || !effect.position.dependsOnJob()) {
        position_ =
            positionRange(effect.position, 0, situation.firstPosition, situation.lastPosition);
    }
    const auto shared = [](const Curve& curve, Range x, double absent) {
        return curve && curve.dependsOnJob() ? std::nullopt
                                             : std::optional(curveRange(curve, 0, x, absent));
    };
    added_ = shared(effect.added, situation.age, 0);
    scaled_ = shared(effect.scaled, situation.age, 1);
    cumulative_ = shared(effect.cumulative, situation.cumulative, 1);
}

EffectRange::Terms EffectRange::terms(JobId job) const {
    const Situation& at = situation_;
    const Range outer =
        rangeOf(effect_.factor, job) *
        (position_ ? *position_
                   : positionRange(effect_.position, job, at.firstPosition, at.lastPosition));
    const Range scale =
        (scaled_ ? *scaled_ : curveRange(effect_.scaled, job, at.age, 1)) *
        (cumulative_ ? *cumulative_ : curveRange(effect_.cumulative, job, at.cumulative, 1));
    Range extra = added_ ? *added_ : curveRange(effect_.added, job, at.age, 0);
    for (const JobValues& carry : effect_.carry) {
        extra = extra + rangeOf(carry, job) * at.finished;
    }
    // A factor of 0 does not make an undefined part harmless.
    const bool unknown =
        scale.least == -kInfinity || extra.least == -kInfinity || outer.least == -kInfinity;
    return {scale * outer, unknown ? kAll : extra * outer};
}

Range EffectRange::time(JobId job, Range baseTime) const {
    const Terms parts = terms(job);
    return baseTime * parts.scale + parts.extra;
}

Range EffectRange::slope(JobId job, Range baseTime) const {
    const Situation& at = situation_;
    const Range inner = baseTime * slopeRange(effect_.scaled, job, at.age) *
                            curveRange(effect_.cumulative, job, at.cumulative, 1) +
                        slopeRange(effect_.added, job, at.age);
    return inner * rangeOf(effect_.factor, job) *
           positionRange(effect_.position, job, at.firstPosition, at.lastPosition);
}

Time endAround(const Downtime& downtime, Time start, Time length, bool resumable) {
    Time end = start + length;
    // Returns whether the step is still not placed.
    const auto meet = [&](Time down, Time up) {
        if (!exceeds(up, start)) {
            return true;
        }
        if (!exceeds(end, down)) {
            return false;
        }
        end = resumable && exceeds(down, start) ? end + (up - down) : up + length;
        return true;
    };
    if (!downtime.isPeriodic()) {
        const auto ahead = std::ranges::upper_bound(downtime.periods, start, {}, &Period::to);
        for (auto period = ahead; period != downtime.periods.end(); ++period) {
            if (!meet(period->from, period->to)) {
                break;
            }
        }
        return end;
    }
    if (end == kInfinity) {
        return end;
    }
    const Time cycle = downtime.work + downtime.rest;
    double period = std::floor(start / cycle);
    for (int met = 0; met < 3; ++met, ++period) {
        if (!meet(period * cycle + downtime.work, (period + 1) * cycle)) {
            return end;
        }
    }
    if (!resumable) {
        // The tolerance grows with the clock, so a job a hair too long may yet fit.
        return length > 1.001 * downtime.work ? kInfinity : end;
    }
    const double left = (end - period * cycle - 2 * kTolerance * end * (1 + cycle / downtime.work));
    return end + std::max(0.0, std::ceil(left / downtime.work) - 1) * downtime.rest;
}

} // namespace tempora::bounds
