#include "ui/study/generator_form.h"

#include "ui/editors/forms/controls.h"
#include "ui/editors/forms/value_text.h"
#include "ui/study/fields.h"
#include "ui/theme/plain_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace tempora::ui {

GeneratorForm::GeneratorForm(std::function<void()> changed)
    : changed_(std::move(changed)), form_(new QFormLayout(this)),
      tardiness_(textField("tardinessFactor", tr("Tardiness factor"),
                           tr("From 0 to 1: the higher, the earlier the due dates"),
                           textOf(GeneratorSettings().tardinessFactor))),
      dueRange_(textField("dueRange", tr("Due-date range"),
                          tr("From 0 to 2: how far the due dates spread, as a share of the work"),
                          textOf(GeneratorSettings().dueRange))),
      precedence_(choiceField("precedence", tr("Precedence"),
                              tr("The shape of the random precedence graph"),
                              {tr("Like the open instance"), tr("None"), tr("Chains"), tr("A tree"),
                               tr("Series-parallel"), tr("Any graph")})) {
    form_->setContentsMargins(0, 6, 0, 0);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (QLineEdit* field : {tardiness_, dueRange_}) {
        form_->addRow(field->accessibleName(), field);
        connect(field, &QLineEdit::textEdited, this, changed_);
    }
    form_->addRow(precedence_->accessibleName(), precedence_);
    connect(precedence_, &QComboBox::activated, this, changed_);
}

GeneratorForm::Row GeneratorForm::rowFor(const ColumnRange& range, bool automatic) {
    const QString column = qt(range.column);
    const auto end = [&](const QString& id, const QString& name, double value) {
        QLineEdit* field = textField(column + id, name, name, automatic ? "" : textOf(value));
        field->setPlaceholderText(automatic ? tr("auto") : "");
        field->setCursorPosition(0);
        return field;
    };
    Row row{range.column, end(".least", tr("The least value of %1").arg(column), range.least),
            end(".most", tr("The greatest value of %1").arg(column), range.most),
            choiceField(column + ".distribution", tr("The distribution of %1").arg(column),
                        tr("Uniform: all values alike. Bell: most near the middle. Skewed: many "
                           "small values and a few large ones."),
                        {tr("Uniform"), tr("Bell"), tr("Skewed")}),
            new QCheckBox};
    row.distribution->setMinimumContentsLength(7);
    row.distribution->setMinimumWidth(row.distribution->sizeHint().width());
    row.whole->setObjectName(column + ".whole");
    row.whole->setAccessibleName(tr("Whole numbers for %1").arg(column));
    row.whole->setToolTip(plainTip(row.whole->accessibleName()));
    row.whole->setChecked(range.whole);
    const auto enableIfSet = [row, automatic] {
        const bool set = !automatic || !(row.least->text() + row.most->text()).isEmpty();
        row.distribution->setEnabled(set);
        row.whole->setEnabled(set);
    };
    enableIfSet();
    for (QLineEdit* field : {row.least, row.most}) {
        connect(field, &QLineEdit::textEdited, this, enableIfSet);
        connect(field, &QLineEdit::textEdited, this, changed_);
    }
    connect(row.distribution, &QComboBox::activated, this, changed_);
    connect(row.whole, &QCheckBox::clicked, this, changed_);
    return row;
}

void GeneratorForm::setModel(const InstanceSpec& model) {
    if (table_ != nullptr) {
        form_->removeRow(table_);
    }
    table_ = new QWidget;
    rows_.clear();
    for (const ColumnRange& range : defaultRanges(model)) {
        rows_.push_back(rowFor(range, false));
    }
    for (const char* date : {"release", "due"}) {
        if (needsColumn(model, date)) {
            rows_.push_back(rowFor({date}, true));
        }
    }
    auto* grid = new QGridLayout(table_);
    grid->setContentsMargins(0, 0, 0, 4);
    grid->setHorizontalSpacing(4);
    int place = 0;
    for (const QString& heading : {tr("From"), tr("To"), tr("Distribution"), tr("Whole")}) {
        QLabel* label = noteLabel(heading);
        label->setWordWrap(false);
        label->setMinimumWidth(label->sizeHint().width());
        grid->addWidget(label, 0, ++place);
    }
    for (int line = 1; const Row& row : rows_) {
        grid->addWidget(plainLabel(fontMetrics().elidedText(qt(row.column), Qt::ElideRight, 60)),
                        line, 0);
        grid->addWidget(row.least, line, 1);
        grid->addWidget(row.most, line, 2);
        grid->addWidget(row.distribution, line, 3);
        grid->addWidget(row.whole, line++, 4, Qt::AlignCenter);
    }
    form_->insertRow(0, table_);
    form_->setRowVisible(tardiness_, needsColumn(model, "due"));
    form_->setRowVisible(dueRange_, needsColumn(model, "due"));
    // The keyboard's order follows that of the children.
    for (QWidget* later : std::initializer_list<QWidget*>{tardiness_, dueRange_, precedence_}) {
        later->raise();
    }
}

GeneratorSettings GeneratorForm::settings() const {
    GeneratorSettings settings;
    if (!tardiness_->isHidden()) {
        settings.tardinessFactor = numberOf(*tardiness_);
        settings.dueRange = numberOf(*dueRange_);
    }
    for (const Row& row : rows_) {
        if (row.whole->isEnabled()) {
            settings.ranges.push_back(
                {row.column, numberOf(*row.least), numberOf(*row.most), row.whole->isChecked(),
                 static_cast<Distribution>(row.distribution->currentIndex())});
        }
    }
    if (precedence_->currentIndex() > 0) {
        settings.precedence = static_cast<PrecedenceShape>(precedence_->currentIndex() - 1);
    }
    return settings;
}

} // namespace tempora::ui
