#include "ui/teaching/lessons/lesson_session.h"

#include "core/solver/comparison.h"
#include "ui/comparing/comparison_view.h"
#include "ui/document/background.h"
#include "ui/document/workspace.h"
#include "ui/teaching/lessons/progress.h"
#include "ui/teaching/steps/steps_tab.h"
#include "ui/window/main_window.h"
#include "ui/window/prompts.h"

#include <QAction>
#include <QFileInfo>

namespace tempora::ui {

LessonSession::LessonSession(MainWindow& window)
    : QObject(window.centralWidget()), window_(window), workspace_(window.workspace()) {
    addCommands();
    panel_ = new LessonPanel(commands_);
    panel_->hide();
    window.addSidePanel(panel_);
    connect(&workspace_.document, &Document::replaced, this, &LessonSession::leave);
    connect(&workspace_.document, &Document::changed, this, &LessonSession::refresh);
    connect(&workspace_.solving, &Solving::comparisonChanged, this, &LessonSession::followResults);
    connect(&workspace_.solving, &Solving::stateChanged, this, &LessonSession::followResults);
    // Presentation mode has set the cover and the editors its own way by the time this is called.
    connect(window.action("view.present"), &QAction::toggled, this, [this](bool presenting) {
        presenting_ = presenting;
        panel_->setLarge(presenting);
        if (settingsBefore_) {
            window_.area(MainWindow::Area::Editors)
                ->setVisible(!presenting && commands_.editors->isChecked());
            cover();
        }
    });
    window.area(MainWindow::Area::Editors)->installEventFilter(this);
    refresh();
}

// The editors also come up by their shortcuts, and to show an error.
bool LessonSession::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::ShowToParent && !presenting_) {
        commands_.editors->setChecked(true);
    }
    return false;
}

void LessonSession::addCommands() {
    const auto add = [this](const char* id, const QString& text, const QString& button,
                            const QKeySequence& key, const std::function<void()>& run) {
        QAction* action = window_.addEntry({id, Menu::Lessons, text, key, 1}, run);
        action->setIconText(button);
        action->setToolTip(QString(text).remove('&'));
        return action;
    };
    commands_.next =
        add("lesson.next", tr("&Next page"), {}, Qt::ALT | Qt::Key_Right, [this] { goOn(); });
    commands_.back = add("lesson.back", tr("&Previous page"), tr("‹ Back"), Qt::ALT | Qt::Key_Left,
                         [this] { turnTo(page_ - 1); });
    commands_.hint = add("lesson.hint", tr("Give me a c&lue"), tr("Clue"), {}, [this] {
        visits_[page_].hinted = true;
        refresh();
    });
    commands_.answer = add("lesson.answer", tr("Show an &answer"), tr("Show an answer"), {},
                           [this] { showAnswer(); });
    commands_.reset =
        add("lesson.reset", tr("&Start this page again"), tr("Reset"), {}, [this] { reset(); });
    commands_.editors = add("lesson.editors", tr("Show the &editors"), tr("Editors"), {}, [this] {
        window_.area(MainWindow::Area::Editors)->setVisible(commands_.editors->isChecked());
    });
    commands_.editors->setCheckable(true);
    commands_.close =
        add("lesson.close", tr("&Close the lesson"), QStringLiteral("×"), {}, [this] { close(); });
}

void LessonSession::open(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    if (!builtInLessons().contains(path)) {
        workspace_.announce(tr("Checking %1…").arg(name));
    }
    inBackground(
        this,
        [this, path, opening = ++opening_]() -> Sequel {
            const auto lesson = std::make_shared<const PreparedLesson>(prepare(readLesson(path)));
            return [this, lesson, opening] {
                workspace_.announce({});
                if (opening == opening_) {
                    load(lesson->lesson.pages.front().instance, [this, lesson] {
                        lesson_ = lesson;
                        visits_.assign(lesson->pages.size(), {});
                        enter(0);
                    });
                }
            };
        },
        [this, name](const QString& cause) {
            workspace_.announce({});
            showFailure(&window_, tr("The lesson “%1” could not be opened.").arg(name), cause);
        });
}

// A try at a page is kept with the page, so turning it asks nothing. Any other edit is the user's
// own work, and the window asks about it as always.
void LessonSession::load(InstanceSpec spec, const std::function<void()>& loaded) {
    Document& document = workspace_.document;
    if (settingsBefore_ && isOnlyAnAttempt(page(), document.spec())) {
        visits_[page_].attempt = document.spec();
        if (document.path().isEmpty()) {
            document.markSaved({}, document.snapshot());
        }
    }
    window_.open(std::move(spec), loaded);
}

void LessonSession::turnTo(int index) {
    load(visits_[index].attempt.value_or(lesson_->lesson.pages[index].instance),
         [this, index] { enter(index); });
}

