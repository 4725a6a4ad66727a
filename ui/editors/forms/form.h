#pragma once

#include "ui/editors/forms/entry.h"

class QLabel;
class QVBoxLayout;

namespace tempora::ui {

/// Labelled fields, one below the other, each bound to the document. All are made once; conditions
/// show and hide them, so the keyboard's focus never loses its widget.
class Form : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Form)

public:
    using Wording = std::function<QString(const InstanceSpec&)>;

    explicit Form(Workspace& workspace, Form* outer = nullptr);

    void entry(const Caption& caption, const Binding<QString>& text);
    /// An empty label lets the list take the whole width.
    void choice(const Caption& caption, const QStringList& options, const Binding<int>& index);
    void flag(const Caption& caption, const Binding<bool>& checked);
    void count(const Caption& caption, int least, int most, const Binding<int>& number);
    void heading(const QString& text);
    void note(const QString& text);
    /// Rich text on a tinted card, with a muted line below it.
    void formula(const Wording& html, const Wording& legend);
    /// Any widget, with what keeps it up to date, and the place whose errors appear below it.
    void add(QWidget* widget, const std::function<void(const InstanceSpec&)>& update = {},
             const std::function<QString()>& place = {});

    /// A group of fields that is there only while the condition holds.
    Form& when(const Condition& condition);
    /// A group folded away until the user opens it, or `inUse` says that it holds something.
    Form& fold(const QString& title, const Condition& inUse);

    /// Brings the whole form up to date with the document and its error.
    void refresh();
    /// The field that shows the error; null if none does.
    [[nodiscard]] QWidget* fieldAtFault() const { return atFault_; }

private:
    struct Row {
        QWidget* widget = nullptr;
        std::function<void(const InstanceSpec&)> update;
        std::function<QString()> place;
        Form* group = nullptr;
    };
    struct Match {
        Form* form = nullptr;
        QWidget* widget = nullptr;
        qsizetype closeness = 0;
    };

    QWidget* labelled(const Caption& caption, QWidget* field);
    void edit(const Caption& caption, const std::function<void(InstanceSpec&)>& change);
    void updateRows(const InstanceSpec& spec);
    void findField(const QString& place, Match& best);

    Workspace& workspace_;
    Form* outer_;
    QVBoxLayout* layout_;
    std::vector<Row> rows_;
    QLabel* error_ = nullptr;
    QWidget* atFault_ = nullptr;
};

/// An enumeration as the index of a choice.
template <class Enum> Binding<int> indexOf(const Binding<Enum>& part) {
    return part.template as<int>([](Enum value) { return static_cast<int>(value); },
                                 [](Enum& value, int index) { value = static_cast<Enum>(index); });
}

} // namespace tempora::ui
