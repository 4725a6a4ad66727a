#include "core/io/tables/quantities.h"

#include "core/io/scanning.h"

#include <array>

namespace tempora::tables {
namespace {

constexpr std::size_t kLongestNumber = 400;
constexpr std::array<std::string_view, 5> kCurrencies{"$", "€", "£", "¥", "₹"};

struct TimeUnit {
    double seconds;
    /// The first is its name.
    std::array<std::string_view, 6> spellings;
};
constexpr std::array<TimeUnit, 6> kTimeUnits{{
    {0.001, {"milliseconds", "ms"}},
    {1, {"seconds", "second", "secs", "sec", "s"}},
    {60, {"minutes", "minute", "mins", "min"}},
    {3600, {"hours", "hour", "hrs", "hr", "h"}},
    {86400, {"days", "day", "d"}},
    {604800, {"weeks", "week", "wks", "wk"}},
}};

/// In ASCII, with a space for each mark that can only stand between thousands.
std::string simplified(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, char>, 10> kLookalikes{{{"\u2212", '-'},
                                                                             {"\u2013", '-'},
                                                                             {"\uFF0D", '-'},
                                                                             {"\uFF0E", '.'},
                                                                             {"\uFF0C", ','},
                                                                             {"\u00A0", ' '},
                                                                             {"\u2009", ' '},
                                                                             {"\u202F", ' '},
                                                                             {"\u2019", ' '},
                                                                             {"'", ' '}}};
    // The full-width digits U+FF10 to U+FF19 differ only in their last byte.
    constexpr std::string_view kWideZero = "\uFF10";
    std::string plain;
    io::skip(text, "+");
    while (!text.empty()) {
        const auto known = std::ranges::find_if(
            kLookalikes, [&](const auto& entry) { return text.starts_with(entry.first); });
        if (known != kLookalikes.end()) {
            plain += known->second;
            text.remove_prefix(known->first.size());
        } else if (text.size() > 2 && text.starts_with(kWideZero.substr(0, 2)) &&
                   text[2] >= kWideZero[2] && text[2] <= kWideZero[2] + 9) {
            plain += static_cast<char>('0' + text[2] - kWideZero[2]);
            text.remove_prefix(3);
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

double readWithMark(std::string_view text, char mark, char otherMark) {
    std::string plain = io::skip(text, "-") ? "-" : "";
    std::string_view group = io::takeWhile(text, io::isDigit);
    plain += group;
    if (text.starts_with(otherMark) || text.starts_with(' ')) {
        if (group.empty() || group.size() > 3 || group.front() == '0') {
            return kUndefined;
        }
        for (const std::string_view between = text.substr(0, 1); io::skip(text, between);) {
            group = io::takeWhile(text, io::isDigit);
            if (group.size() != 3) {
                return kUndefined;
            }
            plain += group;
        }
    }
    if (text.find(otherMark) != std::string_view::npos) {
        return kUndefined;
    }
    if (text.starts_with(mark)) {
        plain += '.';
        text.remove_prefix(1);
    }
    return io::plainNumber(plain.append(text)).value_or(kUndefined);
}

} // namespace

TwoWays readNumber(std::string_view text) {
    if (const std::optional<double> plain = io::plainNumber(text)) {
        const std::size_t point = text.find('.');
        if (point == std::string_view::npos) {
            return {*plain, *plain};
        }
        if (text.size() - point != 4) {
            return {.first = *plain};
        }
    }
    if (text.empty() || text.size() > kLongestNumber || io::isLetter(text.front())) {
        return {};
    }
    const std::string plain = simplified(text);
    return {readWithMark(plain, '.', ','), readWithMark(plain, ',', '.')};
}

Amount readAmount(std::string_view text) {
    if (const TwoWays number = readNumber(text)) {
        return {.number = number};
    }
    if (text.empty() || io::isLetter(text.front())) {
        return {};
    }
    // Accountants write −5 as (5) or 5-.
    const bool bracketed = text.starts_with('(') && text.ends_with(')');
    if (const TwoWays size =
            bracketed || text.ends_with('-')
                ? readNumber(text.substr(bracketed ? 1 : 0, text.size() - (bracketed ? 2 : 1)))
                : TwoWays();
        size.value() >= 0) {
        return {.number = {-size.first, -size.second}};
    }
    for (const std::string_view sign : kCurrencies) {
        if (io::skip(text, sign)) {
            return {.number = readNumber(io::trimmed(text))};
        }
    }
    const std::size_t end = text.find_last_of("0123456789") + 1;
    const std::string_view suffix = io::trimmed(text.substr(end));
    const TwoWays number = readNumber(text.substr(0, end));
    if (suffix == "%") {
        return {.number = {number.first / 100, number.second / 100}};
    }
    const double unit = secondsIn(suffix);
    return unit > 0 || isCurrency(suffix) ? Amount{number, unit} : Amount{};
}

double secondsIn(std::string_view unit) {
    const std::string word = io::lowered(unit.substr(0, unit.find_last_not_of('.') + 1));
    for (const TimeUnit& known : kTimeUnits) {
        if (!word.empty() && std::ranges::find(known.spellings, word) != known.spellings.end()) {
            return known.seconds;
        }
    }
    return 0;
}

std::string_view unitName(double seconds) {
    const auto known = std::ranges::find(kTimeUnits, seconds, &TimeUnit::seconds);
    return known == kTimeUnits.end() ? "the chosen unit" : known->spellings.front();
}

bool isCurrency(std::string_view text) {
    return std::ranges::find(kCurrencies, text) != kCurrencies.end();
}

bool isQuantity(std::string_view text) {
    return readAmount(text).number || readDate(text) || !std::isnan(readClock(text));
}

} // namespace tempora::tables
