#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace tempora {

using Numbers = std::vector<double>;
using NumberByMachine = std::vector<std::pair<std::string, double>>;
using ListByMachine = std::vector<std::pair<std::string, Numbers>>;

/// One job's entry in one column. The alternatives are in the order of CellKind.
using Cell =
    std::variant<std::monostate, double, NumberByMachine, Numbers, ListByMachine, std::string>;
enum class CellKind : std::uint8_t { Empty, Number, MachineNumbers, List, MachineLists, Text };

/// A column of the job table. Storage is flat, so that a million rows copy and load quickly.
/// Rows past the last one that was set are empty.
class Column {
public:
    explicit Column(std::string name) : name_(std::move(name)) {}

    [[nodiscard]] const std::string& name() const { return name_; }
    void rename(std::string name) { name_ = std::move(name); }

    [[nodiscard]] CellKind kind(int row) const;
    [[nodiscard]] Cell cell(int row) const;
    /// NaN unless the cell is a number.
    [[nodiscard]] double number(int row) const;
    /// The cell's number, or its entry for `machine`; NaN if there is neither.
    [[nodiscard]] double number(int row, std::string_view machine) const;
    /// The cell's list, or its list for `machine`; empty if there is neither.
    [[nodiscard]] std::span<const double> list(int row, std::string_view machine) const;
    /// Empty unless the cell is text.
    [[nodiscard]] std::string_view text(int row) const;
    /// `number(row)` for the rows up to the last one set.
    [[nodiscard]] std::span<const double> numbers() const { return numbers_; }
    /// The machines that the first `rows` cells name, in order of first mention.
    [[nodiscard]] std::vector<std::string> machineNames(int rows) const;
    /// False if no cell has ever held an entry for each machine.
    [[nodiscard]] bool mayDifferByMachine() const { return !machines_.empty(); }

    void set(int row, const Cell& cell);
    void setNumber(int row, double number);
    void setText(int row, std::string_view text);
    /// Row i becomes what row `sources[i]` was; a negative source gives an empty cell.
    void rearrange(std::span<const int> sources);

private:
    /// Where a cell that is no plain number lies in the pools.
    struct Extent {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
        CellKind kind = CellKind::Empty;
    };
    struct Entry {
        std::uint32_t machine;
        std::uint32_t first;
        std::uint32_t count;
    };

    void place(int row, CellKind kind, std::size_t first, std::size_t count);
    void addEntry(const std::string& machine, std::size_t hint, std::span<const double> values);
    [[nodiscard]] std::span<const Entry> entries(int row) const;
    [[nodiscard]] std::span<const double> valuesOn(int row, std::string_view machine) const;

    std::string name_;
    Numbers numbers_;
    std::vector<Extent> extents_;
    std::vector<Entry> entries_;
    std::vector<std::string> machines_;
    Numbers pool_;
    std::string texts_;
};

} // namespace tempora
