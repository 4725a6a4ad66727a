#pragma once

#include "core/io/read_options.h"
#include "core/model/column.h"

/// Single cells, as people type and paste them.
namespace tempora {

/// A finite number such as "1.5", "1,5", "1 234,5", "2e3" or "−4". `preferred` settles only what
/// could be read both ways, such as "1,234".
std::optional<double> parseNumber(std::string_view text,
                                  DecimalMark preferred = DecimalMark::Point);

/// Nothing, a number, a list as "[1, 2]", entries for machines as {"M1": 3}, or else text.
Cell parseCell(std::string_view text, DecimalMark preferred = DecimalMark::Point);
/// The inverse of `parseCell`, with exact numbers.
std::string cellText(const Cell& cell);

/// A block copied from a spreadsheet: cut at tabs and line ends, unquoted and trimmed. Empty rows
/// inside it are kept. Throws InputError past the limits.
std::vector<std::vector<std::string>> pastedCells(std::string_view text);

} // namespace tempora
