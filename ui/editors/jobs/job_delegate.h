#pragma once

#include <QStyledItemDelegate>

namespace tempora::ui {

class Selection;

/// Paints and edits the cells of a JobModel: a job's colour beside its name, a tint on the rows of
/// the marked jobs, and a red frame round a cell at fault.
class JobDelegate : public QStyledItemDelegate {
public:
    /// Around a cell's text, and what the colour beside a name adds.
    static constexpr int kPadding = 7;
    static constexpr int kSwatchRoom = 18;

    JobDelegate(const Selection& selection, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    const Selection& selection_;
};

} // namespace tempora::ui
