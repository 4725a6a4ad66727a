#pragma once

#include "core/io/tables/headers.h"
#include "core/io/tables/table_import.h"

/// The stages of a table's import, in order. Each throws InputError or AmbiguousInput.
namespace tempora::tables {

struct Import {
    const ReadOptions& options;
    const InstanceSpec& model;
    const Vocabulary& vocabulary;
    TablePreview& table;
    int unitsRow = kNone;
    /// For each of the table's columns, the seconds in its unit of time, or 0.
    std::vector<double> units;
    /// The indices of the columns that hold times on machines, in the machines' order.
    std::vector<int> machineColumns;

    [[nodiscard]] std::string_view cell(int row, const TableColumn& column) const {
        return table.grid.cell(row, column.source);
    }
    /// Null if no column has this target.
    [[nodiscard]] const TableColumn* find(std::string_view target) const;
    /// Whether at least half of the column's first entries are numbers, times or dates.
    [[nodiscard]] bool isNumeric(const TableColumn& column) const;

    /// "line 4", "row 4" or "column 4".
    [[nodiscard]] std::string placeOf(int row) const;
    /// `line 4, "Due date"`.
    [[nodiscard]] std::string placeOf(int row, const TableColumn& column) const;
    void remark(std::string sentence) const { table.remarks.push_back(std::move(sentence)); }
};

[[noreturn]] void ask(std::string cause, std::vector<Choice> choices);
/// Its header in quotes, or "column 3".
std::string labelOf(const TableColumn& column);

/// Turns the grid if need be, and finds its header and the rows below it.
void findRows(Import& import);
void assignTargets(Import& import);
/// Orders the machine columns, and names them as the model does.
void matchMachines(Import& import);
void dropTotals(Import& import);
InstanceSpec buildSpec(const Import& import);

} // namespace tempora::tables
