#include "ui/editors/editor.h"

#include "core/model/input_error.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/form.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace tempora::ui {

Editor::Editor(Workspace& workspace) : workspace_(workspace) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    connect(&workspace.document, &Document::changed, this, [this] {
        if (isVisible()) {
            refresh();
        }
    });
    connect(&workspace.solving, &Solving::stateChanged, this, [this] {
        const InputError* error = workspace_.solving.error();
        const QString now = error != nullptr ? QString::fromUtf8(error->what()) : QString();
        if (std::exchange(errorShown_, now) != now && isVisible()) {
            refresh();
        }
    });
}

void Editor::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

FormEditor::FormEditor(Workspace& workspace)
    : Editor(workspace), form_(new Form(workspace)), scroll_(new QScrollArea) {
    auto* sheet = new QWidget;
    auto* margins = new QVBoxLayout(sheet);
    margins->setContentsMargins(16, 14, 16, 14);
    margins->addWidget(form_);
    margins->addStretch(1);
    scroll_->setWidget(sheet);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    layout()->addWidget(scroll_);
}

void FormEditor::refresh() {
    form_->refresh();
}

void FormEditor::reveal(const QStringList& /*path*/) {
    refresh();
    if (QWidget* field = form_->fieldAtFault()) {
        scroll_->ensureWidgetVisible(field);
        field->setFocus();
    }
}

} // namespace tempora::ui
