#pragma once

#include "core/analysis/analysis.h"

#include <optional>
#include <string>
#include <string_view>

/// The parts of `knownComplexity` (hardness.h).
namespace tempora::hardness {

/// A hard problem that an instance's kind contains.
struct HardProblem {
    std::string_view notation;
    /// Completes "… is".
    std::string_view hardness;
    /// The instance is of this very kind if it has no other features.
    Features features;
};

std::optional<HardProblem> hardProblemIn(const Analysis& analysis);

/// What the sources leave unsolved, for an instance of exactly that kind; else empty.
std::string_view openQuestion(const Analysis& analysis);

/// Whether the objective is ΣwC with weights that differ.
inline bool isWeighted(const Analysis& analysis) {
    const std::optional<JobValues> weights = analysis.completionWeights();
    return weights && !weights->isConstant();
}

/// Whether a curve is linear at a rate that differs by job.
inline bool hasOwnRates(const Curve& curve) {
    return curve && curve.form != Curve::Form::Formula && curve.power.is(1) &&
           !curve.rate.isConstant();
}

} // namespace tempora::hardness
