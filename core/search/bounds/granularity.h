#pragma once

#include "core/analysis/analysis.h"

namespace tempora::bounds {

/// The steps in which times and values come, where the data are whole numbers or short decimals.
/// A fact of the Analysis.
class Granularity {
public:
    explicit Granularity(const Analysis& analysis);

    /// Every start and end is a multiple of this; 0 if nothing is known.
    [[nodiscard]] Time timeUnit() const { return timeUnit_; }
    /// The least possible time that is no earlier, for a lower bound.
    [[nodiscard]] Time roundTime(Time time) const { return roundUp(time, timeUnit_); }
    /// The least possible value of the objective that is no lower.
    [[nodiscard]] double roundValue(double bound) const { return roundUp(bound, valueUnit_); }
    /// Whatever is truly better than `value` lies below this.
    [[nodiscard]] double cutoff(double value) const;

    static double roundUp(double number, double unit);

private:
    Time timeUnit_ = 0;
    double valueUnit_ = 0;
};

} // namespace tempora::bounds
