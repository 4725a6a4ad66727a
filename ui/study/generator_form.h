#pragma once

#include "core/study/generator.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace tempora::ui {

/// How random jobs are drawn: a range for each column, due dates and precedence.
class GeneratorForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GeneratorForm)

public:
    explicit GeneratorForm(std::function<void()> changed = [] {});

    /// Offers the columns that this model needs, with the ranges of its jobs.
    void setModel(const InstanceSpec& model);
    /// All but the number of jobs and the seed. Throws InputError.
    [[nodiscard]] GeneratorSettings settings() const;

private:
    struct Row {
        std::string column;
        QLineEdit* least;
        QLineEdit* most;
        QComboBox* distribution;
        QCheckBox* whole;
    };

    Row rowFor(const ColumnRange& range, bool automatic);

    std::function<void()> changed_;
    QFormLayout* form_;
    QWidget* table_ = nullptr;
    std::vector<Row> rows_;
    QLineEdit* tardiness_;
    QLineEdit* dueRange_;
    QComboBox* precedence_;
};

} // namespace tempora::ui
