#include "ui/study/study_dialog.h"

#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/controls.h"
#include "ui/theme/plain_text.h"
#include "ui/window/header_words.h"
#include "ui/window/main_window.h"

#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

namespace tempora::ui {
namespace {

constexpr QSize kSize(1120, 620);
constexpr int kFormWidth = 350;

QLabel* strongLabel(const QString& id) {
    QLabel* label = plainLabel();
    label->setObjectName(id);
    QFont font = label->font();
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QWidget* rule(Qt::Orientation orientation) {
    auto* line = new QWidget;
    line->setBackgroundRole(QPalette::Mid);
    line->setAutoFillBackground(true);
    orientation == Qt::Horizontal ? line->setFixedHeight(1) : line->setFixedWidth(1);
    return line;
}

} // namespace

StudyDialog::StudyDialog(MainWindow& window, const QString& title, const QString& purpose,
                         const QString& runText)
    : QDialog(&window), window_(window), runBar_(new RunBar(runText, [this] { return prepare(); })),
      form_(new QFormLayout), results_(new QVBoxLayout), buttons_(new QHBoxLayout),
      notation_(strongLabel("notation")), headline_(strongLabel("headline")) {
    setWindowTitle(title);
    auto* fields = new QWidget;
    fields->setLayout(form_);
    form_->setContentsMargins(14, 12, 14, 12);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    notation_->setTextFormat(Qt::RichText);
    form_->addRow(notation_);
    form_->addRow(noteLabel(purpose));
    auto* scroll = new QScrollArea;
    scroll->setWidget(fields);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setFixedWidth(kFormWidth);

    auto* page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    page->setAutoFillBackground(true);
    page->setLayout(results_);
    results_->setContentsMargins(14, 12, 14, 8);
    results_->addWidget(runBar_->failure());
    results_->addWidget(headline_);

    auto* close = new QPushButton(tr("Close"));
    close->setAutoDefault(false);
    close->setToolTip(tr("Stop the study and close; the results are kept"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    buttons_->setContentsMargins(14, 10, 14, 10);
    buttons_->setSpacing(8);
    buttons_->addWidget(runBar_, 1);
    buttons_->addWidget(close);

    auto* halves = new QHBoxLayout;
    halves->addWidget(scroll);
    halves->addWidget(rule(Qt::Vertical));
    halves->addWidget(page, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(halves, 1);
    layout->addWidget(rule(Qt::Horizontal));
    layout->addLayout(buttons_);
    runBar_->button().setDefault(true);
    resize(kSize.boundedTo(window.size() - QSize(40, 40)));
}

void StudyDialog::present() {
    const Workspace& workspace = window_.workspace();
    const auto spec = workspace.document.snapshot();
    if (spec != model_ && spec != opened_) {
        model_ = spec;
        const auto comparison = workspace.solving.comparison();
        const bool known = comparison && !workspace.solving.isStale();
        notation_->setAccessibleName(known ? qt(comparison->best().notation) : QString());
        notation_->setText(notationHtml(notation()));
        notation_->setVisible(known);
        runBar_->failure()->hide();
        modelChanged();
        draw();
    }
    // Fields were made after the buttons, but come before them.
    QWidget* last = nullptr;
    for (QWidget* widget : findChildren<QWidget*>()) {
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr &&
            widget->window() == this) {
            last != nullptr ? setTabOrder(last, widget) : widget->setFocus();
            last = widget;
        }
    }
    open();
}

QString StudyDialog::notation() const {
    return notation_->accessibleName();
}

void StudyDialog::addField(QWidget* field) {
    form_->addRow(field->accessibleName(), field);
}

void StudyDialog::setHeadline(const QString& text) {
    headline_->setText(text);
    headline_->setVisible(!text.isEmpty());
}

QPushButton* StudyDialog::addButton(const QString& id, const QString& text, const QString& tip,
                                    const std::function<void()>& pressed) {
    auto* button = new QPushButton(text);
    button->setObjectName(id);
    button->setToolTip(plainTip(tip));
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, pressed);
    buttons_->insertWidget(buttons_->count() - 1, button);
    needResults_.append(button);
    return button;
}

QMenu* StudyDialog::addExportMenu() {
    auto* menu = new QMenu(this);
    menu->setObjectName("exportMenu");
    addButton("export", tr("E&xport"), tr("Save a plot or the data in a file"), [] {
    })->setMenu(menu);
    return menu;
}

void StudyDialog::setHasResults(bool has) {
    for (QPushButton* button : std::as_const(needResults_)) {
        button->setEnabled(has);
    }
}

void StudyDialog::openInstance(const InstanceSpec& spec, const QString& remark) {
    accept();
    window_.open(spec, [this, remark] {
        opened_ = window_.workspace().document.snapshot();
        window_.workspace().announce(remark);
    });
}

void StudyDialog::changeEvent(QEvent* event) {
    QDialog::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && model_) {
        draw();
    }
}

void StudyDialog::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        runBar_->stop();
    }
    QDialog::hideEvent(event);
}

} // namespace tempora::ui
