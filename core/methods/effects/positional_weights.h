#pragma once

#include "core/methods/method.h"

#include <span>

namespace tempora::effects {

/// What a unit of normal time at each position adds to a linear objective, when the time there is
/// (normal + rate·t)·g(r).
std::vector<double> positionalWeights(const Analysis& analysis, double rate);

/// The order with the least Σ weight·size. `sizesFollowP` says that a longer job is never smaller,
/// so that SPT or LPT is optimal whenever the weights are monotone.
Outcome byMatching(const Analysis& analysis, const Context& context,
                   std::span<const double> weights, std::span<const double> sizes,
                   bool sizesFollowP, const std::string& why);

} // namespace tempora::effects
