#include "core/solver/result.h"

#include <cmath>

namespace tempora {

std::optional<double> relativeGap(double value, double reference) {
    if (value == reference && std::isfinite(value)) {
        return 0.0;
    }
    const double gap = (value - reference) / std::abs(reference);
    if (!std::isfinite(gap)) {
        return std::nullopt;
    }
    return std::abs(gap) <= kTolerance ? 0 : gap;
}

} // namespace tempora
