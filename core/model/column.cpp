#include "core/model/column.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <algorithm>
#include <cmath>

namespace tempora {

CellKind Column::kind(int row) const {
    if (!std::isnan(number(row))) {
        return CellKind::Number;
    }
    return row < std::ssize(extents_) ? extents_[row].kind : CellKind::Empty;
}

Cell Column::cell(int row) const {
    switch (kind(row)) {
    case CellKind::Empty:
        break;
    case CellKind::Number:
        return numbers_[row];
    case CellKind::MachineNumbers: {
        NumberByMachine values;
        for (const Entry& entry : entries(row)) {
            values.emplace_back(machines_[entry.machine], pool_[entry.first]);
        }
        return values;
    }
    case CellKind::List: {
        const auto values = list(row, {});
        return Numbers(values.begin(), values.end());
    }
    case CellKind::MachineLists: {
        ListByMachine lists;
        for (const Entry& entry : entries(row)) {
            const double* first = pool_.data() + entry.first;
            lists.emplace_back(machines_[entry.machine], Numbers(first, first + entry.count));
        }
        return lists;
    }
    case CellKind::Text:
        return std::string(text(row));
    }
    return {};
}

double Column::number(int row) const {
    return row < std::ssize(numbers_) ? numbers_[row] : kUndefined;
}

double Column::number(int row, std::string_view machine) const {
    if (kind(row) != CellKind::MachineNumbers) {
        return number(row);
    }
    const auto values = valuesOn(row, machine);
    return values.empty() ? kUndefined : values.front();
}

std::span<const double> Column::list(int row, std::string_view machine) const {
    if (kind(row) == CellKind::List) {
        return {pool_.data() + extents_[row].first, extents_[row].count};
    }
    return kind(row) == CellKind::MachineLists ? valuesOn(row, machine) : std::span<const double>();
}

std::string_view Column::text(int row) const {
    if (kind(row) != CellKind::Text) {
        return {};
    }
    return std::string_view(texts_).substr(extents_[row].first, extents_[row].count);
}

std::vector<std::string> Column::machineNames(int rows) const {
    std::vector<std::string> names;
    std::vector<bool> seen(machines_.size());
    for (int row = 0; row < rows && names.size() < machines_.size(); ++row) {
        for (const Entry& entry : entries(row)) {
            if (!seen[entry.machine]) {
                seen[entry.machine] = true;
                names.push_back(machines_[entry.machine]);
            }
        }
    }
    return names;
}

void Column::set(int row, const Cell& cell) {
    const std::size_t firstEntry = entries_.size();
    if (const auto* value = std::get_if<double>(&cell)) {
        setNumber(row, *value);
    } else if (const auto* words = std::get_if<std::string>(&cell)) {
        setText(row, *words);
    } else if (const auto* table = std::get_if<Numbers>(&cell)) {
        place(row, CellKind::List, pool_.size(), table->size());
        pool_.insert(pool_.end(), table->begin(), table->end());
    } else if (const auto* values = std::get_if<NumberByMachine>(&cell)) {
        for (const auto& [machine, entry] : *values) {
            addEntry(machine, entries_.size() - firstEntry, {&entry, 1});
        }
        place(row, CellKind::MachineNumbers, firstEntry, values->size());
    } else if (const auto* tables = std::get_if<ListByMachine>(&cell)) {
        for (const auto& [machine, entry] : *tables) {
            addEntry(machine, entries_.size() - firstEntry, entry);
        }
        place(row, CellKind::MachineLists, firstEntry, tables->size());
    } else {
        setNumber(row, kUndefined);
    }
}

void Column::setNumber(int row, double number) {
    if (row >= std::ssize(numbers_)) {
        numbers_.resize(row + 1, kUndefined);
    }
    numbers_[row] = number;
    if (row < std::ssize(extents_)) {
        extents_[row] = {};
    }
}

void Column::setText(int row, std::string_view text) {
    place(row, CellKind::Text, texts_.size(), text.size());
    texts_ += text;
}

void Column::rearrange(std::span<const int> sources) {
    Numbers numbers(sources.size());
    std::vector<Extent> extents(extents_.empty() ? 0 : sources.size());
    for (std::size_t row = 0; row < sources.size(); ++row) {
        const int source = sources[row];
        numbers[row] = source < 0 ? kUndefined : number(source);
        if (source >= 0 && source < std::ssize(extents_)) {
            extents[row] = extents_[source];
        }
    }
    numbers_ = std::move(numbers);
    extents_ = std::move(extents);
}

void Column::place(int row, CellKind kind, std::size_t first, std::size_t count) {
    if (std::max(first + count, pool_.size()) > std::numeric_limits<std::uint32_t>::max()) {
        throw InputError("jobs", "the column " + inQuotes(name_) + " is too large");
    }
    setNumber(row, kUndefined);
    extents_.resize(std::max<std::size_t>(extents_.size(), row + 1));
    extents_[row] = {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(count), kind};
}

/// Cells nearly always list their machines in one order, so `hint` is tried before searching.
void Column::addEntry(const std::string& machine, std::size_t hint,
                      std::span<const double> values) {
    if (hint >= machines_.size() || machines_[hint] != machine) {
        hint = std::ranges::find(machines_, machine) - machines_.begin();
    }
    if (hint == machines_.size()) {
        // Twice the limit leaves room for renaming machines.
        if (std::ssize(machines_) >= 2L * limits::kMachines) {
            throw InputError("jobs", "the column " + inQuotes(name_) + " names more than " +
                                         counted(limits::kMachines, "machine"));
        }
        machines_.push_back(machine);
    }
    entries_.push_back({static_cast<std::uint32_t>(hint), static_cast<std::uint32_t>(pool_.size()),
                        static_cast<std::uint32_t>(values.size())});
    pool_.insert(pool_.end(), values.begin(), values.end());
}

std::span<const Column::Entry> Column::entries(int row) const {
    if (kind(row) != CellKind::MachineNumbers && kind(row) != CellKind::MachineLists) {
        return {};
    }
    return {entries_.data() + extents_[row].first, extents_[row].count};
}

std::span<const double> Column::valuesOn(int row, std::string_view machine) const {
    for (const Entry& entry : entries(row)) {
        if (machines_[entry.machine] == machine) {
            return {pool_.data() + entry.first, entry.count};
        }
    }
    return {};
}

} // namespace tempora
