#pragma once

#include "core/analysis/analysis.h"
#include "core/base/deadline.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace tempora {

/// Why an order of 1 | prec | fmax is optimal, or how to improve it (Brauner, Finke, Shafransky and
/// Sledneu, 2013). A critical job, one that sets the maximum, proves the order optimal if no work
/// ahead of it could move behind it and cost less there.
struct OrderCertificate {
    enum class Finding : std::uint8_t {
        /// `critical` proves the order optimal.
        Proved,
        /// The move lowers the value.
        Improvable,
        /// The move relieves `critical`, but the value stays: other jobs are as dear, or the cost
        /// is
        /// flat there. The order is not optimal.
        Stepwise,
        /// No job proves it, yet Lawler's rule does no better. This needs a cost with flat
        /// stretches.
        OptimalWithoutProof,
        /// As Stepwise, but time ran out before it was known whether the order is optimal.
        Undecided,
    };

    Finding finding = Finding::Proved;
    JobId critical = kNone;
    Time completion = 0;
    /// The critical job's cost, and so the order's value.
    double value = 0;
    /// The jobs to put just after `critical`, in this order; empty if it is Proved.
    std::vector<JobId> moved;
    /// The order after the move, and its value.
    Schedule afterMove;
    double valueAfterMove = 0;
    std::string sentence;

    [[nodiscard]] bool optimal() const {
        return finding == Finding::Proved || finding == Finding::OptimalWithoutProof;
    }
};

/// For `max_cost` (regret needs the Solver's analysis) or `max_lateness`. Nothing where Lawler's
/// rule does not apply, if the schedule is infeasible, or if optimality hangs on how a time is
/// rounded at a jump of the cost. O(n + e) for each critical job.
std::optional<OrderCertificate> certify(const Analysis& analysis, const Schedule& schedule,
                                        const Deadline& deadline = {});

} // namespace tempora
