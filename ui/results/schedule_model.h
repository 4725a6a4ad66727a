#pragma once

#include "ui/results/schedule_table.h"

#include <QAbstractTableModel>

namespace tempora::ui {

class Selection;

/// Marked jobs are tinted by the model: a selection of 100,000 scattered rows would stall a view.
class ScheduleModel : public QAbstractTableModel {
public:
    ScheduleModel(const Selection& selection, QObject* parent)
        : QAbstractTableModel(parent), selection_(selection) {}

    void setTable(std::shared_ptr<const ScheduleTable> table);
    /// Null until one is set.
    [[nodiscard]] const std::shared_ptr<const ScheduleTable>& table() const { return table_; }
    [[nodiscard]] bool isMarked(int row) const;
    static bool isText(ScheduleTable::Column column);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    const Selection& selection_;
    std::shared_ptr<const ScheduleTable> table_;
};

} // namespace tempora::ui
