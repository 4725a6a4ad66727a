#pragma once

#include "ui/teaching/lessons/lesson.h"

namespace tempora {
struct Comparison;
}

namespace tempora::ui {

/// A lesson whose instances have been solved, so that its text has its numbers.
struct PreparedLesson {
    struct Page {
        /// Rich text.
        QString text;
        QString task;
        QString hint;
        /// The instance with the challenge's answer in it.
        InstanceSpec answered;
        std::vector<int> selectedJobs;
    };

    Lesson lesson;
    std::vector<Page> pages;
};

/// Also proves the lesson sound: every check holds, no goal is met at the start, and every answer
/// meets its goal. It may take seconds. Throws InputError with the line.
PreparedLesson prepare(Lesson lesson);

/// Whether it differs from the page's instance in no more than the page invites: the student's
/// schedule, or the number to vary.
bool isOnlyAnAttempt(const LessonPage& page, const InstanceSpec& spec);
/// The same, but titles, notes and kept schedules, which change no result, may differ too.
bool keepsTheRules(const LessonPage& page, const InstanceSpec& spec);

/// If the page's challenge is met, its `success` as rich text, with the student's numbers.
std::optional<QString> successOf(const LessonPage& page, const Comparison& comparison);

} // namespace tempora::ui
