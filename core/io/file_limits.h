#pragma once

#include "core/model/limits.h"

#include <cstddef>
#include <string_view>

namespace tempora::limits {

/// A file on disk, and a part of a workbook once unpacked.
inline constexpr std::size_t kFileBytes = 1'000'000'000;
/// Values held at once while an instance file is read: all outside the jobs and the precedence.
inline constexpr std::size_t kJsonValues = 20'000'000;

/// Throws InputError, naming the limit, if `count` is above it. `things` is plural: "jobs".
void require(long long count, long long most, std::string_view things, std::string_view place = {});
/// The limits on jobs, columns and cells.
void requireTable(long long jobs, long long columns);

} // namespace tempora::limits
