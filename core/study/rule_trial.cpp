#include "core/study/rule_trial.h"

#include "core/base/text.h"
#include "core/model/input_error.h"

namespace tempora::study {

const Method& methodNamed(const std::string& id, const std::string& place) {
    if (const Method* method = findMethod(id)) {
        return *method;
    }
    std::vector<std::string> ids;
    for (const Method& method : allMethods()) {
        ids.emplace_back(method.id);
    }
    throw InputError(place, "there is no method " + inQuotes(id) + "." + didYouMean(id, ids));
}

std::string shownName(std::string_view id) {
    return std::string(id == "spt" ? "SPT" : id == "lpt" ? "LPT" : id);
}

} // namespace tempora::study
