#include "ui/teaching/lessons/progress.h"

#include "ui/teaching/lessons/lesson.h"

#include <QSettings>

namespace tempora::ui {
namespace {

constexpr auto kKey = "lessons/solved";

/// By titles, so that it outlasts a renumbering of the files or the pages.
QString nameOf(const Lesson& lesson, const LessonPage& page) {
    return lesson.title + " / " + page.title.text;
}

} // namespace

void rememberSolved(const Lesson& lesson, int page) {
    QSettings settings;
    QStringList solved = settings.value(kKey).toStringList();
    solved << nameOf(lesson, lesson.pages[page]);
    solved.removeDuplicates();
    settings.setValue(kKey, solved);
}

bool isFinished(const Lesson& lesson) {
    const QStringList solved = QSettings().value(kKey).toStringList();
    bool any = false;
    for (const LessonPage& page : lesson.pages) {
        if (page.challenge && !solved.contains(nameOf(lesson, page))) {
            return false;
        }
        any = any || page.challenge;
    }
    return any;
}

} // namespace tempora::ui
