#include "core/model/job_table.h"

#include <algorithm>
#include <numeric>

namespace tempora {

void JobTable::resize(int rows) {
    if (rows < size_) {
        std::vector<int> kept(rows);
        std::iota(kept.begin(), kept.end(), 0);
        rearrange(kept);
    }
    size_ = rows;
}

void JobTable::rearrange(std::span<const int> sources) {
    for (std::shared_ptr<Column>& column : columns_) {
        column = std::make_shared<Column>(*column);
        column->rearrange(sources);
    }
    size_ = static_cast<int>(sources.size());
}

const Column* JobTable::find(std::string_view name) const {
    const auto found = std::ranges::find(columns_, name, &Column::name);
    return found == columns_.end() ? nullptr : found->get();
}

Column& JobTable::edit(std::string_view name) {
    const auto found = std::ranges::find(columns_, name, &Column::name);
    if (found == columns_.end()) {
        return *columns_.emplace_back(std::make_shared<Column>(std::string(name)));
    }
    // Taking a reference, unlike reading the count, orders this after another thread's last use.
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization)
    if (const std::shared_ptr<Column> held = *found; held.use_count() > 2) {
        *found = std::make_shared<Column>(*held);
    }
    return **found;
}

void JobTable::removeColumn(std::string_view name) {
    if (const auto found = std::ranges::find(columns_, name, &Column::name);
        found != columns_.end()) {
        columns_.erase(found);
    }
}

void JobTable::setNumbers(std::string_view name, std::span<const double> values) {
    Column& column = edit(name);
    column = Column(column.name());
    for (int row = static_cast<int>(values.size()) - 1; row >= 0; --row) {
        column.setNumber(row, values[row]);
    }
    size_ = std::max(size_, static_cast<int>(values.size()));
}

std::string JobTable::name(int row) const {
    const Column* names = find("name");
    const std::string_view own = names != nullptr ? names->text(row) : std::string_view();
    return own.empty() ? "J" + std::to_string(row + 1) : std::string(own);
}

bool JobTable::operator==(const JobTable& other) const {
    const auto agrees = [this](const Column& column, const Column* twin) {
        for (int row = 0; row < size_ && twin != &column; ++row) {
            const bool sameNumber = twin != nullptr && column.number(row) == twin->number(row);
            if (!sameNumber && column.cell(row) != (twin != nullptr ? twin->cell(row) : Cell())) {
                return false;
            }
        }
        return true;
    };
    return size_ == other.size_ &&
           std::ranges::all_of(
               columns_,
               [&](const auto& column) { return agrees(*column, other.find(column->name())); }) &&
           std::ranges::all_of(other.columns_, [&](const auto& column) {
               return find(column->name()) != nullptr || agrees(*column, nullptr);
           });
}

} // namespace tempora
