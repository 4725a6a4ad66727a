#pragma once

#include "core/solver/comparison.h"
#include "ui/teaching/lessons/lesson.h"

namespace tempora::ui {

/// The numbers that a page's text and conditions can name, as one comparison has them. Whatever
/// cannot be read, or has no value there, throws InputError.
class Figures {
public:
    /// Both must outlive it.
    Figures(const LessonPage& page, const Comparison& comparison)
        : page_(page), comparison_(comparison) {}

    [[nodiscard]] const Instance& instance() const { return comparison_.instance(); }

    /// Of a formula such as "spt / optimum - 1" or "[B, A] - [A, B]".
    [[nodiscard]] double value(const QString& formula) const;
    /// Of comparisons joined by "and", such as "yours < lpt and x >= 1".
    [[nodiscard]] bool holds(const QString& condition) const;
    /// What stands for "{placeholder}", as plain text.
    [[nodiscard]] QString text(const QString& placeholder) const;

private:
    [[nodiscard]] const Result& resultNamed(const std::string& name) const;
    [[nodiscard]] double numberNamed(const std::string& name) const;

    const LessonPage& page_;
    const Comparison& comparison_;
};

/// From "A, B | C": names with commas between them, and a bar between machines.
Schedule scheduleFrom(const Instance& instance, const QString& text);

} // namespace tempora::ui
