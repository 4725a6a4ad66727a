#include "core/search/exact/due/window_region.h"

#include <algorithm>
#include <cmath>

namespace tempora::exact {

bool clip(WindowRegion& region, const HalfPlane& half) {
    if (std::ranges::all_of(region, [&](DueWindow corner) { return half.excess(corner) <= 0; })) {
        return !region.empty();
    }
    thread_local WindowRegion kept;
    kept.clear();
    const auto add = [](DueWindow corner) {
        if (kept.empty() || (corner != kept.back() && corner != kept.front())) {
            kept.push_back(corner);
        }
    };
    DueWindow previous = region.back();
    for (const DueWindow corner : region) {
        const bool inside = half.excess(corner) <= 0;
        if (inside != (half.excess(previous) <= 0)) {
            // Measured from the inner corner, both passes along a segment give the same point.
            const DueWindow in = inside ? corner : previous;
            const DueWindow out = inside ? previous : corner;
            const double share = half.excess(in) / (half.excess(in) - half.excess(out));
            add({in.from + share * (out.from - in.from), in.size + share * (out.size - in.size)});
        }
        if (inside) {
            add(corner);
        }
        previous = corner;
    }
    region.swap(kept);
    return !region.empty();
}

bool contains(std::span<const DueWindow> outer, std::span<const DueWindow> inner) {
    const auto [left, right] = std::ranges::minmax(outer, {}, &DueWindow::from);
    const auto [low, high] = std::ranges::minmax(outer, {}, &DueWindow::size);
    const double noise = 1e-14 * (std::abs(left.from) + std::abs(right.from) + high.size);
    for (const DueWindow corner : inner) {
        if (corner.from < left.from - noise || corner.from > right.from + noise ||
            corner.size < low.size - noise || corner.size > high.size + noise) {
            return false;
        }
        DueWindow previous = outer.back();
        for (const DueWindow next : outer) {
            const DueWindow edge{next.from - previous.from, next.size - previous.size};
            if (edge.from * (corner.size - previous.size) -
                    edge.size * (corner.from - previous.from) <
                -noise * (std::abs(edge.from) + std::abs(edge.size))) {
                return false;
            }
            previous = next;
        }
    }
    return true;
}

} // namespace tempora::exact
