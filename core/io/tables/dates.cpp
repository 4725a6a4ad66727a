#include "core/io/scanning.h"
#include "core/io/tables/quantities.h"

#include <fmt/core.h>

#include <array>
#include <chrono>

namespace tempora::tables {
namespace {

constexpr int kDay = 86400;
constexpr std::size_t kLongestDate = 60;

/// From 1; 0 if the word is no month.
int monthOf(std::string_view word) {
    constexpr std::array<std::string_view, 12> kMonths{
        "january", "february", "march",     "april",   "may",      "june",
        "july",    "august",   "september", "october", "november", "december"};
    const std::string lower = io::lowered(word);
    const auto month = std::ranges::find_if(kMonths, [&](std::string_view name) {
        return lower.size() >= 3 && name.starts_with(lower);
    });
    return month == kMonths.end() ? 0 : static_cast<int>(month - kMonths.begin()) + 1;
}

double midnight(std::string_view year, std::string_view month, std::string_view day) {
    const std::optional<int> years = io::plainCount(year);
    const std::optional<int> days = io::plainCount(day);
    if (!years || !days || (year.size() != 4 && year.size() != 2) || day.size() > 2) {
        return kUndefined;
    }
    const int months = month.size() <= 2 ? io::plainCount(month).value_or(0) : monthOf(month);
    // Two-digit years follow POSIX: 69 to 99 lie in the last century.
    const int century = year.size() == 4 ? 0 : *years < 69 ? 2000 : 1900;
    const std::chrono::year_month_day date(std::chrono::year(century + *years),
                                           std::chrono::month(months), std::chrono::day(*days));
    if (!date.ok()) {
        return kUndefined;
    }
    return static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()) * kDay;
}

/// What may follow a date: "T08:00:00+01:00", " 8:00 PM", or nothing.
double timeOfDay(std::string_view text) {
    io::takeWhile(text, [](char c) { return c == 'T' || c == ' ' || c == ','; });
    if (text.empty()) {
        return 0;
    }
    double seconds = readClock(
        io::takeWhile(text, [](char c) { return io::isDigit(c) || c == ':' || c == '.'; }));
    const std::string rest = io::lowered(io::trimmed(text));
    if (rest == "am" || rest == "pm") {
        seconds = std::fmod(seconds, kDay / 2.0) + (rest == "pm" ? kDay / 2.0 : 0);
    } else if (rest.starts_with('+') || rest.starts_with('-')) {
        seconds -= (rest.front() == '+' ? 1 : -1) * readClock(std::string_view(rest).substr(1));
    } else if (!io::isOneOf(rest, {"", "z", "utc"})) {
        return kUndefined;
    }
    return std::abs(seconds) <= 2 * kDay ? seconds : kUndefined;
}

} // namespace

double readClock(std::string_view text) {
    const std::optional<int> hours = io::plainCount(io::takeWhile(text, io::isDigit));
    if (!hours || !io::skip(text, ":")) {
        return kUndefined;
    }
    const std::string_view minutes = io::takeWhile(text, io::isDigit);
    const double seconds = text.empty()          ? 0
                           : io::skip(text, ":") ? io::plainNumber(text).value_or(-1)
                                                 : -1;
    if (minutes.size() != 2 || minutes >= "60" || seconds < 0 || seconds >= 60) {
        return kUndefined;
    }
    return 3600.0 * *hours + 60.0 * *io::plainCount(minutes) + seconds;
}

TwoWays readDate(std::string_view text) {
    if (text.size() > kLongestDate) {
        return {};
    }
    std::array<std::string_view, 3> parts;
    std::array<std::string_view, 2> gaps;
    bool namesMonth = false;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const bool word = !text.empty() && io::isLetter(text.front());
        parts[i] = io::takeWhile(text, word ? io::isLetter : io::isDigit);
        namesMonth = namesMonth || word;
        if (i < gaps.size()) {
            gaps[i] = io::takeWhile(text, [](char c) { return io::contains("-/. ,", {&c, 1}); });
        }
    }
    if (!namesMonth && (gaps[0] != gaps[1] || !io::isOneOf(gaps[0], {"-", "/", ".", ". "}))) {
        return {};
    }
    const double time = timeOfDay(text);
    if (parts[0].size() == 4 && io::isDigit(parts[0].front())) {
        const double date = midnight(parts[0], parts[1], parts[2]) + time;
        return {date, date};
    }
    const TwoWays date{midnight(parts[2], parts[1], parts[0]) + time,
                       midnight(parts[2], parts[0], parts[1]) + time};
    // A named month says nothing about the order in other cells.
    return namesMonth ? TwoWays{date.value(), date.value()} : date;
}

std::string isoDate(double seconds) {
    const std::chrono::sys_seconds moment{std::chrono::seconds(std::llround(seconds))};
    const auto day = std::chrono::floor<std::chrono::days>(moment);
    const std::chrono::year_month_day date(day);
    const auto rest = (moment - day).count();
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day())) +
           (rest == 0 ? ""
                      : fmt::format("T{:02}:{:02}:{:02}", rest / 3600, rest / 60 % 60, rest % 60));
}

} // namespace tempora::tables
