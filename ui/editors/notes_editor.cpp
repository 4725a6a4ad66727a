#include "ui/document/workspace.h"
#include "ui/editors/editor.h"
#include "ui/editors/forms/form.h"
#include "ui/theme/plain_text.h"

#include <QPlainTextEdit>
#include <QScopedValueRollback>

namespace tempora::ui {
namespace {

class NotesEditor : public FormEditor {
    Q_DECLARE_TR_FUNCTIONS(NotesEditor)

public:
    explicit NotesEditor(Workspace& workspace) : FormEditor(workspace) {
        form().heading(tr("Title"));
        form().entry(
            {.tip = tr("It heads the window and exported reports."), .placeholder = tr("Title")},
            binding(&InstanceSpec::title, "title").text());
        form().heading(tr("Notes"));
        notes_->setObjectName("notes");
        notes_->setAccessibleName(tr("Notes"));
        notes_->setPlaceholderText(tr("Where the data comes from, or what to look at."));
        notes_->setMinimumHeight(260);
        notes_->setTabChangesFocus(true);
        notes_->setUndoRedoEnabled(false);
        notes_->installEventFilter(this);
        connect(notes_, &QPlainTextEdit::textChanged, this, &NotesEditor::apply);
        form().add(notes_, [this](const InstanceSpec& spec) {
            if (!busy_ && notes_->toPlainText() != qt(spec.notes)) {
                const QScopedValueRollback busy(busy_, true);
                notes_->setPlainText(qt(spec.notes));
            }
        });
    }

protected:
    bool eventFilter(QObject* /*notes*/, QEvent* event) override {
        if (event->type() == QEvent::FocusOut) {
            workspace().document.endGesture();
        }
        return claimsUndo(*event);
    }

private:
    void apply() {
        if (!busy_) {
            const QScopedValueRollback busy(busy_, true);
            workspace().document.edit(
                tr("change the notes"),
                [this](InstanceSpec& spec) { spec.notes = notes_->toPlainText().toStdString(); },
                "notes");
        }
    }

    QPlainTextEdit* notes_ = new QPlainTextEdit;
    bool busy_ = false;
};

} // namespace

Editor* newNotesEditor(Workspace& workspace) {
    return new NotesEditor(workspace);
}

} // namespace tempora::ui
