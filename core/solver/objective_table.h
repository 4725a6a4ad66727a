#pragma once

#include "core/solver/comparison.h"

#include <string>
#include <vector>

namespace tempora {

/// The schedules of a comparison, priced by one objective.
struct ObjectiveRow {
    /// "total completion time" and "ΣCj".
    std::string name;
    std::string symbol;
    /// One for each entry, with the costs of its rejected jobs; infinite if it has no timetable.
    std::vector<double> values;
};

/// The instance's own objective, then each classical one for which the jobs have the data.
/// Past the deadline, rows are missing.
std::vector<ObjectiveRow> underEveryObjective(const Comparison& comparison,
                                              const Deadline& deadline = {});

} // namespace tempora
