#include "core/model/building/effect_builder.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <algorithm>

namespace tempora {
namespace {

bool isAlways(const Formula& formula, double value) {
    return formula.isConstant() && formula.evaluate(0) == value;
}

} // namespace

EffectBuilder::EffectBuilder(const InstanceSpec& spec, Resolver& resolver)
    : jobCount_(spec.jobs.size()), hasActivities_(!spec.activities.empty()), resolver_(resolver) {}

const Effect* EffectBuilder::build(const EffectSpec& spec, MachineId machine,
                                   const std::string& place) {
    if (const auto found = shared_.find(&spec); found != shared_.end()) {
        return found->second;
    }
    resolver_.useMachine(machine);
    Effect& effect = effects_.emplace_back();
    if (spec.position) {
        effect.position = position(*spec.position, place + ".position");
        fillCache(effect.position);
    }
    if (spec.added) {
        effect.added = curve(*spec.added, Curve::Form::Added, "t", place + ".added");
    }
    if (spec.scaled) {
        effect.scaled = curve(*spec.scaled, Curve::Form::Scaling, "t", place + ".scaled");
    }
    if (spec.cumulative) {
        effect.cumulative =
            curve(*spec.cumulative, Curve::Form::Scaling, "Q", place + ".cumulative");
        const JobValues of = resolver_.value(spec.cumulative->of.value_or(Value{std::string("p")}),
                                             place + ".cumulative.of");
        effect.cumulativeOf = effect.cumulative ? of : JobValues();
    }
    if (std::ssize(spec.carry) > limits::kRememberedGroups) {
        throw InputError(place + ".carry",
                         "it may hold at most " + counted(limits::kRememberedGroups, "value"));
    }
    for (const Value& carry : spec.carry) {
        effect.carry.push_back(
            resolver_.value(carry, place + ".carry." + std::to_string(effect.carry.size())));
    }
    while (!effect.carry.empty() && (effect.carry.back().is(0) || !hasActivities_)) {
        effect.carry.pop_back();
    }
    if (spec.factor) {
        effect.factor = resolver_.value(*spec.factor, place + ".factor");
    }
    if (!resolver_.dependedOnMachine()) {
        shared_.emplace(&spec, &effect);
    }
    return &effect;
}

Position EffectBuilder::position(const PositionSpec& spec, const std::string& place) {
    Position position{.form = spec.form};
    bool neutral = true;
    switch (spec.form) {
    case PositionForm::None:
        break;
    case PositionForm::Power:
        position.parameter = resolver_.value(spec.value, place + ".power");
        neutral = position.parameter.is(0);
        break;
    case PositionForm::Exponential:
        position.parameter = resolver_.value(spec.value, place + ".exponential");
        neutral = position.parameter.is(1);
        break;
    case PositionForm::Table:
        position.tables = resolver_.tables(spec.value, place + ".table");
        neutral =
            position.tables.size() == 1 && std::ranges::count(position.tables[0], 1.0) == jobCount_;
        break;
    case PositionForm::Formula:
        position.formula = resolver_.formula(spec.formula, {"r"}, place + ".formula");
        neutral = isAlways(position.formula, 1);
        break;
    }
    return neutral ? Position() : position;
}

Curve EffectBuilder::curve(const CurveSpec& spec, Curve::Form form, std::string_view variable,
                           const std::string& place) {
    if (spec.of && variable != "Q") {
        throw InputError(place + ".of", "only a cumulative effect sums a column");
    }
    if (spec.formula.has_value() == spec.rate.has_value() || (spec.formula && spec.power)) {
        throw InputError(place, "give either a rate, with a power if wanted, or a formula");
    }
    const bool adds = form == Curve::Form::Added;
    Curve curve;
    if (spec.formula) {
        curve.form = Curve::Form::Formula;
        curve.formula = resolver_.formula(*spec.formula, {variable}, place + ".formula");
        return isAlways(curve.formula, adds ? 0 : 1) ? Curve() : curve;
    }
    curve.form = form;
    curve.rate = resolver_.value(*spec.rate, place + ".rate");
    if (spec.power) {
        curve.power = resolver_.value(*spec.power, place + ".power");
    }
    // 0·t^z is undefined at t = 0 for a negative z.
    const bool neutral =
        adds ? curve.rate.is(0) && curve.power.least() >= 0 : curve.rate.is(0) || curve.power.is(0);
    return neutral ? Curve() : curve;
}

/// Search asks for the same few factors millions of times, and a power is slow.
void EffectBuilder::fillCache(Position& position) {
    const int rows = position.dependsOnJob() ? jobCount_ : 1;
    const int positions = std::min(jobCount_, 20'000);
    if (!position || position.historyDepth() > 0 || 1LL * rows * positions > cacheRoom_) {
        return;
    }
    cacheRoom_ -= 1LL * rows * positions;
    for (JobId job = 0; job < rows; ++job) {
        for (int r = 1; r <= positions; ++r) {
            position.cache.push_back(position.at(job, r));
        }
    }
    position.cachedPositions = positions;
}

} // namespace tempora
