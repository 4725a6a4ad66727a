#pragma once

#include "core/engines/subset_sum.h"
#include "core/methods/partition/finding.h"

namespace tempora::partition {

/// The jobs whose times come closest to half of all, from below; exact at epsilon 0.
SubsetSum lighterHalf(const Analysis& analysis, const Context& context, double epsilon);

template <Accuracy accuracy>
Effort halvingEffort(const Analysis& analysis, const Options& options) {
    const auto& times = analysis.fact<Times>();
    return effortOf(subsetSumWorkload(analysis.instance().jobCount(),
                                      times.loadsUpTo(times.total / 2),
                                      epsilonOf(accuracy, options)),
                    analysis, options);
}

} // namespace tempora::partition
