#include "core/analysis/affine.h"

namespace tempora {

Line lineOf(const Formula& formula, JobId job) {
    // So far out the constant is absorbed, and a power of two divides exactly: 3 + 0.1*t gives 0.1.
    constexpr double kFar = 0x1p200;
    const double constant = formula.evaluate(0, job);
    return {constant, (formula.evaluate(kFar, job) - constant) / kFar};
}

Line lineOf(const Curve& curve, JobId job, double absent) {
    switch (curve.form) {
    case Curve::Form::Added:
        return curve.power[job] == 0 ? Line{curve.rate[job], 0} : Line{0, curve.rate[job]};
    case Curve::Form::Scaling:
        return {1, curve.power[job] == 0 ? 0 : curve.rate[job]};
    case Curve::Form::Formula:
        return lineOf(curve.formula, job);
    case Curve::Form::None:
        break;
    }
    return {absent, 0};
}

Line timeByStart(const Effect& effect, JobId job, Time baseTime) {
    const Line scaled = lineOf(effect.scaled, job, 1);
    const Line added = lineOf(effect.added, job, 0);
    return {baseTime * scaled.constant + added.constant, baseTime * scaled.slope + added.slope};
}

} // namespace tempora
