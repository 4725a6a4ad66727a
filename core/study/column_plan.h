#pragma once

#include "core/study/generator.h"

namespace tempora::study {

/// How a column of random jobs is made, after the likeness of the model's own.
struct ColumnPlan {
    ColumnRange range;
    bool byMachine = false;
    /// A table by position, which keeps the direction that all of the model's tables have.
    bool list = false;
    bool rising = false;
    bool falling = false;
    /// The share of jobs that have an entry.
    double share = 1;
};

/// The column as the model's jobs have it; nothing if they hold no number in it.
std::optional<ColumnPlan> observedColumn(const InstanceSpec& model, const std::string& name);

/// Every column that the model needs, "p" first, due and release dates included.
std::vector<ColumnPlan> columnPlans(const InstanceSpec& model);

} // namespace tempora::study
