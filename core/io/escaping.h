#pragma once

#include <string>
#include <string_view>

/// Users' text stays text in whatever is exported.
namespace tempora {

/// With an apostrophe before text that a spreadsheet would take for a formula.
std::string spreadsheetSafe(std::string_view text);
/// The inverse of `spreadsheetSafe`.
std::string_view withoutSpreadsheetGuard(std::string_view text);

/// A field of text, not a number: safe in a spreadsheet, and quoted where needed.
std::string csvField(std::string_view text);

/// For LaTeX's text mode, on one line. Letters outside ASCII are passed on as UTF-8.
std::string latexText(std::string_view text);

} // namespace tempora
