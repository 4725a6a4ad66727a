#pragma once

#include "core/model/input_error.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tempora {

enum class FileFormat : std::uint8_t {
    Instance,
    /// Delimited text or a workbook.
    Table,
    Lekin,
    Lisa,
    Taillard,
    WeightedTardiness,
    CommonDueDate,
};
enum class DecimalMark : std::uint8_t { Point, Comma };
enum class Orientation : std::uint8_t { JobsInRows, JobsInColumns };
enum class DateOrder : std::uint8_t { DayFirst, MonthFirst };

/// The separator of a table with a single column.
inline constexpr char kNoSeparator = '\n';

/// What the user has settled about a file. Whatever is unset is detected.
struct ReadOptions {
    std::optional<FileFormat> format;
    std::string encoding;

    // Files that hold several instances.
    /// From 1.
    std::optional<int> index;
    std::optional<int> jobCount;
    std::optional<double> dueFactor;

    // Tables.
    /// A name, or a number from 1.
    std::string sheet;
    /// A space stands for any run of spaces and tabs.
    std::optional<char> separator;
    std::optional<DecimalMark> decimal;
    std::optional<Orientation> orientation;
    /// The header's line in the file (its column, with jobs in columns); 0 if there is none.
    std::optional<int> headerLine;
    /// A target for each of TablePreview::columns; an empty one is detected.
    std::vector<std::string> columns;
    /// Whether rows labelled "Total" are totals, and so no jobs.
    std::optional<bool> totals;
    /// The date that is time 0.
    std::string dateOrigin;
    std::optional<DateOrder> dateOrder;
    /// The seconds in one unit of time.
    std::optional<double> timeUnit;

    /// Sets a field as the command line does: set("--decimal", "comma"). Throws InputError.
    void set(std::string_view flag, const std::string& value);
};

struct ReadFlag {
    std::string_view name;
    /// What the help calls its value.
    std::string_view value;
    std::string_view help;
};
/// Every flag that ReadOptions::set takes.
std::span<const ReadFlag> readFlags();

/// One way to settle a question: `options.set(flag, value)`.
struct Choice {
    std::string label;
    std::string flag;
    std::string value;
};

/// Something that a file leaves open, and that only the user can settle.
struct Question {
    /// One or two sentences that name no flag.
    std::string cause;
    /// Never empty. Where any value will do (columns, an index, a date), these are examples.
    std::vector<Choice> choices;
};

/// Its message is the question's cause, followed by the flags that settle it.
class AmbiguousInput : public InputError {
public:
    AmbiguousInput(std::string place, Question question);
    [[nodiscard]] const Question& question() const { return question_; }

private:
    Question question_;
};

} // namespace tempora
