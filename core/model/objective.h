#pragma once

#include "core/model/formula.h"
#include "core/model/job_values.h"
#include "core/model/kinds.h"

#include <optional>

namespace tempora {

/// A job's window is [slack·p + from, slack·p + from + size].
struct DueWindow {
    Time from = 0;
    Time size = 0;

    bool operator==(const DueWindow&) const = default;
};

/// All unit costs are at least 0.
struct DueAssignment {
    Aggregate aggregate = Aggregate::Sum;
    JobValues earliness;
    JobValues tardiness;
    double position = 0;
    double width = 0;
    double slack = 0;
    std::optional<Time> from;
    std::optional<Time> size;
    bool freeStart = false;
};

/// A job costs cost(C) + offset.
struct MaxCost {
    /// Meant never to decrease, but that is not checked: a method that relies on it must prove it.
    Formula cost;
    std::optional<Criterion> criterion;
    JobValues low;
    JobValues high;
    /// 0, `high` (worst) or `low` (best). For regret it is high − V, V being the optimum when that
    /// job alone is high; the solver works V out before any method runs (`Instance::withOffsets`).
    JobValues offset;
    /// False for regret until then. Without the offsets a schedule has no value.
    bool offsetsKnown = true;
};

struct Objective {
    ObjectiveKind kind = ObjectiveKind::Makespan;
    /// For `Combined`: makespan·max C + total·Σ C^power, with both at least 0 and power above 0.
    double makespan = 0;
    double total = 1;
    double power = 1;
    MaxCost maxCost;
    DueAssignment due;
};

} // namespace tempora
