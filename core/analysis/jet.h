#pragma once

#include "core/analysis/shape.h"

namespace tempora::interval {

/// Enclosures of a function and of its first two derivatives over a range. A kink is an unbounded
/// `bend` of one sign and a jump an unbounded `slope`, so the chain rule also yields the usual
/// composition rules, such as "the larger of two convex functions is convex".
struct Jet {
    bool defined = false;
    Range value;
    Range slope;
    Range bend;
    /// The value at the range's lower end.
    Range first;
};

struct Piece {
    Range range;
    /// Whether other pieces adjoin it, so that a kink at either end counts.
    bool adjoined = false;
};

Jet jetOf(const Formula& formula, Piece piece, JobId job, bool noHistory);
Jet jetOf(const Curve& curve, Piece piece, JobId job, bool noHistory);

} // namespace tempora::interval
