#pragma once

#include "core/model/column.h"

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tempora {

/// The jobs as the user wrote them: a row for each job, and named columns in file order.
/// Names are the text column "name". Copies share their columns until one is edited.
class JobTable {
public:
    [[nodiscard]] int size() const { return size_; }
    /// Adds empty rows, or drops the last ones.
    void resize(int rows);
    /// Row i becomes what row `sources[i]` was (an empty one if that is negative): this sorts,
    /// inserts, duplicates and deletes.
    void rearrange(std::span<const int> sources);

    [[nodiscard]] int columnCount() const { return static_cast<int>(columns_.size()); }
    [[nodiscard]] const Column& column(int index) const { return *columns_[index]; }
    /// Null if there is no such column.
    [[nodiscard]] const Column* find(std::string_view name) const;
    /// The column, added last if it is new. Do not keep the reference across a copy of the table.
    Column& edit(std::string_view name);
    void removeColumn(std::string_view name);

    /// Sets a whole column, and grows the table to hold it.
    void setNumbers(std::string_view name, std::span<const double> values);
    /// The job's own name, or "J1", "J2", … by its row.
    [[nodiscard]] std::string name(int row) const;

    /// Equal cells under equal column names; the order of columns, and empty ones, do not count.
    bool operator==(const JobTable& other) const;

private:
    int size_ = 0;
    std::vector<std::shared_ptr<Column>> columns_;
};

} // namespace tempora
