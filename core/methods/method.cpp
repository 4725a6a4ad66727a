#include "core/methods/method.h"

#include <array>

namespace tempora {

Outcome Outcome::optimal(Schedule schedule, std::string explanation) {
    return {.status = Status::Optimal,
            .schedule = std::move(schedule),
            .explanation = std::move(explanation)};
}

Outcome Outcome::approximate(Schedule schedule, double ratio, std::optional<double> bound,
                             std::string explanation) {
    return {Status::Approximate, std::move(schedule), ratio, bound, std::move(explanation)};
}

Outcome Outcome::feasible(Schedule schedule, std::string explanation) {
    return {.status = Status::Feasible,
            .schedule = std::move(schedule),
            .explanation = std::move(explanation)};
}

Outcome Outcome::infeasible(std::string explanation) {
    return {.status = Status::Infeasible, .explanation = std::move(explanation)};
}

Outcome Outcome::unknown(std::string explanation) {
    return {.status = Status::Unknown, .explanation = std::move(explanation)};
}

Effort sortingEffort(const Analysis& analysis, const Options& /*options*/) {
    const double jobs = analysis.instance().jobCount();
    return {1e-7 * jobs, 100 * jobs};
}

std::string_view nameOf(Status status) {
    static constexpr std::array kNames = {"optimal", "approximate", "feasible", "infeasible",
                                          "unknown"};
    return kNames[static_cast<std::size_t>(status)];
}

std::string_view nameOf(Guarantee guarantee) {
    static constexpr std::array kNames = {"exact", "pseudo-polynomial", "FPTAS", "ratio",
                                          "heuristic"};
    return kNames[static_cast<std::size_t>(guarantee)];
}

} // namespace tempora
