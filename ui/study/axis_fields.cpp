#include "ui/study/axis_fields.h"

#include "ui/study/fields.h"
#include "ui/study/parameter_words.h"
#include "ui/theme/plain_text.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace tempora::ui {
namespace {

constexpr int kMostSteps = 2000;

} // namespace

AxisFields::AxisFields(bool second, const std::function<void()>& changed)
    : second_(second),
      parameter_(choiceField("parameter", second ? tr("Second parameter") : tr("Parameter"),
                             second
                                 ? tr("With a second number, the plot is a map of which rule wins")
                                 : tr("The number to vary"))),
      range_(new QWidget), from_(textField("from", tr("First value"), tr("The first value"))),
      to_(textField("to", tr("Last value"), tr("The last value"))),
      steps_(countField("steps", tr("Steps"), tr("How many values, both ends included"), 2,
                        kMostSteps, second ? 21 : 101)) {
    setObjectName(second ? "y" : "x");
    parameter_->view()->setMinimumWidth(320);
    steps_->setKeyboardTracking(false);
    steps_->setButtonSymbols(QAbstractSpinBox::NoButtons);
    auto* row = new QHBoxLayout(range_);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(5);
    row->addWidget(from_, 1);
    row->addWidget(new QLabel(tr("to")));
    row->addWidget(to_, 1);
    row->addWidget(new QLabel(tr("in")));
    row->addWidget(steps_);
    row->addWidget(new QLabel(tr("steps")));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(parameter_);
    layout->addWidget(range_);
    connect(parameter_, &QComboBox::activated, this, [this, changed] {
        suggestRange();
        changed();
    });
    for (QLineEdit* end : {from_, to_}) {
        connect(end, &QLineEdit::editingFinished, this, [end, changed] {
            if (end->isModified()) {
                end->setModified(false);
                changed();
            }
        });
    }
    connect(steps_, &QSpinBox::valueChanged, this, changed);
}

void AxisFields::offer(const InstanceSpec& spec, std::vector<NumberSlot> numbers, bool afresh) {
    const std::string path = chosen() != nullptr && !afresh ? chosen()->path : "";
    numbers_ = std::move(numbers);
    QStringList names = second_ ? QStringList{tr("No second parameter")} : QStringList();
    for (const NumberSlot& slot : numbers_) {
        names << parameterName(spec, slot.path);
    }
    if (names != names_) {
        names_ = names;
        parameter_->clear();
        parameter_->addItems(names);
    }
    const auto kept = std::ranges::find(numbers_, path, &NumberSlot::path);
    parameter_->setCurrentIndex(
        kept == numbers_.end() ? 0 : static_cast<int>(kept - numbers_.begin()) + (second_ ? 1 : 0));
    if (kept == numbers_.end()) {
        suggestRange();
    }
}

std::optional<SweepAxis> AxisFields::axis() const {
    if (chosen() == nullptr) {
        return std::nullopt;
    }
    return SweepAxis{chosen()->path, numberOf(*from_), numberOf(*to_), steps_->value()};
}

const NumberSlot* AxisFields::chosen() const {
    const int index = parameter_->currentIndex() - (second_ ? 1 : 0);
    return index < 0 ? nullptr : &numbers_[index];
}

void AxisFields::suggestRange() {
    range_->setVisible(chosen() != nullptr);
    if (chosen() != nullptr) {
        const auto [from, to] = usualRange(*chosen());
        from_->setText(numberText(from));
        to_->setText(numberText(to));
    }
}

} // namespace tempora::ui
