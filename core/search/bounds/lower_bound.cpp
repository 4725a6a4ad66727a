#include "core/search/bounds/lower_bound.h"

namespace tempora::bounds {

double lowerBound(const Analysis& analysis, const Deadline& /*deadline*/) {
    const ObjectiveKind kind = analysis.instance().objective().kind;
    return kind == ObjectiveKind::MaxLateness || kind == ObjectiveKind::MaxCost ? -kInfinity : 0;
}

} // namespace tempora::bounds
