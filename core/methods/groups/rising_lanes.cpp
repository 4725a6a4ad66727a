#include "core/methods/groups/rising_lanes.h"

#include "core/engines/assignment.h"

namespace tempora::groups {

FilledLanes fillLanes(std::span<const JobId> jobs, int lanes, const LaneCost& cost,
                      const Deadline& deadline, double cutoff) {
    struct Slot {
        int lane;
        int depth;
    };
    const int n = static_cast<int>(jobs.size());
    std::vector<Slot> slots;
    slots.reserve(lanes + n);
    for (int lane = 0; lane < lanes; ++lane) {
        slots.push_back({lane, 0});
    }
    GrowingAssignment assignment(n, lanes, lanes + n);
    std::vector<double> costs;
    for (int row = 0; row < n; ++row) {
        costs.clear();
        for (const Slot slot : slots) {
            costs.push_back(cost(jobs[row], slot.lane, slot.depth));
        }
        const int filled = assignment.addRow(costs);
        if (filled == kUnassigned || assignment.current().cost > cutoff || deadline.reached()) {
            return {};
        }
        if (row + 1 < n) {
            const Slot next{slots[filled].lane, slots[filled].depth + 1};
            costs.clear();
            for (const JobId job : jobs.first(row + 1)) {
                costs.push_back(cost(job, next.lane, next.depth));
            }
            assignment.addColumn(costs);
            slots.push_back(next);
        }
    }
    FilledLanes filled{assignment.current().cost, std::vector<std::vector<JobId>>(lanes)};
    for (std::size_t column = 0; column < slots.size(); ++column) {
        if (const int row = assignment.current().rowOf[column]; row != kUnassigned) {
            filled.jobs[slots[column].lane].push_back(jobs[row]);
        }
    }
    return filled;
}

double laneSeconds(double jobs, double lanes) {
    return jobs * (jobs + lanes) * (2e-8 + 2e-10 * jobs);
}

double laneBytes(double jobs, double lanes) {
    return 8 * jobs * (jobs + lanes);
}

} // namespace tempora::groups
