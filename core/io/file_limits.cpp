#include "core/io/file_limits.h"

#include "core/model/input_error.h"

#include <fmt/core.h>

namespace tempora::limits {

void refuse(long long most, std::string_view things, std::string_view place) {
    throw InputError(std::string(place),
                     fmt::format("there are too many {}: the limit is {}.", things, most));
}

void requireTable(long long jobs, long long columns) {
    require(jobs, kJobs, "jobs", "jobs");
    require(columns, kColumns, "columns", "jobs");
    require(jobs * columns, kCells, "cells (jobs times columns)", "jobs");
}

} // namespace tempora::limits
