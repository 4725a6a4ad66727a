#include "ui/results/schedule_model.h"

#include "ui/document/selection.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/theme.h"

namespace tempora::ui {
namespace {

using Column = ScheduleTable::Column;

QVariant alignmentOf(Column column) {
    const Qt::Alignment across = ScheduleModel::isText(column) ? Qt::AlignLeft
                                 : column <= Column::Position  ? Qt::AlignHCenter
                                                               : Qt::AlignRight;
    return (across | Qt::AlignVCenter).toInt();
}

QString textOf(const ScheduleTable::Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return numberText(*number);
    }
    return cell.index() == 0 ? QString() : std::get<QString>(cell);
}

} // namespace

void ScheduleModel::setTable(std::shared_ptr<const ScheduleTable> table) {
    beginResetModel();
    table_ = std::move(table);
    endResetModel();
}

bool ScheduleModel::isMarked(int row) const {
    return selection_.contains(table_->jobAt(row));
}

int ScheduleModel::rowCount(const QModelIndex& parent) const {
    return table_ && !parent.isValid() ? table_->rowCount() : 0;
}
int ScheduleModel::columnCount(const QModelIndex& parent) const {
    return table_ && !parent.isValid() ? static_cast<int>(table_->columns().size()) : 0;
}

QVariant ScheduleModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Column column = table_->columns()[index.column()];
    const JobId job = table_->jobAt(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(table_->cell(index.row(), column));
    case Qt::ToolTipRole:
        return isText(column) ? plainTip(textOf(table_->cell(index.row(), column))) : QString();
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::DecorationRole:
        return column != Column::Name ? QVariant()
                                      : (job == kNone ? theme().activity : jobColour(job));
    case Qt::BackgroundRole:
        return isMarked(index.row()) ? mixed(theme().surface, theme().accent, 0.25) : QVariant();
    default:
        return {};
    }
}

QVariant ScheduleModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount({})) {
        return {};
    }
    const Column column = table_->columns()[section];
    return role == Qt::DisplayRole         ? table_->title(column)
           : role == Qt::ToolTipRole       ? plainTip(table_->meaning(column))
           : role == Qt::TextAlignmentRole ? alignmentOf(column)
                                           : QVariant();
}

bool ScheduleModel::isText(Column column) {
    return column == Column::Machine || column == Column::Name;
}

} // namespace tempora::ui
