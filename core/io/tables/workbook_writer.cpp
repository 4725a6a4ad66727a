#include "core/io/files.h"
#include "core/io/scanning.h"
#include "core/io/tables/workbook.h"
#include "core/model/input_error.h"

#include <xlsxwriter.h>

namespace tempora::tables {
namespace {

void check(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw InputError("", std::string("the workbook cannot be written: ") + lxw_strerror(error));
    }
}

/// The library would pass text in <r>…</r> on as markup, and leaves "_x0041_" to be read as "A".
std::string literal(std::string_view text) {
    std::string out;
    for (; !text.empty(); text.remove_prefix(1)) {
        const bool escape = text.size() >= 7 && text.starts_with("_x") && text[6] == '_';
        const bool markup = out.empty() && text.starts_with("<r>");
        out += escape                 ? "_x005F_"
               : markup               ? "_x003C_"
               : text.front() == '\0' ? "_x0000_"
                                      : text.substr(0, 1);
    }
    return out;
}

void addSheet(lxw_workbook* book, const Sheet& sheet, lxw_format* heading) {
    constexpr int kRowsToMeasure = 200;
    const Grid& grid = sheet.grid;
    if (grid.rowCount() > LXW_ROW_MAX || grid.columnCount() > LXW_COL_MAX) {
        throw InputError("",
                         "a sheet holds at most 1048576 rows and 16384 columns. Use .csv instead.");
    }
    lxw_worksheet* page = workbook_add_worksheet(book, sheet.name.c_str());
    check(page == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
    worksheet_freeze_panes(page, 1, 0);
    for (int column = 0; column < grid.columnCount(); ++column) {
        std::size_t width = 9;
        for (int row = 0; row < std::min(grid.rowCount(), kRowsToMeasure); ++row) {
            width = std::max(width, grid.isNumber(row, column) ? 0 : grid.cell(row, column).size());
        }
        check(worksheet_set_column(page, column, column, 2.0 + std::min<std::size_t>(width, 60),
                                   nullptr));
    }
    for (int row = 0; row < grid.rowCount(); ++row) {
        for (int column = 0; column < grid.width(row); ++column) {
            const std::string_view text = grid.cell(row, column);
            if (grid.isNumber(row, column)) {
                check(worksheet_write_number(page, row, column, *io::plainNumber(text), nullptr));
            } else if (!text.empty()) {
                check(worksheet_write_string(page, row, column, literal(text).c_str(),
                                             row == 0 ? heading : nullptr));
            }
        }
    }
}

} // namespace

std::string writeWorkbook(std::span<const Sheet> sheets) {
    return writtenBy([&](const std::string& path) {
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> book(
            workbook_new_opt(path.c_str(), &options), workbook_close);
        check(book ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        lxw_format* heading = workbook_add_format(book.get());
        format_set_bold(heading);
        for (const Sheet& sheet : sheets) {
            addSheet(book.get(), sheet, heading);
        }
        check(workbook_close(book.release()));
    });
}

} // namespace tempora::tables
