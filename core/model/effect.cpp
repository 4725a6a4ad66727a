#include "core/model/effect.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <cmath>

namespace tempora {
namespace {

double raise(double base, double power) {
    if (power == 1) {
        return base;
    }
    if (power == 2) {
        return base * base;
    }
    return base == 0 && power < 0 ? kUndefined : std::pow(base, power);
}

} // namespace

double Position::at(JobId job, int r, const History& history) const {
    if (r <= cachedPositions) {
        const bool shared = std::ssize(cache) == cachedPositions;
        return cache[(shared ? 0 : job * cachedPositions) + r - 1];
    }
    switch (form) {
    case PositionForm::None:
        break;
    case PositionForm::Power:
        return raise(r, parameter[job]);
    case PositionForm::Exponential:
        return raise(parameter[job], r - 1);
    case PositionForm::Table: {
        const std::span<const double> table = tables[tables.size() == 1 ? 0 : job];
        return r <= std::ssize(table) ? table[r - 1] : kUndefined;
    }
    case PositionForm::Formula:
        return formula.evaluate(r, job, history);
    }
    return 1;
}

bool Position::dependsOnJob() const {
    return !parameter.isConstant() || tables.size() > 1 || formula.dependsOnJob();
}

bool Position::operator==(const Position& other) const {
    return form == other.form && parameter == other.parameter && formula == other.formula &&
           std::ranges::equal(tables, other.tables, std::ranges::equal);
}

double Curve::at(JobId job, double x, const History& history) const {
    switch (form) {
    case Form::Added:
        return rate[job] * raise(x, power[job]);
    case Form::Scaling:
        return raise(1 + rate[job] * x, power[job]);
    default:
        return formula.evaluate(x, job, history);
    }
}

bool Curve::dependsOnJob() const {
    return !rate.isConstant() || !power.isConstant() || formula.dependsOnJob();
}

bool Effect::isNone() const {
    return !position && !added && !scaled && !cumulative && carry.empty() && factor.is(1);
}

bool Effect::dependsOnStart() const {
    const auto varies = [](const Curve& curve) {
        return curve.form == Curve::Form::Formula ? curve.formula.uses(Formula::Op::Variable)
                                                  : curve && !curve.power.is(0);
    };
    return varies(added) || varies(scaled);
}

int Effect::historyDepth() const {
    return std::max({position.historyDepth(), added.historyDepth(), scaled.historyDepth(),
                     cumulative.historyDepth(), static_cast<int>(carry.size())});
}

} // namespace tempora
