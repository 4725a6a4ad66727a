#include "core/base/text.h"
#include "core/io/encoding.h"
#include "core/io/idle_columns.h"
#include "core/io/scanning.h"
#include "core/io/tables/import_state.h"
#include "core/io/tables/layout.h"
#include "core/io/tables/quantities.h"
#include "core/io/tables/workbook.h"

namespace tempora {
namespace tables {
namespace {

void loadText(const Import& import, std::string_view bytes) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(
            "", "this is an .xls workbook, or one with a password. Save it as .xlsx or CSV.");
    }
    const DecodedText decoded(bytes, import.options.encoding);
    const std::string_view start = decoded.text().substr(0, 4096);
    const auto controls = std::ranges::count_if(start, [](char c) { return c >= 0 && c < '\t'; });
    if (start.starts_with("%PDF") || (controls > 2 && controls * 100 > std::ssize(start))) {
        throw InputError("", "this is neither an instance nor a table of jobs.");
    }
    decoded.remarkOnGuess(import.table.remarks);
    const ReadOptions& options = import.options;
    import.table.separator = options.separator ? *options.separator
                                               : findSeparator(decoded.text(), import.vocabulary,
                                                               options.columns.size());
    import.table.grid = cutIntoCells(decoded.text(), import.table.separator, import.vocabulary);
}

int chosenSheet(const std::vector<std::string>& names, const std::string& wanted) {
    const auto named = std::ranges::find(names, io::lowered(wanted), io::lowered);
    const int index = named != names.end() ? static_cast<int>(named - names.begin())
                                           : io::plainCount(wanted).value_or(0) - 1;
    if (index < 0 || index >= std::ssize(names)) {
        throw InputError("--sheet", "there is no sheet " + inQuotes(wanted) +
                                        "; the workbook has " + listed(names) + ".");
    }
    return index;
}

/// 2 for a sheet that names processing times, 1 for one that has numbers, else 0.
int promiseOf(const Grid& grid, const Vocabulary& vocabulary) {
    if (findHeader(grid, vocabulary).hasTime || hasJobsInColumns(grid, vocabulary)) {
        return 2;
    }
    for (int row = 0; row < grid.rowCount(); ++row) {
        if (shapeOf(grid, row).quantities > 0) {
            return 1;
        }
    }
    return 0;
}

void loadWorkbook(const Import& import, std::string_view bytes) {
    constexpr int kRowsToJudge = 100;
    TablePreview& table = import.table;
    Workbook workbook(bytes);
    table.sheets = workbook.sheetNames();
    std::vector<int> best{0};
    if (!import.options.sheet.empty()) {
        best = {chosenSheet(table.sheets, import.options.sheet)};
    } else if (table.sheets.size() > 1) {
        int bestPromise = 0;
        for (int sheet = 0; sheet < std::ssize(table.sheets); ++sheet) {
            const int promise = promiseOf(workbook.read(sheet, kRowsToJudge), import.vocabulary);
            if (promise > bestPromise) {
                best.clear();
                bestPromise = promise;
            }
            if (promise == bestPromise && promise > 0) {
                best.push_back(sheet);
            }
        }
    }
    table.sheet = table.sheets[best.front()];
    table.grid = workbook.read(best.front());
    if (best.size() > 1) {
        std::vector<Choice> choices;
        choices.reserve(best.size());
        for (const int sheet : best) {
            choices.push_back({table.sheets[sheet], "--sheet", table.sheets[sheet]});
        }
        ask(std::to_string(best.size()) + " sheets could hold the jobs.", std::move(choices));
    }
    if (import.options.sheet.empty() && table.sheets.size() > 1) {
        import.remark("The jobs come from the sheet " + inQuotes(table.sheet) + ".");
    }
}

} // namespace

const TableColumn* Import::find(std::string_view target) const {
    const auto found = std::ranges::find(table.columns, target, &TableColumn::target);
    return found == table.columns.end() ? nullptr : &*found;
}

bool Import::isNumeric(const TableColumn& column) const {
    constexpr int kSampleCells = 200;
    RowShape shape;
    for (std::size_t job = 0; job < table.jobRows.size() && shape.filled < kSampleCells; ++job) {
        if (const std::string_view text = cell(table.jobRows[job], column); !text.empty()) {
            ++shape.filled;
            shape.quantities += isQuantity(text) ? 1 : 0;
        }
    }
    return 2 * shape.quantities >= shape.filled;
}

std::string Import::placeOf(int row) const {
    const char* noun = table.orientation == Orientation::JobsInColumns ? "column "
                       : table.sheets.empty()                          ? "line "
                                                                       : "row ";
    return noun + std::to_string(table.grid.line(row));
}

std::string Import::placeOf(int row, const TableColumn& column) const {
    return placeOf(row) + ", " + inQuotes(column.header.empty() ? column.target : column.header);
}

void ask(std::string cause, std::vector<Choice> choices) {
    throw AmbiguousInput("", {std::move(cause), std::move(choices)});
}

std::string labelOf(const TableColumn& column) {
    return column.header.empty() ? "column " + std::to_string(column.source + 1)
                                 : inQuotes(column.header);
}

} // namespace tables

TablePreview previewTable(std::string_view bytes, const ReadOptions& options,
                          const InstanceSpec& model) {
    using namespace tables;
    TablePreview table;
    const Vocabulary vocabulary(model);
    Import import{.options = options, .model = model, .vocabulary = vocabulary, .table = table};
    try {
        (isZip(bytes) ? loadWorkbook : loadText)(import, bytes);
        findRows(import);
        assignTargets(import);
        matchMachines(import);
        dropTotals(import);
        table.spec = buildSpec(import);
        std::ranges::move(remarksOnIdleColumns(*table.spec), std::back_inserter(table.remarks));
    } catch (const AmbiguousInput& ambiguity) {
        table.question = ambiguity.question();
    } catch (const InputError& error) {
        table.error = error;
    }
    return table;
}

} // namespace tempora
