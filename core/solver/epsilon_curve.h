#pragma once

#include "core/solver/solver.h"

#include <functional>
#include <vector>

namespace tempora {

/// One run of an approximation scheme. Errors are fractions: 0.05 is 5 % above the reference.
struct EpsilonPoint {
    double epsilon = 0;
    /// The error that the theorem allows, which is epsilon itself.
    double guarantee = 0;
    /// Absent without a schedule, or against a reference of 0 that the value misses.
    std::optional<double> error;
    double value = 0;
    double seconds = 0;
    /// Whether the run proved its own result optimal.
    bool optimal = false;
};

struct EpsilonCurve {
    /// Null if no approximation scheme applies; there are no points then.
    const Method* method = nullptr;
    /// By falling epsilon. It ends early where a run would not finish in time.
    std::vector<EpsilonPoint> points;
    /// The optimum if `againstOptimum`; else the best lower bound, so that errors are overstated.
    double reference = 0;
    bool againstOptimum = false;
};

/// The approximation scheme that applies with the least effort; null if there is none.
const Method* approximationScheme(const Analysis& analysis, const Options& options = {});

/// Runs that scheme for epsilon from 1 down to 0.001, all within the options' time limit.
/// `best` is the best result known for the instance. `onPoint` sees the curve after each run.
EpsilonCurve epsilonCurve(const Solver& solver, const Result& best, const Options& options = {},
                          const std::function<void(const EpsilonCurve&)>& onPoint = {});

} // namespace tempora
