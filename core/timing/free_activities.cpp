#include "core/timing/free_activities.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora {

std::vector<ActivityId> freeActivities(const Instance& instance, const Schedule& schedule) {
    std::vector<ActivityId> activities;
    for (const Sequence& sequence : schedule.machines) {
        for (auto step = sequence.rbegin(); step != sequence.rend() && step->isActivity(); ++step) {
            if (instance.activity(step->id()).use == Use::Required) {
                activities.push_back(step->id());
            }
        }
    }
    std::ranges::sort(activities);
    activities.erase(std::unique(activities.begin(), activities.end()), activities.end());
    return activities;
}

std::string describeFreeActivities(const Instance& instance,
                                   std::span<const ActivityId> activities) {
    if (activities.empty()) {
        return {};
    }
    std::vector<std::string> names;
    names.reserve(activities.size());
    for (const ActivityId activity : activities) {
        names.push_back(instance.activityName(activity));
    }
    const bool one = names.size() == 1;
    return fmt::format(
        "{} {} required, but no job follows {}, so {} nothing. If that is not meant, "
        "require {} before the last job.",
        listed(names), one ? "is" : "are", one ? "it" : "them", one ? "it costs" : "they cost",
        one ? "it" : "them");
}

} // namespace tempora
