#pragma once

#include "core/base/numbers.h"

#include <cmath>
#include <string>
#include <string_view>

/// Numbers, amounts and dates as people write them.
namespace tempora::tables {

/// What a cell means under each of two conventions; NaN where it means nothing. For numbers they
/// are the decimal point and the decimal comma; for dates, the day first and the month first.
struct TwoWays {
    double first = kUndefined;
    double second = kUndefined;

    explicit operator bool() const { return !std::isnan(first) || !std::isnan(second); }
    [[nodiscard]] bool isAmbiguous() const { return first < second || second < first; }
    /// The preferred meaning if there is one, else the other.
    [[nodiscard]] double value(bool preferSecond = false) const {
        return std::isnan(first) || (preferSecond && !std::isnan(second)) ? second : first;
    }
};

/// With any thousands separator and either decimal mark.
TwoWays readNumber(std::string_view text);

struct Amount {
    TwoWays number;
    /// The seconds in its unit of time; 0 if it names none.
    double unit = 0;
};
/// A number, perhaps with a currency sign, a unit of time, or % (which divides it by 100).
Amount readAmount(std::string_view text);

/// The seconds in a unit of time such as "h" or "Minutes"; 0 for any other text.
double secondsIn(std::string_view unit);
/// "hours" for 3600.
std::string_view unitName(double seconds);
bool isCurrency(std::string_view text);

/// The seconds in "1:30" or "1:30:15", hours first; NaN for any other text.
double readClock(std::string_view text);
/// Seconds since 1970 of a date such as "2026-03-02 08:00", "2/3/26" or "2 Mar 2026".
TwoWays readDate(std::string_view text);
/// "2026-03-02", with "T08:00:00" unless it is midnight. For the years 0 to 9999.
std::string isoDate(double seconds);

/// Whether the text is an amount, a time or a date.
bool isQuantity(std::string_view text);

} // namespace tempora::tables
