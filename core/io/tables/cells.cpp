#include "core/io/tables/cells.h"

#include "core/io/json/job_reader.h"
#include "core/io/json/writer.h"
#include "core/io/scanning.h"
#include "core/io/tables/delimited.h"
#include "core/io/tables/quantities.h"

namespace tempora {
namespace {

Cell parseStructure(std::string_view text) {
    try {
        const json::Tape tape = json::parse(text, [](auto...) { return false; });
        return json::readCell(json::Node(tape, 0));
    } catch (const InputError&) {
        return std::string(text);
    }
}

} // namespace

std::optional<double> parseNumber(std::string_view text, DecimalMark preferred) {
    const tables::TwoWays number = tables::readNumber(io::trimmed(text));
    if (!number) {
        return std::nullopt;
    }
    return number.value(preferred == DecimalMark::Comma);
}

Cell parseCell(std::string_view text, DecimalMark preferred) {
    text = io::trimmed(text);
    if (text.empty()) {
        return {};
    }
    if (const std::optional<double> number = parseNumber(text, preferred)) {
        return *number;
    }
    return text.front() == '[' || text.front() == '{' ? parseStructure(text) : std::string(text);
}

std::string cellText(const Cell& cell) {
    if (const auto* text = std::get_if<std::string>(&cell)) {
        return *text;
    }
    json::Writer out;
    if (!std::holds_alternative<std::monostate>(cell)) {
        out.cell(cell);
    }
    return out.finish();
}

std::vector<std::vector<std::string>> pastedCells(std::string_view text) {
    const Grid grid = tables::splitText(text, '\t', tables::Splitting::Verbatim);
    std::vector<std::vector<std::string>> rows(grid.rowCount());
    for (int row = 0; row < grid.rowCount(); ++row) {
        for (int column = 0; column < grid.width(row); ++column) {
            rows[row].emplace_back(grid.cell(row, column));
        }
    }
    return rows;
}

} // namespace tempora
