#include "core/model/spec.h"

namespace tempora {

std::string InstanceSpec::machineName(int machine) const {
    const std::string& name = machines[machine].name;
    return name.empty() ? "M" + std::to_string(machine + 1) : name;
}

std::string InstanceSpec::activityName(int activity) const {
    const std::string& name = activities[activity].name;
    return name.empty() ? "A" + std::to_string(activity + 1) : name;
}

} // namespace tempora
