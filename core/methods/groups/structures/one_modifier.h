#pragma once

#include "core/methods/method.h"

/// 1 | RMP(1), λ, ζ | ΣC in O(n log n) (Strusevich and Rustogi, 2017, Theorem 15.3).
namespace tempora::groups {

/// Activities that only scale the times of later jobs.
inline constexpr Features kModifiers = {Feature::Activities, Feature::ActivityEffect,
                                        Feature::ActivityMultiplier, Feature::Factor};

bool hasOneModifier(const Analysis& analysis);

/// An activity that does not speed the machine up never helps. After one that does, every weight is
/// below all weights before it, so the order is SPT and running sums price each split.
Outcome placeOneModifier(const Analysis& analysis, const Context& context);

} // namespace tempora::groups
