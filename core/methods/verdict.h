#pragma once

#include "core/analysis/analysis.h"

#include <string>
#include <string_view>

namespace tempora {

/// Whether a method applies, and if not, the first condition that fails. Chain the cheap checks, so
/// that all are counted and a near miss can be told from a far one; then return early if any
/// failed, before the checks that presume them.
class Verdict {
public:
    /// The white list: each feature of the instance that is not `accepted` fails.
    Verdict(const Analysis& analysis, Features accepted);
    /// For methods that take any instance.
    static Verdict always() { return {}; }

    /// `what` completes "needs …": "the makespan as objective".
    Verdict& need(bool holds, std::string_view what);
    /// "needs the same `what` for all jobs; J3's differs".
    Verdict& needCommon(const Instance& instance, const JobValues& values, std::string_view what);

    explicit operator bool() const { return failures_ == 0; }
    [[nodiscard]] bool isNearMiss() const { return failures_ == 1; }
    /// "needs …"; empty if the method applies.
    [[nodiscard]] const std::string& reason() const { return reason_; }

private:
    Verdict() = default;

    int failures_ = 0;
    std::string reason_;
};

} // namespace tempora
