#include "core/methods/papers/job_times.h"

#include "core/engines/sorting.h"
#include "core/timing/position_rows.h"

namespace tempora::papers {

std::vector<Time> normalTimes(const Instance& instance, MachineId machine) {
    const Machine& used = instance.machine(machine);
    return tabulate(instance.jobCount(),
                    [&](JobId job) { return used.baseTime(job) * used.effect->factor[job]; });
}

std::optional<CostMatrix> timesByPosition(const Instance& instance, const Deadline& deadline) {
    const int n = instance.jobCount();
    PositionRows rows(instance.machine(0).effect->position, n);
    const std::vector<Time> normal = normalTimes(instance);
    CostMatrix times(n, n);
    for (JobId job = 0; job < n; ++job) {
        if (deadline.reached()) {
            return std::nullopt;
        }
        const std::span<const double> factors = rows.of(job);
        for (int r = 0; r < n; ++r) {
            const Time time = normal[job] * factors[r];
            times(r, job) = time >= -kTolerance ? time : kInfinity;
        }
    }
    return times;
}

CommonFactors::CommonFactors(const Analysis& analysis)
    : factors(analysis.instance().jobCount(), 1.0) {
    const Position& position = analysis.instance().machine(0).effect->position;
    for (int r = 0; position && usable && r < std::ssize(factors); ++r) {
        factors[r] = position.at(0, r + 1);
        usable = factors[r] >= 0 && factors[r] < kInfinity;
    }
}

} // namespace tempora::papers
