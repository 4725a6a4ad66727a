#pragma once

#include "core/model/spec.h"

#include <set>

namespace tempora::tables {

/// The job columns that the effects, the activities and the objective name, in formulas too.
std::set<std::string> columnsUsedBy(const InstanceSpec& model);

} // namespace tempora::tables
