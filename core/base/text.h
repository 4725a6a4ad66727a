#pragma once

#include <span>
#include <string>
#include <string_view>

namespace tempora {

/// For people: about six significant digits, whole numbers in full, never "inf" or "nan".
std::string formatNumber(double value);
/// The shortest text that reads back as exactly this number.
std::string exactNumber(double value);
/// 0.081 is "8.1 %".
std::string formatPercent(double fraction);
/// "0.2 ms", "1.4 s".
std::string formatSeconds(double seconds);
/// "1 job", "3 jobs"; `plural` is for nouns that do not simply add an s.
std::string counted(long long count, std::string_view noun, std::string_view plural = {});
/// "A, B and C"; past `most` items, "A, B and 5 more".
std::string listed(std::span<const std::string> items, std::size_t most = 8);
/// The text in double quotes, cut short if it is long.
std::string inQuotes(std::string_view text);
/// ` Did you mean "weight"?` if a candidate is a slip of the hand away from `word`, else nothing.
std::string didYouMean(std::string_view word, std::span<const std::string> candidates);

} // namespace tempora
