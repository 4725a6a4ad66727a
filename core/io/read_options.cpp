#include "core/io/read_options.h"

#include "core/base/text.h"
#include "core/io/scanning.h"
#include "core/io/tables/quantities.h"

#include <array>

namespace tempora {
namespace {

constexpr auto kFlags = std::to_array<ReadFlag>({
    {"--format", "F",
     "The input's format: json, table, lekin, lisa, taillard, orlib-wt, orlib-cdd"},
    {"--index", "K", "Which instance of a file that holds several, from 1"},
    {"--job-count", "N", "The jobs in each instance of a weighted tardiness set"},
    {"--due-factor", "H", "A common due date set's due date, as a share of the total time"},
    {"--columns", "LIST", "What a table's columns hold, such as name,p,due; - skips one"},
    {"--sheet", "NAME", "Which sheet of a workbook, by name or number"},
    {"--jobs-in", "WAY", "Whether a table's jobs are its rows or its columns"},
    {"--header", "LINE", "The line of a table's header; 0 if it has none"},
    {"--totals", "WHAT", "Whether rows called Total are to skip or to keep"},
    {"--separator", "S", "comma, semicolon, tab, bar, latex, space or none"},
    {"--decimal", "MARK", "point or comma"},
    {"--encoding", "NAME", "The text's encoding, such as windows-1250"},
    {"--date-origin", "DATE", "The date that is time 0, such as 2026-03-02"},
    {"--date-order", "ORDER", "dmy or mdy"},
    {"--time-unit", "UNIT", "seconds, minutes, hours, days or weeks"},
});

template <class T>
T choose(std::string_view flag, const std::string& value,
         std::initializer_list<std::pair<std::string_view, T>> choices) {
    std::vector<std::string> words;
    std::optional<T> previous;
    for (const auto& [word, choice] : choices) {
        if (word == io::lowered(value)) {
            return choice;
        }
        // Further spellings of a choice follow the first, and are not listed.
        if (previous != choice) {
            words.emplace_back(word);
        }
        previous = choice;
    }
    throw InputError(std::string(flag), inQuotes(value) + " is not known here. The choices are " +
                                            listed(words) + ".");
}

FileFormat chooseFormat(std::string_view flag, const std::string& value) {
    using enum FileFormat;
    return choose<FileFormat>(flag, value,
                              {{"json", Instance},
                               {"table", Table},
                               {"csv", Table},
                               {"tsv", Table},
                               {"xlsx", Table},
                               {"lekin", Lekin},
                               {"lisa", Lisa},
                               {"taillard", Taillard},
                               {"orlib-wt", WeightedTardiness},
                               {"wt", WeightedTardiness},
                               {"weighted-tardiness", WeightedTardiness},
                               {"orlib-cdd", CommonDueDate},
                               {"sch", CommonDueDate},
                               {"common-due-date", CommonDueDate}});
}

char chooseSeparator(std::string_view flag, const std::string& value) {
    if (value.size() == 1 && value != "\"" && value != "\r") {
        return value.front();
    }
    return choose<char>(flag, value,
                        {{"comma", ','},
                         {"semicolon", ';'},
                         {"tab", '\t'},
                         {"bar", '|'},
                         {"latex", '&'},
                         {"space", ' '},
                         {"none", kNoSeparator}});
}

int countFrom(int least, std::string_view flag, const std::string& value) {
    const std::optional<int> count = io::plainCount(value);
    if (!count || *count < least) {
        throw InputError(std::string(flag), "must be a whole number from " + std::to_string(least) +
                                                ", not " + inQuotes(value) + ".");
    }
    return *count;
}

std::string withFlags(const Question& question) {
    constexpr std::size_t kMostShown = 4;
    std::vector<std::string> ways;
    for (const Choice& choice : question.choices) {
        const bool plain = choice.value.find_first_of(" ;&|<>()*'") == std::string::npos;
        if (ways.size() < kMostShown) {
            ways.push_back(choice.flag + " " + (plain ? choice.value : '"' + choice.value + '"'));
        }
    }
    return question.cause + " Settle it with " + io::joined(ways, " or ") +
           (question.choices.size() > kMostShown ? ", and so on." : ".");
}

} // namespace

std::span<const ReadFlag> readFlags() {
    return kFlags;
}

void ReadOptions::set(std::string_view flag, const std::string& value) {
    if (flag == "--format") {
        format = chooseFormat(flag, value);
    } else if (flag == "--index") {
        index = countFrom(1, flag, value);
    } else if (flag == "--job-count") {
        jobCount = countFrom(1, flag, value);
    } else if (flag == "--due-factor") {
        dueFactor = io::plainNumber(value);
        if (dueFactor.value_or(-1) < 0) {
            throw InputError(std::string(flag), "must be a number from 0, such as 0.4.");
        }
    } else if (flag == "--columns") {
        const std::vector<std::string_view> targets = io::splitAt(value, ",");
        columns.assign(targets.begin(), targets.end());
    } else if (flag == "--sheet") {
        sheet = value;
    } else if (flag == "--jobs-in") {
        orientation = choose<Orientation>(
            flag, value,
            {{"rows", Orientation::JobsInRows}, {"columns", Orientation::JobsInColumns}});
    } else if (flag == "--header") {
        headerLine = countFrom(0, flag, value);
    } else if (flag == "--totals") {
        totals = choose<bool>(flag, value, {{"skip", true}, {"keep", false}});
    } else if (flag == "--separator") {
        separator = chooseSeparator(flag, value);
    } else if (flag == "--decimal") {
        using enum DecimalMark;
        decimal = choose<DecimalMark>(
            flag, value, {{"point", Point}, {".", Point}, {"comma", Comma}, {",", Comma}});
    } else if (flag == "--encoding") {
        encoding = value;
    } else if (flag == "--date-origin") {
        dateOrigin = value;
    } else if (flag == "--date-order") {
        dateOrder = choose<DateOrder>(
            flag, value, {{"dmy", DateOrder::DayFirst}, {"mdy", DateOrder::MonthFirst}});
    } else if (flag == "--time-unit") {
        timeUnit = tables::secondsIn(value);
        if (timeUnit == 0) {
            throw InputError(std::string(flag), "must be seconds, minutes, hours, days or weeks.");
        }
    } else {
        throw InputError(std::string(flag), "there is no such flag.");
    }
}

AmbiguousInput::AmbiguousInput(std::string place, Question question)
    : InputError(std::move(place), withFlags(question)), question_(std::move(question)) {}

} // namespace tempora
