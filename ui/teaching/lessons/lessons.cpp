#include "ui/teaching/lessons/lessons.h"

#include "ui/teaching/lessons/lesson_browser.h"
#include "ui/teaching/lessons/lesson_session.h"
#include "ui/window/main_window.h"

namespace tempora::ui {
namespace {

constexpr auto kSessionName = "lessonSession";

} // namespace

void installLessons(MainWindow& window) {
    (new LessonSession(window))->setObjectName(kSessionName);
    const auto start = [&window](const QString& path) {
        if (!path.isEmpty()) {
            openLesson(window, path);
        }
    };
    window.addEntry({"lesson.browse", Menu::Lessons, LessonSession::tr("&Browse the lessons…"),
                     Qt::CTRL | Qt::Key_L},
                    [&window, start] { browseLessons(&window, start); });
    window.addEntry({"lesson.open", Menu::Lessons, LessonSession::tr("&Open a lesson file…")},
                    [&window, start] { start(askForLesson(&window)); });
}

void openLesson(MainWindow& window, const QString& path) {
    static_cast<LessonSession*>(window.findChild<QObject*>(kSessionName))->open(path);
}

} // namespace tempora::ui
