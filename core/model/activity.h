#pragma once

#include "core/base/numbers.h"
#include "core/model/effect.h"
#include "core/model/ids.h"
#include "core/model/kinds.h"

#include <span>

namespace tempora {

/// What holds for an activity on every machine.
struct Activity {
    Use use = Use::Optional;
    bool beforeLastJob = false;
    /// The most uses over all machines; for a recurring one, the number of jobs.
    int count = 1;
    int perMachine = kUnlimited;
    int leastJobsBefore = 0;
    int mostJobsBefore = kUnlimited;
    Time earliest = 0;
    Time latestStart = kInfinity;
    Time latestEnd = kInfinity;

    [[nodiscard]] bool hasWindow() const {
        return earliest > 0 || latestStart < kInfinity || latestEnd < kInfinity;
    }
    /// Whether `per_machine`, `jobs_before` or `before_last_job` restricts it.
    [[nodiscard]] bool hasPlacementRule() const {
        return beforeLastJob || perMachine != kUnlimited || leastJobsBefore > 0 ||
               mostJobsBefore != kUnlimited;
    }
    bool operator==(const Activity&) const = default;
};

/// constant + Σ rate·actual over the group just ended + Σ carry[v]·Fv; or else `formula`.
struct Duration {
    Time constant = 0;
    JobValues rate;
    /// Without trailing zeros.
    std::span<const double> carry;
    /// Null unless the duration is a formula that is not a constant.
    const Formula* formula = nullptr;

    [[nodiscard]] bool isConstant() const {
        return formula == nullptr && rate.is(0) && carry.empty();
    }
    bool operator==(const Duration& other) const;
};

/// An activity's values on one machine.
struct ActivityOnMachine {
    /// If false, the rest is meaningless.
    bool allowed = false;
    Duration duration;
    /// The effect of the group that follows; never null. It is the very pointer that the machine
    /// holds whenever the two effects are equal.
    const Effect* effect = nullptr;
    JobValues multiplier = JobValues(1.0);
};

} // namespace tempora
