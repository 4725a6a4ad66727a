#pragma once

#include "core/model/limits.h"

#include <cstddef>
#include <string_view>

namespace tempora::limits {

/// A file on disk, and a part of a workbook once unpacked.
inline constexpr std::size_t kFileBytes = 1'000'000'000;
/// Values held at once while an instance file is read: all outside the jobs and the precedence.
inline constexpr std::size_t kJsonValues = 16'000'000;
inline constexpr int kArcs = 10'000'000;

/// A table's rows and cells, with room for titles, a header and totals.
inline constexpr int kGridRows = kJobs + 1'000;
inline constexpr long long kGridCells = kCells + 1'000'000;
/// One row of a workbook, or one of its small parts, once unpacked.
inline constexpr std::size_t kXmlPieceBytes = 16'000'000;
/// A LiSA file, which is held as a tree.
inline constexpr std::size_t kXmlFileBytes = 30'000'000;

[[noreturn]] void refuse(long long most, std::string_view things, std::string_view place = {});

/// Throws InputError, naming the limit, if `count` is above it. `things` is plural: "jobs".
inline void require(long long count, long long most, std::string_view things,
                    std::string_view place = {}) {
    if (count > most) {
        refuse(most, things, place);
    }
}

/// The limits on jobs, columns and cells.
void requireTable(long long jobs, long long columns);

} // namespace tempora::limits