void LessonSession::goOn() {
    const QStringList course = builtInLessons();
    const qsizetype place = course.indexOf(lesson_->lesson.path);
    if (!isLastPage()) {
        turnTo(page_ + 1);
    } else if (place >= 0 && place + 1 < course.size()) {
        open(course[place + 1]);
    } else {
        close();
    }
}

void LessonSession::reset() {
    load(page().instance, [this] {
        visits_[page_] = {.answerShown = visits_[page_].answerShown};
        enter(page_);
    });
}

void LessonSession::showAnswer() {
    visits_[page_].answerShown = true;
    workspace_.document.edit(tr("show an answer"),
                             [this](InstanceSpec& spec) { spec = lesson_->pages[page_].answered; });
}

void LessonSession::close() {
    leave();
    lesson_.reset();
    visits_.clear();
    refresh();
}

void LessonSession::enter(int index) {
    page_ = index;
    settingsBefore_ = workspace_.solving.settings();
    SolveSettings settings;
    settings.epsilon = page().epsilon.value_or(settings.epsilon);
    if (page().method != nullptr) {
        settings.furtherMethods.emplace_back(page().method->id);
    }
    workspace_.solving.setSettings(settings);
    workspace_.selection.setJobs(lesson_->pages[index].selectedJobs);
    focusDue_ = true;

    const bool edits = !page().editor.isEmpty();
    commands_.editors->setChecked(edits);
    window_.area(MainWindow::Area::Editors)->setVisible(edits);
    if (edits) {
        window_.action("editor." + page().editor)->trigger();
    }
    cover();
    refresh();
}

/// Gives the window back as the lesson found it.
void LessonSession::leave() {
    if (const std::optional<SolveSettings> own = std::exchange(settingsBefore_, std::nullopt)) {
        workspace_.solving.setSettings(*own);
        window_.area(MainWindow::Area::Editors)->setVisible(!presenting_);
        window_.findChild<ComparisonView*>()->setCovered(presenting_);
        refresh();
    }
}

void LessonSession::followResults() {
    const auto comparison = workspace_.solving.comparison();
    if (!settingsBefore_ || !comparison || workspace_.solving.isStale()) {
        return;
    }
    if (focusDue_ && page().focus < std::ssize(comparison->entries)) {
        focusDue_ = false;
        workspace_.selection.setChart(page().focus);
        if (page().steps != nullptr) {
            showSteps(window_, *page().steps);
        } else {
            window_.showTab(page().tab);
        }
    }
    Visit& visit = visits_[page_];
    if (auto success = page().challenge ? successOf(page(), *comparison) : std::nullopt) {
        if (!std::exchange(visit.success, std::move(success))) {
            cover();
            if (!visit.answerShown) {
                rememberSolved(lesson_->lesson, page_);
            }
        }
    }
    refresh();
}

void LessonSession::cover() const {
    window_.findChild<ComparisonView*>()->setCovered(page().covered && !visits_[page_].success);
}

void LessonSession::refresh() {
    using Tone = LessonPanel::Content::Tone;
    const bool open = lesson_ != nullptr;
    const bool live = settingsBefore_.has_value();
    const bool fair = live && keepsTheRules(page(), workspace_.document.spec());
    const bool unsolved = live && page().challenge && !visits_[page_].success;
    for (QAction* action : {commands_.next, commands_.reset, commands_.close}) {
        action->setEnabled(open);
    }
    commands_.back->setEnabled(open && page_ > 0);
    commands_.editors->setEnabled(live);
    commands_.answer->setEnabled(unsolved && fair);
    commands_.hint->setEnabled(unsolved && !visits_[page_].hinted &&
                               !page().challenge->hint.isEmpty());
    panel_->setVisible(open);
    if (!open) {
        return;
    }
    const Lesson& lesson = lesson_->lesson;
    const PreparedLesson::Page& prepared = lesson_->pages[page_];
    const Visit& visit = visits_[page_];
    const bool follows = builtInLessons().first(builtInLessons().size() - 1).contains(lesson.path);
    commands_.next->setIconText(!isLastPage() ? tr("Next page ›")
                                : follows     ? tr("Next lesson ›")
                                              : tr("Finish"));
    LessonPanel::Content content{.lesson = lesson.title,
                                 .count = tr("%1 / %2").arg(page_ + 1).arg(visits_.size()),
                                 .title = page().title.text,
                                 .text = prepared.text,
                                 .source = isLastPage() ? lesson.source : QString()};
    if (visit.success) {
        content.challenge = "<b>" + (visit.answerShown ? tr("An answer") : tr("✓ Solved")) +
                            "</b>" + *visit.success;
        content.tone = Tone::Good;
    } else if (page().challenge) {
        content.challenge =
            "<b>" + tr("Your turn") + "</b>" + prepared.task +
            (visit.hinted ? "<b>" + tr("Clue") + "</b>" + prepared.hint : QString());
    }
    if (!fair) {
        content.status = tr("The text is about another instance than the one shown. Reset brings "
                            "that one back.");
        content.tone = Tone::Warning;
    }
    panel_->setContent(content);
}

} // namespace tempora::ui
