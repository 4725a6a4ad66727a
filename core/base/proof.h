#pragma once

#include "core/base/numbers.h"

namespace tempora {

/// Whether a lower bound proves a value optimal. The tolerance is relative, so that an instance
/// with tiny times is held to the same standard as any other.
constexpr bool meets(double value, double bound) {
    return value <= bound + kTolerance * (value < 0 ? -value : value) + 1e-18;
}

} // namespace tempora
