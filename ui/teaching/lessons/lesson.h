#pragma once

#include "core/model/spec.h"

#include <QString>

namespace tempora {
struct Method;
}

/// A lesson as its file has it; docs/teaching.md describes the format.
namespace tempora::ui {

/// Text from the file, with its line for errors.
struct Passage {
    QString text;
    int line = 0;

    [[nodiscard]] bool isEmpty() const { return text.isEmpty(); }
};

struct Challenge {
    Passage task;
    /// A condition on the results as the student has changed them.
    Passage goal;
    /// A value for the page's `vary`; if it has none, a schedule.
    Passage answer;
    Passage hint;
    Passage success;
};

struct LessonPage {
    Passage title;
    Passage text;
    InstanceSpec instance;
    /// Conditions that the text relies on.
    std::vector<Passage> checks;
    /// The path of the one number that the student is invited to change; may be empty.
    Passage vary;
    std::optional<Challenge> challenge;

    /// Has a chart beside SPT, LPT and the optimum.
    const Method* method = nullptr;
    std::optional<double> epsilon;
    /// Is brought up in the Steps tab.
    const Method* steps = nullptr;
    QString tab;
    QString editor;
    /// A place in `Comparison::entries`.
    int focus = 0;
    Passage select;
    bool covered = false;
};

struct Lesson {
    /// A file or a resource.
    QString path;
    QString title;
    QString topic;
    QString summary;
    QString source;
    /// At least one.
    std::vector<LessonPage> pages;
};

/// Reads the file and checks its form, but solves nothing. Throws InputError with the line.
Lesson readLesson(const QString& path);

/// The paths of the lessons that come with the program, in the order of a course.
QStringList builtInLessons();

} // namespace tempora::ui
