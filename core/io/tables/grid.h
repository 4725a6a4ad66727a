#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tempora {

/// Rows of cells, as text. Rows may differ in length; a cell past the end of its row is empty.
class Grid {
public:
    [[nodiscard]] int rowCount() const { return static_cast<int>(rows_.size()); }
    /// The length of the longest row.
    [[nodiscard]] int columnCount() const { return columnCount_; }
    [[nodiscard]] std::size_t cellCount() const { return ends_.size(); }
    [[nodiscard]] int width(int row) const;
    [[nodiscard]] std::string_view cell(int row, int column) const;
    /// Whether the cell is known to be a number with a decimal point, as in a workbook.
    [[nodiscard]] bool isNumber(int row, int column) const;
    /// Where the row lies in its file, from 1.
    [[nodiscard]] int line(int row) const { return rows_[row].line; }

    void addRow(int line = 0);
    /// These add a cell to the last row.
    void addText(std::string_view text);
    /// An empty cell if the number is not finite.
    void addNumber(double number);
    void dropLastRowIfEmpty();

    /// The top left corner, with rows and columns swapped; a row's `line` is its old column.
    /// Rows that would be empty are left out.
    [[nodiscard]] Grid transposed(int mostRows, int mostColumns) const;

private:
    struct Row {
        std::uint32_t firstCell;
        int line;
    };
    void endCell(bool isNumber);

    std::string text_;
    std::vector<std::uint32_t> ends_;
    std::vector<bool> numbers_;
    std::vector<Row> rows_;
    int columnCount_ = 0;
};

struct Sheet {
    std::string name;
    Grid grid;
};

} // namespace tempora
