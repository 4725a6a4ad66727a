#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Small tools that the readers share. None depends on the locale.
namespace tempora::io {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
inline bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}
inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Without spaces of any kind, or control characters, at either end.
std::string_view trimmed(std::string_view text);
std::string lowered(std::string_view text);
/// Trimmed, and empty ones too.
std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// These remove from `text` what they return.
bool skip(std::string_view& text, std::string_view prefix);
std::string_view takeWhile(std::string_view& text, bool (*accept)(char));
/// Lines end with LF, CR LF or CR.
std::string_view takeLine(std::string_view& text);
/// The next run of characters between white space; empty at the end.
std::string_view takeWord(std::string_view& text);

/// The whole text as a finite number, written as programs write it.
std::optional<double> plainNumber(std::string_view text);
/// Digits alone, at most nine.
std::optional<int> plainCount(std::string_view text);
/// Appends the shortest text that reads back as this finite number; whole numbers are in full.
void appendNumber(std::string& out, double number);

/// "line 12".
std::string linePlace(long long line);
/// The line in which this byte lies.
std::string linePlace(std::string_view text, std::size_t position);

} // namespace tempora::io
