#pragma once

#include "ui/editors/forms/binding.h"

#include <QCoreApplication>
#include <QLineEdit>
#include <QTimer>

class QMenu;
class QSlider;

namespace tempora::ui {

class Workspace;

/// What a field is called and what it takes.
struct Caption {
    enum class Takes : std::uint8_t {
        /// Applied while it is typed.
        Plain,
        /// Applied only when the typing is over, since other things are renamed with it.
        Name,
        /// These two offer their choices in a menu. The second may also name a job column.
        ValueByMachine,
        Value,
    };
    struct Range {
        double least = 0;
        double most = 1;
    };

    QString label;
    /// Its meaning and its usual range.
    QString tip;
    /// What an empty field means.
    QString placeholder;
    /// If set, there is a slider.
    std::optional<Range> range;
    Takes takes = Takes::Plain;
    /// The name for a column of the jobs' own values.
    std::string column;

    [[nodiscard]] const QString& name() const { return label.isEmpty() ? placeholder : label; }
};

/// Whether a text widget is about to keep Undo or Redo for its own text. They belong to the
/// document, which already holds what was typed.
bool claimsUndo(const QEvent& event);

/// A line of text bound to the document, perhaps with a slider. Text that cannot be read stays in
/// the field, as the workspace's error.
class Entry : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Entry)

public:
    Entry(Workspace& workspace, Caption caption, Binding<QString> binding);

    void refresh();

protected:
    bool eventFilter(QObject* line, QEvent* event) override;

private:
    void addSlider(QLayout& row);
    void offerValues(QMenu& menu);
    void typed();
    void apply();
    void finish();
    void replace(const std::function<QString(InstanceSpec&)>& text);
    [[nodiscard]] double sliderStep() const;

    Workspace& workspace_;
    Caption caption_;
    Binding<QString> binding_;
    QLineEdit* line_ = new QLineEdit;
    QSlider* slider_ = nullptr;
    QTimer pause_;
    /// The document and the place that the text was last taken from or given to.
    std::weak_ptr<const InstanceSpec> shown_;
    QString shownPlace_;
    bool pending_ = false;
    bool applying_ = false;
};

} // namespace tempora::ui
