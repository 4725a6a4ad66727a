#pragma once

#include "core/io/tables/grid.h"

#include <optional>

/// CSV (RFC 4180) and its relatives.
namespace tempora::tables {

enum class Splitting : std::uint8_t {
    /// Without empty rows, rules and code fences.
    Table,
    /// The first rows of such a table; a quote that is not closed is no error.
    Sample,
    /// Every row.
    Verbatim,
};

/// Cells are unquoted and trimmed. A space as separator stands for any run of spaces and tabs,
/// and an ampersand for a LaTeX table.
Grid splitText(std::string_view text, char separator, Splitting splitting = Splitting::Table);

/// The separator that a first line such as "sep=;" declares.
std::optional<char> declaredSeparator(std::string_view text);

std::string joinText(const Grid& grid, char separator, std::string_view lineEnd);

} // namespace tempora::tables
