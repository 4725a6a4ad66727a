#pragma once

#include "ui/document/solving.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/lessons/prepared_lesson.h"

namespace tempora::ui {

class MainWindow;
class Workspace;

/// The lesson that is being taken: it opens each page's instance and view in the window, and
/// watches the results for the challenge.
class LessonSession : public QObject {
    Q_DECLARE_TR_FUNCTIONS(LessonSession)

public:
    explicit LessonSession(MainWindow& window);

    /// Reads and solves it in the background, and then asks about unsaved work.
    void open(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// What the student has done on a page, for when they come back to it.
    struct Visit {
        std::optional<InstanceSpec> attempt;
        /// Set once the challenge has been met.
        std::optional<QString> success;
        bool hinted = false;
        bool answerShown = false;
    };

    void addCommands();
    [[nodiscard]] const LessonPage& page() const { return lesson_->lesson.pages[page_]; }
    [[nodiscard]] bool isLastPage() const { return page_ + 1 == std::ssize(visits_); }

    void load(InstanceSpec spec, const std::function<void()>& loaded);
    void turnTo(int index);
    void goOn();
    void reset();
    void showAnswer();
    void close();

    void enter(int index);
    void leave();
    void followResults();
    void cover() const;
    void refresh();

    MainWindow& window_;
    Workspace& workspace_;
    LessonPanel::Commands commands_;
    LessonPanel* panel_ = nullptr;
    bool presenting_ = false;

    std::shared_ptr<const PreparedLesson> lesson_;
    std::vector<Visit> visits_;
    int page_ = 0;
    /// The user's own, while the document is a page's; unset once another has been opened.
    std::optional<SolveSettings> settingsBefore_;
    /// The chart in focus and the tab can be set only once the page's instance has results.
    bool focusDue_ = false;
    int opening_ = 0;
};

} // namespace tempora::ui
