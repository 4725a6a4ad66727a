#include "ui/editors/forms/form.h"

#include "core/model/input_error.h"
#include "ui/document/workspace.h"
#include "ui/editors/forms/controls.h"
#include "ui/theme/plain_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QSpinBox>
#include <QToolButton>
#include <QVBoxLayout>

namespace tempora::ui {
namespace {

constexpr int kSpacing = 8;

class Card : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(palette().midlight().color());
        painter.setBrush(palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 7, 7);
    }
};

/// The wheel scrolls the form, and Undo is the document's.
class Counter : public QSpinBox {
protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::Wheel || claimsUndo(*event)) {
            event->ignore();
            return false;
        }
        return QSpinBox::event(event);
    }
};

void embolden(QWidget& widget) {
    QFont font = widget.font();
    font.setWeight(QFont::DemiBold);
    widget.setFont(font);
}

} // namespace

Form::Form(Workspace& workspace, Form* outer)
    : workspace_(workspace), outer_(outer), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins(0, 0, 0, 0);
    layout_->setSpacing(kSpacing);
}

void Form::add(QWidget* widget, const std::function<void(const InstanceSpec&)>& update,
               const std::function<QString()>& place) {
    layout_->addWidget(widget);
    rows_.push_back({widget, update, place});
}

QWidget* Form::labelled(const Caption& caption, QWidget* field) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kSpacing);
    if (!caption.label.isEmpty()) {
        QLabel* label = plainLabel(caption.label);
        label->setFixedWidth(qRound(9.6 * QFontInfo(font()).pixelSize()));
        label->setWordWrap(true);
        label->setBuddy(field);
        layout->addWidget(label);
    }
    layout->addWidget(field, 1);
    row->setFocusProxy(field);
    row->setToolTip(plainTip(caption.tip));
    field->setAccessibleName(caption.name());
    field->setAccessibleDescription(caption.tip);
    return row;
}

// The form is refreshed even if the document stays the same, since a choice may only unfold.
void Form::edit(const Caption& caption, const std::function<void(InstanceSpec&)>& change) {
    workspace_.tryEdit(tr("change “%1”").arg(caption.name()), change);
    refresh();
}

void Form::entry(const Caption& caption, const Binding<QString>& text) {
    auto* field = new Entry(workspace_, caption, text);
    add(labelled(caption, field), [field](const InstanceSpec&) { field->refresh(); }, text.place);
}

void Form::choice(const Caption& caption, const QStringList& options, const Binding<int>& index) {
    auto* box = new QComboBox;
    box->addItems(options);
    box->setMaxVisibleItems(20);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box, &QComboBox::activated, this, [this, caption, index](int chosen) {
        edit(caption, [&](InstanceSpec& spec) {
            if (index.get(spec) != chosen) {
                index.set(spec, chosen);
            }
        });
    });
    add(
        labelled(caption, box),
        [box, index](const InstanceSpec& spec) {
            box->setObjectName(index.place());
            box->setCurrentIndex(index.get(spec));
        },
        index.place);
}

void Form::flag(const Caption& caption, const Binding<bool>& checked) {
    auto* box = new QCheckBox(caption.label);
    box->setToolTip(plainTip(caption.tip));
    box->setAccessibleDescription(caption.tip);
    connect(box, &QCheckBox::clicked, this, [this, caption, checked](bool on) {
        edit(caption, [&](InstanceSpec& spec) { checked.set(spec, on); });
    });
    add(
        box,
        [box, checked](const InstanceSpec& spec) {
            box->setObjectName(checked.place());
            box->setChecked(checked.get(spec));
        },
        checked.place);
}

void Form::count(const Caption& caption, int least, int most, const Binding<int>& number) {
    auto* box = new Counter;
    box->setObjectName(number.place());
    box->setRange(least, most);
    // On its way to 12, a typed number passes through 1, which would delete things.
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, [this, caption, number](int value) {
        edit(caption, [&](InstanceSpec& spec) { number.set(spec, value); });
    });
    add(
        labelled(caption, box),
        [box, number](const InstanceSpec& spec) {
            const QSignalBlocker quiet(box);
            if (box->value() != number.get(spec)) {
                box->setValue(number.get(spec));
            }
        },
        number.place);
}

void Form::heading(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setContentsMargins(0, kSpacing, 0, 0);
    embolden(*label);
    add(label);
}

void Form::note(const QString& text) {
    add(noteLabel(text));
}

void Form::formula(const Wording& html, const Wording& legend) {
    auto* card = new Card;
    auto* line = new QLabel;
    QLabel* below = noteLabel();
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.15);
    line->setObjectName("formula");
    line->setFont(large);
    line->setTextFormat(Qt::RichText);
    line->setWordWrap(true);
    line->setMinimumWidth(1);
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 9, 12, 10);
    layout->setSpacing(3);
    layout->addWidget(line);
    layout->addWidget(below);
    add(card, [=](const InstanceSpec& spec) {
        line->setText(html(spec));
        below->setText(legend(spec));
        below->setHidden(below->text().isEmpty());
    });
}

Form& Form::when(const Condition& condition) {
    auto* group = new Form(workspace_, this);
    add(group,
        [group, condition](const InstanceSpec& spec) { group->setVisible(condition(spec)); });
    rows_.back().group = group;
    return *group;
}

Form& Form::fold(const QString& title, const Condition& inUse) {
    struct State {
        bool open = false;
        bool used = false;
    };
    const auto state = std::make_shared<State>();
    QToolButton* handle = toolButton(title, {}, [this, state] {
        state->open = !state->open;
        refresh();
    });
    handle->setObjectName(title);
    handle->setAutoRaise(true);
    handle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    embolden(*handle);
    add(handle, [=](const InstanceSpec& spec) {
        const bool wasUsed = std::exchange(state->used, inUse(spec));
        state->open = state->open || (state->used && !wasUsed);
        handle->setArrowType(state->open ? Qt::DownArrow : Qt::RightArrow);
    });
    return when([state](const InstanceSpec&) { return state->open; });
}

void Form::refresh() {
    if (outer_ != nullptr) {
        return outer_->refresh();
    }
    updateRows(*workspace_.document.snapshot());
    const InputError* error = workspace_.solving.error();
    Match best;
    if (error != nullptr) {
        findField(qt(error->place()) + '.', best);
    }
    if (error_ == nullptr) {
        error_ = errorLabel();
        error_->setParent(this);
    }
    if (best.widget != nullptr) {
        error_->setText(sentence(error->cause()));
    }
    if (std::exchange(atFault_, best.widget) != best.widget) {
        error_->parentWidget()->layout()->removeWidget(error_);
        if (best.widget != nullptr) {
            best.form->layout_->insertWidget(best.form->layout_->indexOf(best.widget) + 1, error_);
        }
        error_->setVisible(best.widget != nullptr);
    }
}

void Form::updateRows(const InstanceSpec& spec) {
    for (const Row& row : rows_) {
        if (row.update) {
            row.update(spec);
        }
        if (row.group != nullptr && !row.group->isHidden()) {
            row.group->updateRows(spec);
        }
    }
}

/// The field whose place is the longest beginning of the error's; of equals, the last.
void Form::findField(const QString& place, Match& best) {
    for (const Row& row : rows_) {
        if (row.group != nullptr && !row.group->isHidden()) {
            row.group->findField(place, best);
        } else if (row.place) {
            const QString own = row.place() + '.';
            if (place.startsWith(own) && own.size() >= best.closeness) {
                best = {this, row.widget, own.size()};
            }
        }
    }
}

} // namespace tempora::ui
