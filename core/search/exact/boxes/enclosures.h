#pragma once

#include "core/model/effect.h"
#include "core/search/exact/boxes/affine.h"

/// The model's functions of one variable, in affine arithmetic.
namespace tempora::exact {

/// Not finite where the function may be undefined.
Affine formulaOf(const Formula& formula, JobId job, const Affine& x);
Affine curveOf(const Curve& curve, JobId job, const Affine& x);
/// The position's factor, by the number of jobs before this one in its group.
Strip positionStrip(const Position& position, JobId job, int least, int most);
/// The later of the two; exact from below wherever most of the box lies.
Affine noSoonerThan(const Affine& time, Time earliest);

} // namespace tempora::exact
