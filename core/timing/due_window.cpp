#include "core/timing/due_window.h"

#include "core/timing/convex.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace tempora {
namespace {

using convex::Tangent;
using Points = std::span<const DuePoint>;

/// Where the slope of a cost rises, and by how much.
struct Corner {
    Time time = 0;
    double rise = 0;
};

/// The least y that minimises slope·y + Σ α·(y − x)⁺ over `early` + Σ β·(x − shift − y)⁺ over
/// `late`; it may be infinite. Each list is all points or none. Halving at the median finds it in
/// linear time.
Time weightedMedian(Points early, Points late, Time shift, double slope) {
    constexpr std::ptrdiff_t kFewCorners = 16;
    const bool paired = shift == 0 && !early.empty() && !late.empty();
    thread_local std::vector<Corner> corners;
    corners.clear();
    for (const DuePoint& point : late) {
        slope -= point.tardiness;
        corners.push_back({point.time - shift, point.tardiness + (paired ? point.earliness : 0)});
    }
    if (slope >= 0) {
        return -kInfinity;
    }
    for (const DuePoint& point : paired ? Points() : early) {
        corners.push_back({point.time, point.earliness});
    }
    auto first = corners.begin();
    auto end = corners.end();
    while (end - first > kFewCorners) {
        const auto middle = first + (end - first) / 2;
        std::ranges::nth_element(first, middle, end, {}, &Corner::time);
        const double there =
            std::accumulate(first, middle, slope,
                            [](double sum, const Corner& corner) { return sum + corner.rise; });
        if (there < 0) {
            first = middle;
            slope = there;
        } else {
            end = middle;
        }
    }
    std::ranges::sort(first, end, {}, &Corner::time);
    for (; first != end && slope < 0; ++first) {
        slope += first->rise;
    }
    // With late terms the slope ends at 0 or above, whatever rounding says.
    return slope < 0 && late.empty() && end == corners.end() ? kInfinity : first[-1].time;
}

DueWindow bestForSum(const DueAssignment& due, Points points) {
    const auto n = static_cast<double>(points.size());
    if (!due.size) {
        // The opening and the closing are independent, unless they would cross.
        const Time closing = std::max(0.0, weightedMedian({}, points, 0, n * due.width));
        const Time opening =
            due.from ? *due.from
                     : std::max(0.0, weightedMedian(points, {}, 0, n * (due.position - due.width)));
        if (due.from || opening <= closing) {
            return {opening, std::max(0.0, closing - opening)};
        }
    }
    const Time size = due.size.value_or(0);
    return {std::max(0.0, weightedMedian(points, points, size, n * due.position)), size};
}

/// For `max` and `peak`: the windows under which no single penalty is above a level z.
class LevelSets {
public:
    LevelSets(const DueAssignment& due, Points points)
        : due_(due), points_(points), peak_(due.aggregate == Aggregate::Peak) {}

    [[nodiscard]] DueWindow best() const {
        double level = leastLevel();
        if (!peak_) {
            double noneLate = level;
            for (const DuePoint& point : points_) {
                noneLate = std::max(noneLate, point.tardiness * point.time);
            }
            level = convex::minimise(level, noneLate, [&](double z) {
                const auto [from, size] = window(z);
                return Tangent{z, 1} + from * due_.position + size * due_.width;
            });
        }
        const auto [from, size] = window(level);
        return {from.value, size.value};
    }

private:
    [[nodiscard]] Tangent latestOpening(double z) const {
        if (due_.from) {
            return {*due_.from, 0};
        }
        Tangent opening = affordable(z, due_.position);
        for (const DuePoint& point : points_) {
            if (point.earliness > 0) {
                opening = lower(opening, {point.time + z / point.earliness, 1 / point.earliness});
            }
        }
        return opening;
    }

    [[nodiscard]] Tangent earliestClosing(double z) const {
        Tangent closing;
        for (const DuePoint& point : points_) {
            if (point.tardiness > 0) {
                closing = higher(closing, {point.time - z / point.tardiness, -1 / point.tardiness});
            }
        }
        return closing;
    }

