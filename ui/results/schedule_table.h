#pragma once

#include "core/solver/result.h"
#include "core/timing/breakdown.h"

#include <QCoreApplication>

#include <memory>
#include <variant>

namespace tempora::ui {

/// A timetable as rows and columns; only the columns that tell something on this instance. It never
/// changes, so any thread may make or read it.
class ScheduleTable {
    Q_DECLARE_TR_FUNCTIONS(ScheduleTable)

public:
    enum class Column : std::uint8_t {
        Machine,
        Group,
        Position,
        Name,
        Normal,
        Actual,
        Start,
        End,
        Due,
        DueUntil,
        Cost
    };
    using Cell = std::variant<std::monostate, double, QString>;

    /// The result must have a timetable.
    ScheduleTable(Instance instance, std::shared_ptr<const Result> result);

    [[nodiscard]] int rowCount() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
    [[nodiscard]] QString title(Column column) const;
    [[nodiscard]] QString meaning(Column column) const;
    [[nodiscard]] Cell cell(int row, Column column) const;
    /// kNone for an activity.
    [[nodiscard]] JobId jobAt(int row) const;

    /// These rows under a header, with tabs between the cells and numbers in full.
    [[nodiscard]] QString text(std::span<const int> rows) const;

private:
    [[nodiscard]] Cell jobCell(const TimetableRow& row, Column column) const;

    Instance instance_;
    std::shared_ptr<const Result> result_;
    std::vector<TimetableRow> rows_;
    std::vector<double> costs_;
    std::vector<Column> columns_;
};

} // namespace tempora::ui
