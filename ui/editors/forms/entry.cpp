#include "ui/editors/forms/entry.h"

#include "core/model/input_error.h"
#include "ui/document/job_edits.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/controls.h"
#include "ui/theme/plain_text.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace tempora::ui {
namespace {

/// Words and formulas pass through nonsense as they are typed, so they wait for a pause.
constexpr int kPauseMs = 600;
constexpr int kMostColumnsOffered = 20;

} // namespace

bool claimsUndo(const QEvent& event) {
    if (event.type() != QEvent::ShortcutOverride) {
        return false;
    }
    const auto& key = static_cast<const QKeyEvent&>(event);
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo);
}

Entry::Entry(Workspace& workspace, Caption caption, Binding<QString> binding)
    : workspace_(workspace), caption_(std::move(caption)), binding_(std::move(binding)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(6);
    row->addWidget(line_, 2);
    setFocusProxy(line_);
    line_->setAccessibleName(caption_.name());
    line_->setAccessibleDescription(caption_.tip);
    line_->setPlaceholderText(caption_.placeholder);
    line_->setMaxLength(std::numeric_limits<int>::max() / 2);
    line_->installEventFilter(this);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Entry::apply);
    connect(line_, &QLineEdit::textEdited, this, &Entry::typed);
    connect(line_, &QLineEdit::editingFinished, this, &Entry::finish);
    if (caption_.range) {
        addSlider(*row);
        row->setStretch(1, 2);
    }
    if (caption_.takes >= Caption::Takes::ValueByMachine) {
        row->addWidget(menuButton({}, tr("Let it differ by job or by machine"),
                                  [this](QMenu& menu) { offerValues(menu); }));
    }
}

double Entry::sliderStep() const {
    return std::pow(10,
                    std::floor(std::log10((caption_.range->most - caption_.range->least) / 40)));
}

void Entry::addSlider(QLayout& row) {
    slider_ = new QSlider(Qt::Horizontal);
    slider_->setAccessibleName(caption_.name());
    slider_->setRange(qRound(caption_.range->least / sliderStep()),
                      qRound(caption_.range->most / sliderStep()));
    slider_->installEventFilter(this);
    row.addWidget(slider_);
    connect(slider_, &QSlider::valueChanged, this, [this](int steps) {
        line_->setText(QString::number(steps * sliderStep(), 'g', 10));
        pending_ = true;
        apply();
    });
    connect(slider_, &QSlider::sliderReleased, this, &Entry::finish);
}

void Entry::offerValues(QMenu& menu) {
    const InstanceSpec& spec = workspace_.document.spec();
    const QString text = line_->text().isEmpty() ? caption_.placeholder : line_->text();
    const QString number = numberIn(text) ? text : QString::number(caption_.range ? 0 : 1);
    if (!numberIn(text)) {
        menu.addAction(tr("One number for all"), this,
                       [this, number] { replace([&](InstanceSpec&) { return QString(number); }); });
    }
    menu.addAction(tr("A value for each machine"), this,
                   [this, number] {
                       replace([&](InstanceSpec& edited) {
                           Value value;
                           for (int machine = 0; machine < std::ssize(edited.machines); ++machine) {
                               value.byMachine.emplace_back(edited.machineName(machine),
                                                            *numberIn(number));
                           }
                           return textOf(value);
                       });
                   })
        ->setEnabled(spec.machines.size() > 1);
    if (caption_.takes != Caption::Takes::Value) {
        return;
    }
    menu.addAction(tr("A value for each job, in a new column"), this, [this, number] {
        replace([&](InstanceSpec& edited) {
            const std::string name = freeColumnName(edited, caption_.column);
            ensureColumn(edited, name, *numberIn(number));
            workspace_.announce(tr("Fill in the column “%1” under Jobs.").arg(qt(name)));
            return qt(name);
        });
    });
    menu.addSeparator();
    for (int index = 0; index < std::min(spec.jobs.columnCount(), kMostColumnsOffered); ++index) {
        const Column& column = spec.jobs.column(index);
        if (column.kind(0) == CellKind::Number || column.kind(0) == CellKind::MachineNumbers) {
            menu.addAction(withoutMnemonic(tr("The column “%1”").arg(qt(column.name()))), this,
                           [this, name = textOf(Value{.common = column.name()})] {
                               replace([&](InstanceSpec&) { return name; });
                           });
        }
    }
}

void Entry::replace(const std::function<QString(InstanceSpec&)>& text) {
    workspace_.tryEdit(tr("change “%1”").arg(caption_.name()),
                       [&](InstanceSpec& spec) { binding_.set(spec, text(spec)); });
    line_->setFocus();
}

void Entry::refresh() {
    const auto snapshot = workspace_.document.snapshot();
    const bool sameSource = shown_.lock() == snapshot && shownPlace_ == binding_.place();
    shown_ = snapshot;
    shownPlace_ = binding_.place();
    line_->setObjectName(shownPlace_);
    const QString text = binding_.get(*snapshot);
    if (!applying_ && !(sameSource && pending_) && !(sameSource && line_->hasFocus())) {
        pending_ = false;
        pause_.stop();
        if (line_->text() != text) {
            line_->setText(text);
            line_->setCursorPosition(line_->hasFocus() ? line_->cursorPosition() : 0);
        }
    }
    if (slider_ != nullptr) {
        const std::optional<double> number = numberIn(text.isEmpty() ? caption_.placeholder : text);
        const QSignalBlocker quiet(slider_);
        slider_->setVisible(number.has_value() || text.isEmpty());
        line_->setMaximumWidth(slider_->isHidden() ? QWIDGETSIZE_MAX : 6 * fontMetrics().height());
        slider_->setValue(
            qRound(std::clamp(number.value_or(0), caption_.range->least, caption_.range->most) /
                   sliderStep()));
    }
}

void Entry::typed() {
    pending_ = true;
    if (caption_.takes == Caption::Takes::Name) {
        return;
    }
    if (numberIn(line_->text())) {
        apply();
    } else {
        pause_.start(kPauseMs);
    }
}

void Entry::apply() {
    pause_.stop();
    if (!pending_) {
        return;
    }
    const QScopedValueRollback applying(applying_, true);
    const QString text = line_->text().trimmed();
    try {
        workspace_.document.edit(
            tr("change “%1”").arg(caption_.name()),
            [&](InstanceSpec& spec) {
                if (text != binding_.get(spec)) {
                    binding_.set(spec, text);
                }
            },
            binding_.place());
        pending_ = false;
        workspace_.solving.setUnreadable(nullptr);
    } catch (const InputError& error) {
        const InputError placed(binding_.place().toStdString(), error.cause());
        workspace_.solving.setUnreadable(&placed);
    }
}

void Entry::finish() {
    apply();
    workspace_.document.endGesture();
    if (const QString text = binding_.get(workspace_.document.spec());
        !pending_ && line_->text() != text) {
        line_->setText(text);
    }
}

bool Entry::eventFilter(QObject* watched, QEvent* event) {
    if (watched == slider_) {
        // The wheel scrolls the form; it must not change what it happens to pass over.
        if (event->type() == QEvent::Wheel) {
            event->ignore();
        }
        return event->type() == QEvent::Wheel;
    }
    const bool escape = event->type() == QEvent::KeyPress &&
                        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    if (escape && pending_) {
        line_->setText(binding_.get(workspace_.document.spec()));
        apply();
        return true;
    }
    return !pending_ && claimsUndo(*event);
}

} // namespace tempora::ui
