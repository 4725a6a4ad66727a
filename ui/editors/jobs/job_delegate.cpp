#include "ui/editors/jobs/job_delegate.h"

#include "ui/document/selection.h"
#include "ui/editors/forms/entry.h"
#include "ui/editors/jobs/job_model.h"
#include "ui/theme/theme.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace tempora::ui {
namespace {

Qt::Alignment alignmentOf(const QModelIndex& index) {
    return Qt::AlignVCenter | (index.column() == 0 ? Qt::AlignLeft : Qt::AlignRight);
}

} // namespace

JobDelegate::JobDelegate(const Selection& selection, QObject* parent)
    : QStyledItemDelegate(parent), selection_(selection) {}

void JobDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const {
    const Theme& colours = theme();
    const bool atFault = index.data(JobModel::AtFault).toBool();
    const double tint = option.state.testFlag(QStyle::State_Selected) ? 0.17
                        : selection_.contains(index.row())            ? 0.07
                                                                      : 0;
    const QRect rect = option.rect;
    painter->save();
    painter->fillRect(rect, atFault ? mixed(colours.surface, colours.bad, 0.14)
                                    : mixed(colours.surface, colours.accent, tint));
    painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, colours.grid);
    painter->setRenderHint(QPainter::Antialiasing);
    if (atFault || option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(atFault ? colours.bad : colours.accent, 1));
        painter->drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    }
    QRect room = rect.adjusted(kPadding, 0, -kPadding, 0);
    const QString text = index.data().toString().replace('\n', ' ');
    if (index.column() == 0) {
        painter->setPen(text.isEmpty() ? QPen(colours.border) : QPen(Qt::NoPen));
        painter->setBrush(text.isEmpty() ? QBrush() : QBrush(jobColour(index.row())));
        painter->drawRoundedRect(QRectF(room.left(), QRectF(room).center().y() - 5.5, 11, 11), 3,
                                 3);
        room.setLeft(room.left() + kSwatchRoom);
    }
    painter->setPen(text.isEmpty() ? colours.mutedText : colours.text);
    painter->drawText(
        room, static_cast<int>(alignmentOf(index)),
        option.fontMetrics.elidedText(text.isEmpty() ? index.data(JobModel::Hint).toString() : text,
                                      Qt::ElideRight, room.width()));
    painter->restore();
}

QWidget* JobDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                   const QModelIndex& index) const {
    auto* line = new QLineEdit(parent);
    line->setAlignment(alignmentOf(index));
    line->setMaxLength(std::numeric_limits<int>::max() / 2);
    line->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
    return line;
}

void JobDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                       const QModelIndex& /*index*/) const {
    editor->setGeometry(option.rect);
}

bool JobDelegate::eventFilter(QObject* editor, QEvent* event) {
    auto* line = static_cast<QLineEdit*>(editor);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    // Qt would close it a moment later, and so give it the keys that a fast typist has sent since.
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        emit commitData(line);
        emit closeEditor(line, SubmitModelCache);
        return true;
    }
    // With no typing to take back, Undo is the document's.
    return (claimsUndo(*event) && !line->isModified()) ||
           QStyledItemDelegate::eventFilter(editor, event);
}

} // namespace tempora::ui
