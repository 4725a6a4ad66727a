#pragma once

#include "core/model/objective.h"

#include <span>
#include <vector>

namespace tempora::exact {

/// A convex set of due windows, as its corners counterclockwise. It may be a segment or a point.
using WindowRegion = std::vector<DueWindow>;

/// The windows with perFrom·from + perSize·size ≤ limit.
struct HalfPlane {
    double perFrom = 0;
    double perSize = 0;
    double limit = 0;

    [[nodiscard]] double excess(DueWindow window) const {
        return perFrom * window.from + perSize * window.size - limit;
    }
};

/// Returns whether anything is left.
bool clip(WindowRegion& region, const HalfPlane& half);

/// Up to rounding.
bool contains(std::span<const DueWindow> outer, std::span<const DueWindow> inner);

} // namespace tempora::exact
