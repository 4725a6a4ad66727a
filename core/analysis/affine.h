#pragma once

#include "core/model/effect.h"

/// The coefficients of what `isAffine` (shape.h) accepts, however it is spelt. F1, …, n1, … are 0.
namespace tempora {

/// constant + slope·x; NaN where the formula is undefined for the job.
struct Line {
    double constant = 0;
    double slope = 0;
};

Line lineOf(const Formula& formula, JobId job = 0);
/// An absent curve is the constant `absent`: 0 for `added`, 1 for `scaled` and `cumulative`.
Line lineOf(const Curve& curve, JobId job, double absent);

/// baseTime·scaled(t) + added(t), where both parts are affine or absent.
Line timeByStart(const Effect& effect, JobId job, Time baseTime);

} // namespace tempora
