#include "core/io/tables/grid.h"

#include "core/io/file_limits.h"
#include "core/io/scanning.h"

#include <cmath>

namespace tempora {

int Grid::width(int row) const {
    const std::size_t end = row + 1 < rowCount() ? rows_[row + 1].firstCell : ends_.size();
    return static_cast<int>(end - rows_[row].firstCell);
}

std::string_view Grid::cell(int row, int column) const {
    if (column >= width(row)) {
        return {};
    }
    const std::size_t index = rows_[row].firstCell + column;
    const std::uint32_t first = index == 0 ? 0 : ends_[index - 1];
    return {text_.data() + first, ends_[index] - first};
}

bool Grid::isNumber(int row, int column) const {
    return column < width(row) && numbers_[rows_[row].firstCell + column];
}

void Grid::addRow(int line) {
    rows_.push_back({.firstCell = static_cast<std::uint32_t>(ends_.size()), .line = line});
}

void Grid::addText(std::string_view text) {
    text_ += text;
    endCell(false);
}

void Grid::addNumber(double number) {
    if (std::isfinite(number)) {
        io::appendNumber(text_, number);
    }
    endCell(std::isfinite(number));
}

void Grid::endCell(bool isNumber) {
    limits::require(text_.size(), limits::kFileBytes, "bytes of text in the table");
    limits::require(ends_.size(), limits::kGridCells, "cells");
    ends_.push_back(text_.size());
    numbers_.push_back(isNumber);
    columnCount_ = std::max(columnCount_, width(rowCount() - 1));
}

void Grid::dropLastRowIfEmpty() {
    const std::size_t first = rows_.back().firstCell;
    if (text_.size() == (first == 0 ? 0 : ends_[first - 1])) {
        ends_.resize(first);
        numbers_.resize(first);
        rows_.pop_back();
    }
}

Grid Grid::transposed(int mostRows, int mostColumns) const {
    const int rows = std::min(mostRows, columnCount());
    const int columns = std::min(mostColumns, rowCount());
    limits::require(static_cast<long long>(rows) * columns, limits::kGridCells, "cells");
    Grid turned;
    for (int row = 0; row < rows; ++row) {
        turned.addRow(row + 1);
        for (int column = 0; column < columns; ++column) {
            turned.text_ += cell(column, row);
            turned.endCell(isNumber(column, row));
        }
        turned.dropLastRowIfEmpty();
    }
    return turned;
}

} // namespace tempora
