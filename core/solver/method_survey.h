#pragma once

#include "core/methods/method.h"

#include <string>
#include <vector>

namespace tempora {

/// What the list of methods has to offer for one instance, in the list's order.
struct MethodSurvey {
    struct NearMiss {
        const Method* method = nullptr;
        /// The one condition that fails: "needs …".
        std::string reason;
    };

    std::vector<const Method*> applying;
    std::vector<NearMiss> nearMisses;
    /// `knownComplexity`, unless a theorem solves the instance exactly and needs no table of times.
    std::string complexity;
};

MethodSurvey surveyMethods(const Analysis& analysis);

} // namespace tempora
