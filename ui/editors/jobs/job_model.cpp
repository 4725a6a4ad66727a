#include "ui/editors/jobs/job_model.h"

#include "core/model/input_error.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/controls.h"
#include "ui/editors/forms/value_text.h"
#include "ui/theme/plain_text.h"

namespace tempora::ui {
namespace {

/// No cell is wider than this, and a list can be far longer.
constexpr int kMostShown = 200;
constexpr int kMostWithoutTip = 12;

} // namespace

JobModel::JobModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace), spec_(workspace.document.snapshot()),
      columns_(shownColumns(*spec_)), jobCount_(spec_->jobs.size()) {
    connect(&workspace.document, &Document::replaced, this, [this] { columns_.clear(); });
    connect(&workspace.document, &Document::changed, this, &JobModel::follow);
}

void JobModel::follow() {
    const auto next = workspace_.document.snapshot();
    const int count = next->jobs.size();
    if (std::vector<ShownColumn> columns = shownColumns(*next); columns != columns_) {
        beginResetModel();
        spec_ = next;
        columns_ = std::move(columns);
        jobCount_ = count;
        return endResetModel();
    }
    // Rows come and go at the end, so the spare row that was typed in becomes the new job.
    if (count < jobCount_) {
        beginRemoveRows({}, count + 1, jobCount_);
        jobCount_ = count;
        endRemoveRows();
    } else if (count > jobCount_) {
        beginInsertRows({}, jobCount_ + 1, count);
        jobCount_ = count;
        endInsertRows();
    }
    spec_ = next;
    const int last = columnCount({}) - 1;
    emit dataChanged(index(0, 0), index(jobCount_, last));
    emit headerDataChanged(Qt::Horizontal, 0, last);
}

int JobModel::placeOf(const std::string& key) const {
    const auto found = std::ranges::find(columns_, key, &ShownColumn::key);
    return found == columns_.end() ? kNone : static_cast<int>(found - columns_.begin());
}

int JobModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : jobCount_ + 1;
}

int JobModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

Qt::ItemFlags JobModel::flags(const QModelIndex& index) const {
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable
                           : Qt::NoItemFlags;
}

bool JobModel::isAtFault(const QModelIndex& index) const {
    const InputError* error = workspace_.solving.error();
    return error != nullptr && error->place() == "jobs." + std::to_string(index.row()) + '.' +
                                                     columns_[index.column()].key;
}

QString JobModel::hintAt(const QModelIndex& index) const {
    const std::string& key = columns_[index.column()].key;
    if (index.row() == jobCount_) {
        return key == "name" ? tr("New job") : QString();
    }
    return key == "weight" ? "1" : key == "release" ? "0" : key == "reject" ? tr("must run") : "";
}

QVariant JobModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto text = [&] {
        return index.row() < spec_->jobs.size()
                   ? textOf(cellAt(*spec_, index.row(), columns_[index.column()]))
                   : QString();
    };
    switch (role) {
    case Qt::DisplayRole:
        return text().left(kMostShown);
    case Qt::EditRole:
        return text();
    case Qt::ToolTipRole:
        if (isAtFault(index)) {
            return plainTip(sentence(workspace_.solving.error()->cause()));
        }
        return plainTip(text().size() > kMostWithoutTip ? text().left(kMostShown) : QString());
    case Qt::AccessibleDescriptionRole:
    case Hint:
        return hintAt(index);
    case AtFault:
        return isAtFault(index);
    default:
        return {};
    }
}

QVariant JobModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole) {
        const bool left = orientation == Qt::Horizontal && section == 0;
        return static_cast<int>(Qt::AlignVCenter | (left ? Qt::AlignLeft : Qt::AlignRight));
    }
    if (orientation == Qt::Vertical) {
        return role != Qt::DisplayRole ? QVariant()
               : section < jobCount_   ? QString::number(section + 1)
                                       : QString("+");
    }
    if (section < 0 || section >= std::ssize(columns_)) {
        return {};
    }
    if (role == Qt::ToolTipRole) {
        return plainTip(tipOf(columns_[section].key) + '\n' +
                        tr("Click to sort; right-click for more."));
    }
    return role == Qt::DisplayRole ? titleOf(*spec_, columns_[section]) : QVariant();
}

bool JobModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole || value == data(index, role)) {
        return false;
    }
    const ShownColumn& column = columns_[index.column()];
    const bool adds = index.row() == jobCount_;
    const CellChange change{index.row(), index.column(), typedCell(column, value.toString())};
    workspace_.editMany(adds ? tr("add a job") : tr("change a job"),
                        adds || column.isName() ? jobCount_ : 1,
                        [change](InstanceSpec& spec) { setCells(spec, {change}); });
    return true;
}

} // namespace tempora::ui
