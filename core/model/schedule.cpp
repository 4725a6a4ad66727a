#include "core/model/schedule.h"

#include <algorithm>

namespace tempora {
namespace {

Sequence stepsOf(std::span<const JobId> jobs) {
    Sequence steps(jobs.size());
    std::ranges::transform(jobs, steps.begin(), Step::job);
    return steps;
}

} // namespace

Schedule Schedule::inOrder(std::span<const JobId> jobs) {
    Schedule schedule;
    schedule.machines.push_back(stepsOf(jobs));
    return schedule;
}

Schedule Schedule::onMachines(std::span<const std::vector<JobId>> jobs) {
    Schedule schedule;
    for (const std::vector<JobId>& order : jobs) {
        schedule.machines.push_back(stepsOf(order));
    }
    return schedule;
}

std::vector<JobId> Schedule::jobs() const {
    std::vector<JobId> jobs;
    for (const Sequence& sequence : machines) {
        for (const Step step : sequence) {
            if (step.isJob()) {
                jobs.push_back(step.id());
            }
        }
    }
    return jobs;
}

} // namespace tempora