    /// Under `peak`, the opening and the size are penalties like any other.
    [[nodiscard]] Tangent affordable(double z, double unitCost) const {
        return peak_ && unitCost > 0 ? Tangent{z / unitCost, 1 / unitCost} : Tangent{kInfinity, 0};
    }

    [[nodiscard]] double leastLevel() const {
        const Time opening = due_.from.value_or(0);
        double z =
            peak_ ? std::max(due_.position * opening, due_.width * due_.size.value_or(0)) : 0;
        for (const DuePoint& point : points_) {
            z = std::max(z, point.earliness * (opening - point.time));
        }
        // The room is concave and rises with z, so Newton's steps reach its root from below.
        for (int round = 0; round < 200; ++round) {
            const Tangent size = due_.size ? Tangent{*due_.size, 0} : affordable(z, due_.width);
            const Tangent room = latestOpening(z) + size - earliestClosing(z);
            const double next = z - room.value / room.slope;
            if (!(room.value < 0 && room.slope > 0 && next > z * (1 + 1e-15))) {
                break;
            }
            z = next;
        }
        return z;
    }

    /// The cheapest opening and size at a level that can be met.
    [[nodiscard]] std::array<Tangent, 2> window(double z) const {
        const Tangent closing = earliestClosing(z);
        if (due_.size) {
            const Tangent size{*due_.size, 0};
            return {higher({}, closing - size), size};
        }
        Tangent opening{due_.from.value_or(0), 0};
        if (!due_.from && (peak_ || due_.position < due_.width)) {
            opening = lower(closing, latestOpening(z));
            opening.value = std::max(0.0, opening.value);
        }
        return {opening, higher({}, closing - opening)};
    }

    const DueAssignment& due_;
    Points points_;
    bool peak_;
};

} // namespace

DuePoint duePoint(const Instance& instance, JobId job, Time completion) {
    const DueAssignment& due = instance.objective().due;
    return {due.slack == 0 ? completion : completion - due.slack * instance.machine(0).p[job],
            due.earliness[job], due.tardiness[job]};
}

DueCost dueCost(const DueAssignment& due, std::span<const DuePoint> points, DueWindow window) {
    const bool sums = due.aggregate == Aggregate::Sum;
    const double copies = sums ? static_cast<double>(points.size()) : 1;
    DueCost cost{.position = copies * due.position * window.from,
                 .width = copies * due.width * window.size};
    for (const DuePoint& point : points) {
        const double early = point.earliness * std::max(0.0, window.from - point.time);
        const double late = point.tardiness * std::max(0.0, point.time - window.from - window.size);
        cost.earliness = sums ? cost.earliness + early : std::max(cost.earliness, early);
        cost.tardiness = sums ? cost.tardiness + late : std::max(cost.tardiness, late);
    }
    const double penalty =
        sums ? cost.earliness + cost.tardiness : std::max(cost.earliness, cost.tardiness);
    cost.total = due.aggregate == Aggregate::Peak ? std::max({penalty, cost.position, cost.width})
                                                  : penalty + cost.position + cost.width;
    return cost;
}

DueWindow bestWindow(const DueAssignment& due, Points points) {
    if ((due.from && due.size) || points.empty()) {
        return {due.from.value_or(0), due.size.value_or(0)};
    }
    if (due.aggregate == Aggregate::Sum) {
        return bestForSum(due, points);
    }
    // The points' own costs decide, since a relaxation may have lowered some.
    const auto costsAsFirst = [&](const DuePoint& point) {
        return point.earliness == points[0].earliness && point.tardiness == points[0].tardiness;
    };
    if (std::ranges::all_of(points, costsAsFirst)) {
        const auto [first, last] = std::ranges::minmax(points, {}, &DuePoint::time);
        return LevelSets(due, std::array{first, last}).best();
    }
    return LevelSets(due, points).best();
}

} // namespace tempora
