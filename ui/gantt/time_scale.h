#pragma once

#include "core/model/ids.h"

#include <QString>

#include <vector>

namespace tempora::ui::gantt {

struct TimeRange {
    Time from = 0;
    Time to = 1;

    [[nodiscard]] Time length() const { return to - from; }
    /// The same length if `limits` allows it, moved to lie within them.
    [[nodiscard]] TimeRange within(TimeRange limits) const;
    /// `factor` times closer, with `anchor` staying in its place. Zooming in stops well before
    /// doubles could no longer tell neighbouring pixels apart.
    [[nodiscard]] TimeRange zoomed(double factor, Time anchor) const;
    [[nodiscard]] TimeRange shifted(Time by) const { return {from + by, to + by}; }
    bool operator==(const TimeRange&) const = default;
};

struct Tick {
    Time time = 0;
    QString label;
};

/// Maps the times in view to horizontal positions.
struct TimeScale {
    TimeRange range;
    double left = 0;
    double width = 1;

    [[nodiscard]] double x(Time time) const {
        return left + (time - range.from) / range.length() * width;
    }
    /// Like `x`, but never outside the view.
    [[nodiscard]] double clampedX(Time time) const;
    [[nodiscard]] Time time(double x) const {
        return range.from + (x - left) / width * range.length();
    }
    [[nodiscard]] bool shows(Time from, Time to) const {
        return to >= range.from && from <= range.to;
    }
    /// At multiples of 1, 2 or 5 times a power of ten, at least `spacing` apart.
    [[nodiscard]] std::vector<Tick> ticks(double spacing) const;
};

} // namespace tempora::ui::gantt
