#pragma once

#include "core/model/effect.h"

#include <optional>

/// Proofs about a function of one continuous variable, by composition rules and interval
/// arithmetic. "False" always means "not proved".
namespace tempora {

struct Range {
    double least = 0;
    double most = 0;
};

/// What is proved over the whole range. Nothing is set unless `defined` is.
struct Shape {
    bool defined = false;
    bool neverFalls = false;
    bool neverRises = false;
    bool convex = false;
    bool concave = false;
    /// Enclosures of the values, and of the slopes of all chords (unbounded across a jump).
    Range values;
    Range slopes;
};

/// In the formula's own variable, for one job, or with kNone for all jobs at once. The range may
/// reach to infinity. F1, …, n1, … and n range over all numbers from 0 up, unless `noHistory`.
Shape shapeOf(const Formula& formula, Range range, JobId job = kNone, bool noHistory = true);
/// For a curve that is present.
Shape shapeOf(const Curve& curve, Range range, JobId job = kNone, bool noHistory = true);

/// Whether the form alone shows it to be a + b·x for every job, on all x ≥ 0. An absent curve is.
bool isAffine(const Formula& formula);
bool isAffine(const Curve& curve);

} // namespace tempora
