#include "core/io/scanning.h"

#include <fast_float/fast_float.h>

#include <array>
#include <charconv>
#include <cmath>

namespace tempora::io {
namespace {

bool isBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

bool isVisibleAscii(char c) {
    return c > ' ' && c <= '~';
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::array<std::string_view, 6> kWideSpaces{"\u00A0", "\u2009", "\u200B",
                                                          "\u202F", "\u3000", "\uFEFF"};
    std::size_t before = 0;
    while (!text.empty() && text.size() != before &&
           !(isVisibleAscii(text.front()) && isVisibleAscii(text.back()))) {
        before = text.size();
        takeWhile(text, isBlank);
        while (!text.empty() && isBlank(text.back())) {
            text.remove_suffix(1);
        }
        for (const std::string_view space : kWideSpaces) {
            skip(text, space);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (std::size_t at = 0; at <= text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, at), text.size());
        parts.push_back(trimmed(text.substr(at, end - at)));
        at = end + 1;
    }
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(&part == parts.data() ? "" : separator).append(part);
    }
    return text;
}

bool skip(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

std::string_view takeWhile(std::string_view& text, bool (*accept)(char)) {
    const std::string_view taken(text.begin(), std::ranges::find_if_not(text, accept));
    text.remove_prefix(taken.size());
    return taken;
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = takeWhile(text, [](char c) { return c != '\n' && c != '\r'; });
    skip(text, "\r");
    skip(text, "\n");
    return line;
}

std::string_view takeWord(std::string_view& text) {
    takeWhile(text, isBlank);
    return takeWhile(text, [](char c) { return !isBlank(c); });
}

std::optional<double> plainNumber(std::string_view text) {
    double number = 0;
    const char* const first = text.data();
    const char* const end = first + text.size();
    const auto [stop, error] = fast_float::from_chars(first, end, number);
    if (error != std::errc() || stop != end || !std::isfinite(number)) {
        return std::nullopt;
    }
    return number;
}

std::optional<int> plainCount(std::string_view text) {
    if (text.empty() || text.size() > 9 || !std::ranges::all_of(text, isDigit)) {
        return std::nullopt;
    }
    int count = 0;
    std::from_chars(text.data(), text.data() + text.size(), count);
    return count;
}

void appendNumber(std::string& out, double number) {
    std::array<char, 32> digits{};
    char* const last = digits.data() + digits.size();
    const bool whole = std::abs(number) < 1e15 && number == std::trunc(number);
    out.append(digits.data(),
               whole ? std::to_chars(digits.data(), last, static_cast<long long>(number)).ptr
                     : std::to_chars(digits.data(), last, number).ptr);
}

std::string linePlace(long long line) {
    return "line " + std::to_string(line);
}

std::string linePlace(std::string_view text, std::size_t position) {
    const char lineEnd = contains(text, "\n") ? '\n' : '\r';
    return linePlace(1 + std::ranges::count(text.substr(0, position), lineEnd));
}

} // namespace tempora::io
