#pragma once

#include "core/study/parameters.h"
#include "core/study/sweep.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace tempora::ui {

/// One parameter of a sweep, with its range. The second one may be left out.
class AxisFields : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(AxisFields)

public:
    AxisFields(bool second, const std::function<void()>& changed);

    /// The choice and its range stay if the number is still there, unless `afresh`.
    void offer(const InstanceSpec& spec, std::vector<NumberSlot> numbers, bool afresh);
    /// Throws InputError.
    [[nodiscard]] std::optional<SweepAxis> axis() const;

private:
    /// Null if there is none.
    [[nodiscard]] const NumberSlot* chosen() const;
    void suggestRange();

    bool second_;
    std::vector<NumberSlot> numbers_;
    QStringList names_;
    QComboBox* parameter_;
    QWidget* range_;
    QLineEdit* from_;
    QLineEdit* to_;
    QSpinBox* steps_;
};

} // namespace tempora::ui
