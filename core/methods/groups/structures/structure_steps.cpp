#include "core/methods/groups/structures/structure_steps.h"

#include "core/base/text.h"
#include "core/methods/groups/conclusion.h"
#include "core/methods/groups/structures/backward_pass.h"
#include "core/methods/tracing.h"

#include <fmt/core.h>

namespace tempora::groups {
namespace {

std::string nameLayout(const Instance& instance, const Layout& layout) {
    std::string name;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        std::vector<ActivityId> activities;
        for (const Group group : layout) {
            if (group.machine == machine && group.opener != kNone) {
                activities.push_back(group.opener);
            }
        }
        if (!activities.empty()) {
            name += (name.empty() ? "" : "; ") + nameActivities(instance, activities);
            name += instance.machineCount() > 1 ? " on " + instance.machine(machine).name : "";
        }
    }
    return name.empty() ? nameActivities(instance, {}) : name;
}

} // namespace

void traceLayouts(Trace& trace, const Analysis& analysis, std::span<const double> values,
                  std::string sentence) {
    const std::vector<Layout>& layouts = analysis.fact<Layouts>().all;
    std::vector<LabelledNumber> candidates;
    for (std::size_t layout = 0; layout < values.size(); ++layout) {
        if (values[layout] < kInfinity) {
            candidates.push_back(
                {nameLayout(analysis.instance(), layouts[layout]), values[layout]});
        }
    }
    if (candidates.size() > 1) {
        traceCandidates(trace, std::move(candidates), std::move(sentence));
    } else {
        trace.push_back({std::move(sentence)});
    }
}

void traceStructure(Trace& trace, const Analysis& analysis, const Schedule& schedule,
                    bool matched) {
    Layout layout;
    std::vector<int> sizes;
    for (MachineId machine = 0; machine < std::ssize(schedule.machines); ++machine) {
        layout.push_back({machine});
        sizes.push_back(0);
        for (const Step step : schedule.machines[machine]) {
            if (step.isJob()) {
                ++sizes.back();
            } else {
                layout.push_back({machine, step.id()});
                sizes.push_back(0);
            }
        }
    }
    BackwardPass pass(analysis);
    pass.prepare(layout, sizes);
    std::vector<double> weights(pass.slotCount());
    JobId weighed = 0;
    const double constant = pass.weigh(weighed, weights);
    const auto weight = [&](JobId job, int seat) {
        if (job != weighed) {
            pass.weigh(weighed = job, weights);
        }
        return weights[seat];
    };
    traceSeating(trace, analysis.instance(), schedule, Seating(schedule), weight, matched,
                 fmt::format("Working backwards from the last job gives each place its weight: the "
                             "objective is {}the sum of weight times normal time.",
                             constant == 0 ? "" : formatNumber(constant) + " plus "));
}

} // namespace tempora::groups
