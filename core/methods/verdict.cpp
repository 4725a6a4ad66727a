#include "core/methods/verdict.h"

namespace tempora {

Verdict::Verdict(const Analysis& analysis, Features accepted) {
    for (int i = 0; i < kFeatureCount; ++i) {
        const auto feature = static_cast<Feature>(i);
        if (analysis.has(feature) && !accepted.has(feature)) {
            need(false, absenceOf(feature));
        }
    }
}

Verdict& Verdict::need(bool holds, std::string_view what) {
    if (!holds && failures_++ == 0) {
        reason_ = "needs ";
        reason_ += what;
    }
    return *this;
}

Verdict& Verdict::needCommon(const Instance& instance, const JobValues& values,
                             std::string_view what) {
    if (values.isConstant()) {
        return *this;
    }
    return need(false, "the same " + std::string(what) + " for all jobs; " +
                           instance.jobName(values.oddOneOut()) + "'s differs");
}

} // namespace tempora
