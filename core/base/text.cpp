#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>
#include <vector>

namespace tempora {
namespace {

/// Levenshtein's distance, blind to letter case, with a swap of neighbours counting once.
std::size_t editDistance(std::string_view a, std::string_view b) {
    const auto same = [](unsigned char x, unsigned char y) {
        return std::tolower(x) == std::tolower(y);
    };
    std::vector<std::size_t> older(b.size() + 1);
    std::vector<std::size_t> old(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        older.swap(old);
        old.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min(
                {old[j] + 1, row[j - 1] + 1, old[j - 1] + (same(a[i - 1], b[j - 1]) ? 0 : 1)});
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1])) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace

std::string formatNumber(double value) {
    if (std::isnan(value)) {
        return "undefined";
    }
    if (std::isinf(value)) {
        return value > 0 ? "∞" : "−∞";
    }
    if (std::abs(value) >= 1e5 && std::abs(value) < 1e15) {
        return fmt::format("{:.0f}", value);
    }
    return fmt::format("{:.6g}", value + 0.0);
}

std::string exactNumber(double value) {
    return fmt::format("{}", value + 0.0);
}

std::string formatPercent(double fraction) {
    const double percent = 100 * fraction;
    const double size = std::abs(percent);
    if (!(size < 1e4) || size == 0) {
        return formatNumber(percent) + " %";
    }
    return size < 0.1 ? fmt::format("{:.1g} %", percent) : fmt::format("{:.1f} %", percent);
}

std::string formatSeconds(double seconds) {
    if (seconds >= 0.9995) {
        return fmt::format("{:.1f} s", seconds);
    }
    const double milliseconds = std::max(1000 * seconds, 0.1);
    return fmt::format("{:.{}f} ms", milliseconds, milliseconds < 10 ? 1 : 0);
}

std::string counted(long long count, std::string_view noun, std::string_view plural) {
    if (count == 1) {
        return fmt::format("1 {}", noun);
    }
    return plural.empty() ? fmt::format("{} {}s", count, noun)
                          : fmt::format("{} {}", count, plural);
}

std::string listed(std::span<const std::string> items, std::size_t most) {
    const std::size_t shown = std::min(items.size(), most);
    std::string text;
    for (std::size_t i = 0; i < shown; ++i) {
        if (i > 0) {
            text += i + 1 == items.size() ? " and " : ", ";
        }
        text += items[i];
    }
    return shown < items.size() ? fmt::format("{} and {} more", text, items.size() - shown) : text;
}

std::string inQuotes(std::string_view text) {
    std::size_t length = 60;
    if (text.size() <= length) {
        return fmt::format("\"{}\"", text);
    }
    // Never cut inside a UTF-8 character.
    while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
        --length;
    }
    return fmt::format("\"{}…\"", text.substr(0, length));
}

std::string didYouMean(std::string_view word, std::span<const std::string> candidates) {
    constexpr std::size_t kLongest = 60;
    const std::string* nearest = nullptr;
    std::size_t least = std::min<std::size_t>((word.size() + 1) / 3, 3) + 1;
    for (const std::string& candidate : candidates) {
        if (word.size() > kLongest || candidate.size() > kLongest) {
            continue;
        }
        if (const std::size_t distance = editDistance(word, candidate); distance < least) {
            least = distance;
            nearest = &candidate;
        }
    }
    return nearest != nullptr ? fmt::format(" Did you mean {}?", inQuotes(*nearest)) : "";
}

} // namespace tempora
