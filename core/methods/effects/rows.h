#pragma once

#include "core/methods/method.h"

namespace tempora::effects {

// By position.
Method positionAssignment();
Method positionWeights();
Method positionSensitivity();
Method positionSeriesParallel();

// Linear in the start.
Method rateRatio();
Method rateRatioSeriesParallel();
Method linearWeights();
Method commonRateSeriesParallel();
Method pyramid();
Method proportionalAnyOrder();
Method proportionalRatio();
Method proportionalSeriesParallel();

// Curved in the start.
Method addedShortestFirst();
Method addedLongestFirst();
Method scaledShortestFirst();
Method scaledLongestFirst();

// By the work done.
Method cumulativeAnyOrder();
Method cumulativeRatio();
Method cumulativeSquare();
Method cumulativeShortestFirst();
Method cumulativeLongestFirst();

} // namespace tempora::effects
