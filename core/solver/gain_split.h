#pragma once

#include "core/solver/comparison.h"

#include <optional>
#include <string>

namespace tempora {

/// SPT and LPT use no optional activity, so the best schedule gains over them in two ways. The best
/// value without such activities parts the two.
struct GainSplit {
    double withoutMaintenance = 0;
    /// Whether `withoutMaintenance` is proved to be the least.
    bool proved = false;
    /// `withoutMaintenance` minus the best value; the same against either rule.
    double maintenance = 0;
    /// The rule's value minus `withoutMaintenance`; nothing if the rule finds no schedule.
    std::optional<double> orderOverSpt;
    std::optional<double> orderOverLpt;
};

/// Solves the instance once more, within the options' time limit, unless the best schedule uses no
/// optional activity. Nothing if there is no such activity, or no schedule was found without them.
std::optional<GainSplit> splitGain(const Comparison& comparison, const Options& options = {});

/// One or two sentences; empty if nothing is gained at all.
std::string describeGain(const GainSplit& split);

} // namespace tempora
