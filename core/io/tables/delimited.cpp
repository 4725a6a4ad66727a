#include "core/io/tables/delimited.h"

#include "core/io/escaping.h"
#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/model/input_error.h"

namespace tempora::tables {
namespace {

constexpr int kSampleRows = 200;
constexpr std::size_t kSampleBytes = 1U << 18U;

[[noreturn]] void refuseRows() {
    limits::refuse(limits::kJobs, "jobs");
}

/// Counting takes no memory, so too many jobs or cells are refused before any is stored.
void refuseTooLarge(std::string_view text, char separator) {
    if (std::ssize(text) <= limits::kGridCells &&
        std::ranges::count(text, '\n') <= limits::kGridRows) {
        return;
    }
    int rows = 0;
    long long cells = 0;
    bool quoted = false;
    bool filled = false;
    for (const char c : text) {
        quoted = quoted != (c == '"');
        if (c == '\n' && !quoted) {
            rows += filled ? 1 : 0;
            filled = false;
            if (rows > limits::kGridRows) {
                refuseRows();
            }
        }
        if (c == separator && c != ' ' && !quoted) {
            limits::require(++cells, limits::kGridCells, "cells");
        }
        filled = filled || (c > '"' && c != separator);
    }
}

/// The fences and rules of a table copied from Markdown.
bool isDecoration(std::string_view rest) {
    if (!io::contains("`-=+|:", rest.substr(0, 1))) {
        return false;
    }
    const std::string_view line = io::takeLine(rest);
    return line.starts_with("```") || (line.find_first_not_of("-=+|: ") == std::string_view::npos &&
                                       (io::contains(line, "--") || io::contains(line, "==")));
}

/// A cell of a LaTeX table, without the row's end, rules, and markup such as $ and \textbf{}.
std::string withoutLatex(std::string_view field) {
    field = field.substr(0, field.find("\\\\"));
    std::string plain;
    while (!field.empty()) {
        if (io::skip(field, "\\")) {
            const std::string_view command = io::takeWhile(field, io::isLetter);
            const bool markup =
                field.starts_with('{') || command.ends_with("line") || command.ends_with("rule");
            plain += markup ? "" : command;
        } else {
            plain += io::contains("${}", field.substr(0, 1)) ? "" : field.substr(0, 1);
            field.remove_prefix(1);
        }
    }
    return plain;
}

bool isLatexFrame(std::string_view rest) {
    const std::string_view line = io::trimmed(io::takeLine(rest));
    return line.starts_with('%') || (line.starts_with('\\') && !io::contains(line, "&"));
}

class Splitter {
public:
    Splitter(std::string_view text, char separator, Splitting splitting)
        : rest_(text), separator_(separator), splitting_(splitting) {}

    Grid split() {
        const bool verbatim = splitting_ == Splitting::Verbatim;
        const int mostRows = splitting_ == Splitting::Sample ? kSampleRows : limits::kGridRows;
        for (; !rest_.empty() && grid_.rowCount() < mostRows; ++line_) {
            const bool passedOver =
                !verbatim && (isDecoration(rest_) || (separator_ == '&' && isLatexFrame(rest_)) ||
                              (line_ == 1 && declaredSeparator(rest_)));
            if (!passedOver && (verbatim || !endsLine(rest_))) {
                addRow();
            }
            io::takeLine(rest_);
        }
        if (!rest_.empty() && splitting_ != Splitting::Sample) {
            refuseRows();
        }
        return std::move(grid_);
    }

private:
    [[nodiscard]] bool separates(char c) const {
        return c == separator_ || (separator_ == ' ' && c == '\t');
    }
    static bool endsLine(std::string_view text) {
        return text.empty() || text.front() == '\n' || text.front() == '\r';
    }
    void skipPadding(std::string_view& text) const {
        while (text.starts_with(' ') || (text.starts_with('\t') && separator_ != '\t')) {
            text.remove_prefix(1);
        }
    }

    void addRow() {
        grid_.addRow(line_);
        skipPadding(rest_);
        while (true) {
            const std::string_view field = takeQuoted() ? quoted_ : takePlain();
            if (separator_ == '&') {
                grid_.addText(io::trimmed(withoutLatex(field)));
            } else {
                grid_.addText(withoutSpreadsheetGuard(io::trimmed(field)));
            }
            skipPadding(rest_);
            if (endsLine(rest_)) {
                break;
            }
            rest_.remove_prefix(separator_ == ' ' ? 0 : 1);
            skipPadding(rest_);
        }
        if (splitting_ != Splitting::Verbatim) {
            grid_.dropLastRowIfEmpty();
        }
    }

    std::string_view takePlain() {
        const std::string_view field(rest_.begin(), std::ranges::find_if(rest_, [&](char c) {
                                         return separates(c) || c == '\n' || c == '\r';
                                     }));
        rest_.remove_prefix(field.size());
        return field;
    }

    /// False if the field is not wholly in quotes, as in `"5" pipe`: its quotes are then text.
    bool takeQuoted() {
        std::string_view text = rest_;
        if (!io::skip(text, "\"")) {
            return false;
        }
        quoted_.clear();
        int lineEnds = 0;
        while (!text.starts_with('"') || text.starts_with("\"\"")) {
            if (text.empty()) {
                if (splitting_ == Splitting::Table) {
                    throw InputError(io::linePlace(line_), "a quotation mark is never closed.");
                }
                return false;
            }
            if (endsLine(text)) {
                io::takeLine(text);
                quoted_ += '\n';
                ++lineEnds;
            } else {
                quoted_ += text.front();
                text.remove_prefix(text.starts_with('"') ? 2 : 1);
            }
        }
        text.remove_prefix(1);
        std::string_view after = text;
        skipPadding(after);
        if (!endsLine(after) && !separates(after.front()) && !separates(text.front())) {
            return false;
        }
        rest_ = text;
        line_ += lineEnds;
        return true;
    }

    std::string_view rest_;
    char separator_;
    Splitting splitting_;
    int line_ = 1;
    std::string quoted_;
    Grid grid_;
};

} // namespace

Grid splitText(std::string_view text, char separator, Splitting splitting) {
    if (splitting != Splitting::Sample) {
        refuseTooLarge(text, separator);
    } else if (text.size() > kSampleBytes) {
        text = text.substr(0, std::min(kSampleBytes, text.find_last_of("\r\n", kSampleBytes)));
    }
    return Splitter(text, separator, splitting).split();
}

std::optional<char> declaredSeparator(std::string_view text) {
    text = text.substr(0, 8);
    const std::string line = io::lowered(io::takeLine(text));
    if (line.size() != 5 || !line.starts_with("sep=")) {
        return std::nullopt;
    }
    return line.back();
}

std::string joinText(const Grid& grid, char separator, std::string_view lineEnd) {
    std::string text;
    for (int row = 0; row < grid.rowCount(); ++row) {
        for (int column = 0; column < grid.columnCount(); ++column) {
            text.append(column == 0 ? 0 : 1, separator);
            if (grid.isNumber(row, column)) {
                text += grid.cell(row, column);
            } else {
                text += csvField(grid.cell(row, column));
            }
        }
        text += lineEnd;
    }
    return text;
}

} // namespace tempora::tables
