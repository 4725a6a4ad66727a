#include "core/methods/groups/structures/one_modifier.h"

#include "core/engines/sorting.h"
#include "core/methods/groups/conclusion.h"
#include "core/methods/groups/structures/backward_pass.h"
#include "core/methods/groups/structures/structure_steps.h"

#include <fmt/core.h>

namespace tempora::groups {

bool hasOneModifier(const Analysis& analysis) {
    const Instance& instance = analysis.instance();
    if (!analysis.features().within(kModifiers) || !analysis.isTotalCompletion() ||
        instance.activityCount() != 1 || instance.activity(0).count != 1 ||
        !instance.activityOn(0, 0).allowed) {
        return false;
    }
    const auto& linearity = analysis.fact<Linearity>();
    return linearity.jobFree && linearity.monotone;
}

Outcome placeOneModifier(const Analysis& analysis, const Context& context) {
    const Instance& instance = analysis.instance();
    const Machine& machine = instance.machine(0);
    const ActivityOnMachine& activity = instance.activityOn(0, 0);
    const Duration& duration = activity.duration;
    const double before = machine.effect->factor[0];
    const double after = activity.effect->factor[0] * activity.multiplier[0];
    const double rate = duration.rate[0] + (duration.carry.empty() ? 0 : duration.carry.front());
    const int n = instance.jobCount();
    const std::vector<double> times = tabulate(n, [&](JobId job) { return machine.baseTime(job); });
    const std::vector<JobId> order = risingOrder(times);

    // The jobs from the k-th on add tail[k] to ΣC at a factor of 1.
    std::vector<double> tail(n + 1);
    for (int k = n - 1; k >= 0; --k) {
        tail[k] = tail[k + 1] + times[order[k]] * (n - k);
    }
    int split = n;
    double least = before * tail[0];
    double head = 0;
    Time load = 0;
    for (int k = 0; k < n && after < before; ++k) {
        const double cost =
            before * head + (n - k) * (duration.constant + rate * before * load) + after * tail[k];
        if (cost < least) {
            least = cost;
            split = k;
        }
        head += times[order[k]] * (n - k);
        load += times[order[k]];
    }
    Schedule schedule = Schedule::inOrder(order);
    if (split < n || instance.activity(0).use == Use::Required) {
        Sequence& sequence = schedule.machines.front();
        sequence.insert(sequence.begin() + split, Step::activity(0));
    }
    if (context.trace != nullptr) {
        traceStructure(*context.trace, analysis, schedule, true);
    }
    const std::string explanation = fmt::format(
        "{} changes all later jobs alike, so they run shortest first wherever it goes. That leaves "
        "{} places to compare for it. {}",
        instance.activityName(0), n + 1, describeGroups(instance, schedule));
    const double value = analysis.completionCost()->total * (least + n * instance.start());
    return conclude(instance, std::move(schedule), value, true, explanation);
}

} // namespace tempora::groups
