#pragma once

#include "core/search/exact/key_index.h"
#include "core/search/exact/states/state_space.h"

namespace tempora::exact {

/// Cells over the main axes of some states' points. They lie closer where values are low.
class Grid {
public:
    /// `points` holds one after the other.
    Grid(const StateSpace& space, std::span<const double> points) : axes_(space.mainAxes()) {
        const std::size_t width = space.width();
        for (const int axis : axes_) {
            Range range{kInfinity, -kInfinity};
            double sum = 0;
            for (std::size_t at = axis; at < points.size(); at += width) {
                range = interval::hull(range, interval::point(points[at]));
                sum += points[at];
            }
            const double mean =
                sum * static_cast<double>(width) / static_cast<double>(points.size());
            const double span = range.most - range.least;
            const double knee = 3 * std::max(mean - range.least, 1e-3 * span);
            warps_.push_back(span > 0 ? Warp{range.least, knee, (span + knee) / span} : Warp{});
        }
    }

    /// Adds the point's cell to a hash. Each bit of `lowered` asks for the cell below on one axis.
    [[nodiscard]] std::uint64_t key(std::uint64_t hash, const double* point,
                                    unsigned lowered = 0) const {
        for (std::size_t i = 0; i < axes_.size(); ++i) {
            const Warp& warp = warps_[i];
            const double above = std::max(0.0, point[axes_[i]] - warp.least);
            const double place = std::min(1.0, warp.scale * above / (above + warp.knee));
            hash = mixed(hash, static_cast<int>(place * cells) - ((lowered >> i) & 1U));
        }
        return hash;
    }

    /// Along each axis.
    double cells = 1;
    /// From a cell's key to its number.
    KeyIndex index;

private:
    struct Warp {
        double least = 0;
        double knee = 1;
        double scale = 0;
    };

    std::span<const int> axes_;
    std::vector<Warp> warps_;
};

} // namespace tempora::exact
