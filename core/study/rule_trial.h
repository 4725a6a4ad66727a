#pragma once

#include "core/solver/method_list.h"
#include "core/solver/solver.h"

namespace tempora::study {

/// SPT, LPT and the best schedule of one instance.
struct RuleTrial {
    RuleTrial(const Instance& instance, const Options& options) {
        const Solver solver(instance, options);
        spt = solver.by(*findMethod("spt"), options);
        lpt = solver.by(*findMethod("lpt"), options);
        best = solver.best(options);
    }

    /// Whether that result has the value of a proved optimum.
    [[nodiscard]] bool reaches(const Result& rule) const {
        return best.status == Status::Optimal && !exceeds(rule.value(), best.value());
    }

    Result spt;
    Result lpt;
    Result best;
};

/// "SPT" and "LPT" for those two; else the id itself.
std::string shownName(std::string_view id);

} // namespace tempora::study
