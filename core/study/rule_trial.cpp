#include "core/study/rule_trial.h"

namespace tempora::study {

std::string shownName(std::string_view id) {
    return std::string(id == "spt" ? "SPT" : id == "lpt" ? "LPT" : id);
}

} // namespace tempora::study
