#include "ui/editors/forms/item_list.h"

#include <QScopedValueRollback>

namespace tempora::ui {

class ItemList::Rows : public QAbstractListModel {
public:
    Rows(QWidget* list, std::function<QString(int)> text)
        : QAbstractListModel(list), text_(std::move(text)),
          rowHeight_(list->fontMetrics().height() + 8) {}

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : count_;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::SizeHintRole) {
            return QSize(0, rowHeight_);
        }
        return role == Qt::DisplayRole ? ' ' + text_(index.row()) : QVariant();
    }
    [[nodiscard]] int rowHeight() const { return rowHeight_; }

    void setCount(int count) {
        if (count != count_) {
            beginResetModel();
            count_ = count;
            endResetModel();
        }
    }

private:
    std::function<QString(int)> text_;
    int rowHeight_;
    int count_ = 0;
};

ItemList::ItemList(const QString& name, std::function<QString(int)> textOfRow, int mostRowsShown)
    : rows_(new Rows(this, std::move(textOfRow))), mostRowsShown_(mostRowsShown) {
    setAccessibleName(name);
    setUniformItemSizes(true);
    setLayoutMode(Batched);
    setBatchSize(5000);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QListView::setModel(rows_);
}

void ItemList::setCount(int count) {
    const QScopedValueRollback counting(counting_, true);
    const int row = std::min(std::max(picked(), 0), count - 1);
    rows_->setCount(count);
    setFixedHeight(std::clamp(count, 1, mostRowsShown_) * rows_->rowHeight() + 2 * frameWidth());
    pick(row);
    viewport()->update();
}

void ItemList::pick(int row) {
    if (row != picked()) {
        setCurrentIndex(rows_->index(row));
    }
}

void ItemList::onPicked(const std::function<void()>& picked) {
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, [this, picked] {
        if (!counting_) {
            picked();
        }
    });
}

} // namespace tempora::ui
