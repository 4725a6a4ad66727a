#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/io/scanning.h"
#include "core/io/tables/import_state.h"
#include "core/io/tables/layout.h"
#include "core/io/tables/quantities.h"

namespace tempora::tables {
namespace {

std::string_view firstFilled(const Grid& grid, int row) {
    for (int column = 0; column < grid.width(row); ++column) {
        if (!grid.cell(row, column).empty()) {
            return grid.cell(row, column);
        }
    }
    return {};
}

bool isUnitsRow(const Grid& grid, int row) {
    for (int column = 0; column < grid.width(row); ++column) {
        const std::string_view text = grid.cell(row, column);
        const bool bracketed = text.starts_with('(') || text.starts_with('[');
        if (!bracketed && !isCurrency(text) && secondsIn(text) == 0 &&
            !io::isOneOf(io::lowered(text), {"", "-", "–", "%", "unit", "units", "kg"})) {
            return false;
        }
    }
    return true;
}

/// A comment anywhere; or, at the end, a note such as "Source: …". A lone word is no note: it may
/// be a job whose time is missing, unless an empty line sets it apart.
bool isNote(const Grid& grid, int row, bool atEnd) {
    const std::string_view text = firstFilled(grid, row);
    if (!atEnd && !text.starts_with("# ")) {
        return false;
    }
    const RowShape shape = shapeOf(grid, row);
    const bool apart = row > 0 && grid.line(row) > grid.line(row - 1) + 1;
    return shape.quantities == 0 &&
           (text.starts_with('#')
                ? text.starts_with("# ")
                : shape.filled == 1 && (text.starts_with('*') || io::contains(text, ": ") ||
                                        (apart && io::contains(text, " "))));
}

int headerRowOf(const Import& import) {
    const Grid& grid = import.table.grid;
    if (!import.options.headerLine) {
        return findHeader(grid, import.vocabulary).row;
    }
    for (int row = 0; row < grid.rowCount(); ++row) {
        if (grid.line(row) == *import.options.headerLine) {
            return row;
        }
    }
    if (import.options.headerLine != 0) {
        throw InputError("--header", "that line is empty, or lies past the table's end.");
    }
    return kNone;
}

void orient(const Import& import) {
    TablePreview& table = import.table;
    const ReadOptions& options = import.options;
    const bool oneList = table.grid.rowCount() == 1 && options.columns.size() == 1;
    const bool turned = options.orientation ? options.orientation == Orientation::JobsInColumns
                                            : (oneList && shapeOf(table.grid, 0).filled > 1) ||
                                                  (options.headerLine != 0 &&
                                                   hasJobsInColumns(table.grid, import.vocabulary));
    if (turned) {
        limits::require(table.grid.columnCount(), limits::kGridRows, "jobs");
        limits::require(table.grid.rowCount(), limits::kColumns, "columns");
        table.grid = table.grid.transposed(limits::kGridRows, limits::kColumns);
        table.orientation = Orientation::JobsInColumns;
        if (!options.orientation) {
            import.remark("Each column of the table was read as a job.");
        }
    }
}

/// Unquoted commas in numbers would otherwise shift the cells after them unseen.
void checkWidth(const Import& import, int row) {
    const TablePreview& table = import.table;
    const int most = table.grid.width(table.headerRow);
    for (int column = most; column < table.grid.width(row); ++column) {
        if (!table.grid.cell(row, column).empty()) {
            throw InputError(import.placeOf(row),
                             "there are more cells than the header's " + std::to_string(most) +
                                 ". Put a number or a text that holds a comma in double quotes.");
        }
    }
}

enum class Label : std::uint8_t { None, Sum, Statistic, Summary };

Label labelOf(std::string_view text) {
    if (text.empty() || text.size() > 30 || io::isDigit(text.back())) {
        return Label::None;
    }
    const std::string word = usableName(text);
    if (word.starts_with("total_") || word.starts_with("sum_of_") || word.ends_with("_total") ||
        io::isOneOf(word, {"total", "totals", "sum", "overall", "all_jobs", "subtotal", "summe",
                           "gesamt", "totale", "suma", "Σ", "∑", "Итого", "合计", "合計"})) {
        return Label::Sum;
    }
    if (word.starts_with("number_of_") ||
        io::isOneOf(word, {"min", "max", "minimum", "maximum", "median", "count", "stdev",
                           "makespan", "cmax", "optimum", "objective", "machines"})) {
        return Label::Summary;
    }
    return io::isOneOf(word, {"average", "mean", "avg"}) ? Label::Statistic : Label::None;
}

/// Whether the row's time is the sum or the mean of these, but for rounding, or is left out.
bool summarises(const Import& import, int row, std::span<const int> rows, Label label) {
    const TableColumn& times =
        *std::ranges::find_if(import.table.columns, isTime, &TableColumn::target);
    const TwoWays stated = readAmount(import.cell(row, times)).number;
    for (const bool comma : {false, true}) {
        double sum = 0;
        for (const int job : rows) {
            sum += readAmount(import.cell(job, times)).number.value(comma);
        }
        sum /= label == Label::Statistic ? std::max<double>(1, rows.size()) : 1;
        if (!stated || std::abs(stated.value(comma) - sum) <= 0.005 * std::abs(sum) + 0.05) {
            return true;
        }
    }
    return false;
}

/// Whether, with no label to tell, the last row holds the sums of several columns and nothing else.
bool endsWithSums(const Import& import) {
    constexpr std::size_t kFewestRows = 4;
    const std::vector<int>& rows = import.table.jobRows;
    int sums = 0;
    for (const TableColumn& column : import.table.columns) {
        if (rows.size() < kFewestRows || import.cell(rows.back(), column).empty()) {
            continue;
        }
        const double stated = readAmount(import.cell(rows.back(), column)).number.value();
        double sum = 0;
        for (std::size_t job = 0; job + 1 < rows.size() && sum <= 2 * stated; ++job) {
            sum += readAmount(import.cell(rows[job], column)).number.value();
        }
        if (!(std::abs(sum - stated) <= 1e-6 * stated)) {
            return false;
        }
        sums += stated > 0 ? 1 : 0;
    }
    return sums > 1;
}

std::vector<Choice> totalOrJob() {
    return {{"It is a total", "--totals", "skip"}, {"It is a job", "--totals", "keep"}};
}

} // namespace

void findRows(Import& import) {
    orient(import);
    TablePreview& table = import.table;
    const Grid& grid = table.grid;
    table.headerRow = headerRowOf(import);
    int first = table.headerRow + 1;
    if (table.headerRow == kNone) {
        while (first < grid.rowCount() && shapeOf(grid, first).quantities == 0) {
            ++first;
        }
    }
    // Some programs put the number of jobs first.
    if (table.headerRow == kNone && first + 1 < grid.rowCount() &&
        shapeOf(grid, first).filled == 1 && shapeOf(grid, first + 1).quantities > 1 &&
        io::plainCount(grid.cell(first, 0)) == grid.rowCount() - first - 1) {
        ++first;
    }
    const int above = table.headerRow == kNone ? first : table.headerRow;
    if (above > 0 && above < grid.rowCount()) {
        import.remark("All before " + import.placeOf(above) + " was passed over as a title.");
    }
    if (table.headerRow != kNone && first < grid.rowCount() && isUnitsRow(grid, first)) {
        import.unitsRow = first++;
    }
    int end = grid.rowCount();
    while (end > first && isNote(grid, end - 1, true)) {
        --end;
    }
    if (end < grid.rowCount()) {
        import.remark("All from " + import.placeOf(end) + " on was passed over as a note.");
    }
    for (int row = first; row < end; ++row) {
        if (!isNote(grid, row, false)) {
            if (table.separator == ',' && table.headerRow != kNone) {
                checkWidth(import, row);
            }
            table.jobRows.push_back(row);
        }
    }
    if (table.jobRows.empty()) {
        throw InputError("", grid.rowCount() == 0 ? "the file is empty."
                                                  : "the table has no rows with jobs.");
    }
}

void dropTotals(Import& import) {
    if (import.options.totals == false) {
        return;
    }
    TablePreview& table = import.table;
    const TableColumn* names = import.find("name");
    if (names == nullptr && endsWithSums(import)) {
        if (!import.options.totals) {
            ask("The numbers in " + import.placeOf(table.jobRows.back()) +
                    " are the sums of those before them.",
                totalOrJob());
        }
        table.jobRows.pop_back();
    }
    const auto labelIn = [&](int row) {
        const Label label = labelOf(import.cell(row, names != nullptr ? *names : table.columns[0]));
        return label == Label::None && table.jobRows.back() - row < 3
                   ? labelOf(firstFilled(table.grid, row))
                   : label;
    };
    const auto isUnnamed = [&](int row) {
        return names != nullptr && import.cell(row, *names).empty();
    };
    constexpr int kMostChecked = 20;
    int dropped = 0;
    std::vector<int> jobs;
    std::size_t sinceTotal = 0;
    for (const int row : table.jobRows) {
        const Label label = labelIn(row);
        // "Max" or "Makespan" is a job's name, unless it follows totals or an empty line.
        if (label == Label::Summary) {
            const bool apart = !jobs.empty() &&
                               table.grid.line(row) > table.grid.line(jobs.back()) + 1 &&
                               table.jobRows.back() - row < kMostChecked;
            if (!apart) {
                jobs.push_back(row);
            } else if (++dropped < kMostChecked) {
                import.remark("The summary in " + import.placeOf(row) + " was passed over.");
            }
            continue;
        }
        const bool unnamedLast = row == table.jobRows.back() && jobs.size() > 1 && isUnnamed(row) &&
                                 std::ranges::none_of(jobs, isUnnamed);
        const auto adds = [&] {
            return summarises(import, row, std::span(jobs).subspan(sinceTotal), label) ||
                   (dropped < kMostChecked && summarises(import, row, jobs, label));
        };
        if (label == Label::None && !(unnamedLast && adds())) {
            jobs.push_back(row);
            continue;
        }
        if (!import.options.totals && !adds()) {
            ask("The entry in " + import.placeOf(row) +
                    " is labelled like a total, but its time is not the total of those before it.",
                totalOrJob());
        }
        if (++dropped < kMostChecked) {
            import.remark("The totals in " + import.placeOf(row) + " were passed over.");
        }
        sinceTotal = jobs.size();
    }
    table.jobRows = std::move(jobs);
}

} // namespace tempora::tables
