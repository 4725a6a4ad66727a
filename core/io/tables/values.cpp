#include "core/io/tables/values.h"

#include "core/base/text.h"
#include "core/io/scanning.h"

namespace tempora::tables {
namespace {

constexpr double kDay = 86400;
constexpr double kSpreadsheetDaysTo1970 = 25'569;

bool isMoment(std::string_view target) {
    return target == "due" || target == "release";
}

} // namespace

ValueReader::ValueReader(const Import& import)
    : import_(import), unit_(import.options.timeUnit.value_or(0)) {}

std::string ValueReader::quote(int row, int column) const {
    const TableColumn& source = import_.table.columns[column];
    return "In " + import_.placeOf(row, source) + ", " + inQuotes(import_.cell(row, source));
}

TwoWays ValueReader::read(Subject subject, int row, int column) const {
    const std::string_view text = import_.cell(row, import_.table.columns[column]);
    return subject == Subject::Dates ? readDate(text) : readAmount(text).number;
}

ValueReader::Evidence ValueReader::evidence(Subject subject, int column) {
    const auto [entry, isNew] = evidence_.try_emplace({subject, column});
    const TableColumn& source = import_.table.columns[column];
    // "1,2" among the predecessors, or a job called "1.1", says nothing about numbers.
    if (isNew && source.target != "name" && source.target != kPredecessorsColumn &&
        source.target != kSkippedColumn && import_.isNumeric(source)) {
        auto& [onlyFirst, onlySecond] = entry->second;
        for (const int row : import_.table.jobRows) {
            const TwoWays ways = read(subject, row, column);
            if (ways && !import_.table.grid.isNumber(row, source.source)) {
                onlyFirst = onlyFirst || std::isnan(ways.second);
                onlySecond = onlySecond || std::isnan(ways.first);
            }
        }
    }
    return entry->second;
}

bool ValueReader::prefersSecond(Subject subject, TwoWays ways, int row, int column) {
    auto [first, second] = evidence(subject, column);
    const bool columnIsSilent = !first && !second;
    for (int other = 0; columnIsSilent && other < std::ssize(import_.table.columns); ++other) {
        first = first || evidence(subject, other).first;
        second = second || evidence(subject, other).second;
    }
    if (first != second) {
        return second;
    }
    if (subject == Subject::Dates) {
        ask(quote(row, column) + " could be " + isoDate(ways.first) + " or " +
                isoDate(ways.second) + ".",
            {{"The day comes first", "--date-order", "dmy"},
             {"The month comes first", "--date-order", "mdy"}});
    }
    // Thousands points go with semicolons; elsewhere "1.125" is what programs write.
    const char separator = import_.table.separator;
    if (!first && separator != ';' && std::abs(ways.first) < std::abs(ways.second)) {
        if (separator != ',' && !std::exchange(pointAssumed_, true)) {
            import_.remark(quote(row, column) + " was read with a decimal point.");
        }
        return false;
    }
    ask(quote(row, column) + " could be " + exactNumber(ways.first) + " or " +
            exactNumber(ways.second) + ": the decimal mark is ambiguous.",
        {{exactNumber(ways.first) + " (decimal point)", "--decimal", "point"},
         {exactNumber(ways.second) + " (decimal comma)", "--decimal", "comma"}});
}

double ValueReader::settle(Subject subject, TwoWays ways, int row, int column) {
    const ReadOptions& options = import_.options;
    if (subject == Subject::Numbers && options.decimal) {
        return options.decimal == DecimalMark::Comma ? ways.second : ways.first;
    }
    if (subject == Subject::Dates && options.dateOrder) {
        return options.dateOrder == DateOrder::MonthFirst ? ways.second : ways.first;
    }
    if (!ways.isAmbiguous()) {
        return ways.value();
    }
    if (!prefersSecond_.contains({subject, column})) {
        prefersSecond_[{subject, column}] = prefersSecond(subject, ways, row, column);
    }
    return ways.value(prefersSecond_[{subject, column}]);
}

double ValueReader::inCommonUnit(double value, double unit, int column) {
    unit_ = unit_ == 0 ? unit : unit_;
    if (unit == 0 || unit == unit_) {
        return value;
    }
    if (converted_.insert(column).second) {
        import_.remark(labelOf(import_.table.columns[column]) + " was converted to " +
                       std::string(unitName(unit_)) + ".");
    }
    return value * unit / unit_;
}

std::optional<double> ValueReader::amount(int row, int column) {
    const TableColumn& source = import_.table.columns[column];
    const Amount found = readAmount(import_.cell(row, source));
    if (!found.number) {
        return std::nullopt;
    }
    const double number = import_.table.grid.isNumber(row, source.source)
                              ? found.number.first
                              : settle(Subject::Numbers, found.number, row, column);
    const bool timed = found.unit == 0 && (isTime(source.target) || isMoment(source.target));
    const double value = inCommonUnit(number, timed ? import_.units[column] : found.unit, column);
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

void ValueReader::requireUnit(int row, int column, std::string_view what) const {
    if (unit_ == 0) {
        ask(quote(row, column) + " is " + std::string(what) +
                ", and the unit of the processing times is not known.",
            {{"Days", "--time-unit", "days"},
             {"Hours", "--time-unit", "hours"},
             {"Minutes", "--time-unit", "minutes"},
             {"Seconds", "--time-unit", "seconds"}});
    }
}

double ValueReader::sinceOrigin(double date, int row, int column) {
    if (import_.options.dateOrigin.empty()) {
        double earliest = date;
        for (int other = 0; other < std::ssize(import_.table.columns); ++other) {
            for (std::size_t k = 0;
                 isMoment(import_.table.columns[other].target) && k < import_.table.jobRows.size();
                 ++k) {
                const int job = import_.table.jobRows[k];
                if (const TwoWays ways = read(Subject::Dates, job, other)) {
                    earliest = std::fmin(earliest, settle(Subject::Dates, ways, job, other));
                }
            }
        }
        const std::string day = isoDate(std::floor(earliest / kDay) * kDay);
        ask(quote(row, column) + " is a calendar date, so the date that is time 0 is needed" +
                (unit_ == 0 ? ", and then the unit of time." : "."),
            {{"The earliest day, " + day, "--date-origin", day}});
    }
    requireUnit(row, column, "a calendar date");
    return (date - origin()) / unit_;
}

double ValueReader::origin() {
    if (!origin_) {
        const TwoWays ways = readDate(import_.options.dateOrigin);
        if (!ways || ways.isAmbiguous()) {
            throw InputError("--date-origin",
                             "must be a date such as 2026-03-02 or 2026-03-02T08:00.");
        }
        origin_ = ways.value();
    }
    return *origin_;
}

std::optional<double> ValueReader::standardNumber(int row, int column) {
    const TableColumn& source = import_.table.columns[column];
    if (!import_.options.dateOrigin.empty() && isMoment(source.target)) {
        // A date that has lost its format in a spreadsheet is a count of days since 1900.
        constexpr double kDaysAroundOrigin = 1000;
        const double date = (io::plainNumber(import_.cell(row, source)).value_or(kUndefined) -
                             kSpreadsheetDaysTo1970) *
                            kDay;
        if (std::abs(date - origin()) < kDaysAroundOrigin * kDay) {
            if (!std::exchange(dayCountSeen_, true)) {
                import_.remark(quote(row, column) + " was read as the date " + isoDate(date) + ".");
            }
            return sinceOrigin(date, row, column);
        }
    }
    if (const std::optional<double> number = amount(row, column)) {
        return number;
    }
    if (!isTime(source.target) && !isMoment(source.target)) {
        return std::nullopt;
    }
    if (const double seconds = readClock(import_.cell(row, source)); !std::isnan(seconds)) {
        unit_ = unit_ == 0 ? import_.units[column] : unit_;
        requireUnit(row, column, "hours and minutes");
        // Under a header in minutes, "1:30" is a minute and a half.
        const bool minutesFirst =
            import_.units[column] == 60 && std::ranges::count(import_.cell(row, source), ':') == 1;
        return seconds / (minutesFirst ? 60 : 1) / unit_;
    }
    const TwoWays ways = isMoment(source.target) ? read(Subject::Dates, row, column) : TwoWays();
    const double date = ways ? settle(Subject::Dates, ways, row, column) : kUndefined;
    return std::isnan(date) ? std::nullopt : std::optional(sinceOrigin(date, row, column));
}

} // namespace tempora::tables
