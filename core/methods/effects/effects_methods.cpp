#include "core/methods/effects/effects_methods.h"

#include "core/methods/effects/rows.h"

namespace tempora {

std::vector<Method> effectMethods() {
    using namespace effects;
    // Of methods that cost the same, the one whose theorem says most comes first.
    return {positionWeights(),
            positionSensitivity(),
            positionSeriesParallel(),
            positionAssignment(),
            proportionalAnyOrder(),
            proportionalRatio(),
            proportionalSeriesParallel(),
            linearWeights(),
            rateRatio(),
            rateRatioSeriesParallel(),
            commonRateSeriesParallel(),
            pyramid(),
            addedShortestFirst(),
            addedLongestFirst(),
            scaledShortestFirst(),
            scaledLongestFirst(),
            cumulativeAnyOrder(),
            cumulativeRatio(),
            cumulativeSquare(),
            cumulativeShortestFirst(),
            cumulativeLongestFirst()};
}

} // namespace tempora
