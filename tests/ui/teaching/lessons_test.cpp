#include "core/solver/comparison.h"
#include "core/study/parameters.h"
#include "tests/support/enumeration.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window.h"
#include "ui/comparing/comparison_view.h"
#include "ui/teaching/lessons/figures.h"
#include "ui/teaching/lessons/lessons.h"
#include "ui/teaching/lessons/prepared_lesson.h"
#include "ui/teaching/lessons/progress.h"
#include "ui/theme/plain_text.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>
#include <QTextBrowser>
#include <gmock/gmock.h>

namespace tempora::test {
namespace {

using testing::HasSubstr;

constexpr auto kFirst = ":/lessons/01-why-spt.lesson";
constexpr auto kHead = R"(tempora lesson 1
title: Mine

# One
instance: {"jobs": [{"name": "A", "p": 3}, {"name": "<i>B", "p": 1}, {"name": "C", "p": 2}],
  "objective": {"kind": "total_completion"}}
)";

class Lessons : public WindowTest {
protected:
    void start(const QString& path) {
        ui::openLesson(window, path);
        settle();
    }
    void startOwn(const std::string& rest) {
        window.openFile(ui::qt(folder.write("a.lesson", kHead + rest)));
        settle();
    }
    void press(const QString& command) {
        QTest::mouseClick(&widgetNamed(window, "lesson." + command + ".button"), Qt::LeftButton);
        settle();
    }
    std::string textOf(const char* name) {
        return child<QTextBrowser>(window, name).toPlainText().toStdString();
    }
    bool isSolved() { return textOf("lessonChallenge").starts_with("✓ Solved"); }
    ui::ComparisonView& view() { return child<ui::ComparisonView>(window, "gantt"); }
    QMessageBox* question() { return window.findChild<QMessageBox*>(); }
    void answer(QMessageBox::StandardButton button) {
        ASSERT_NE(question(), nullptr);
        QTest::mouseClick(question()->button(button), Qt::LeftButton);
        settle();
    }

    /// The student's own chart once there is one, and until then SPT's.
    int chart() { return std::max(view().yoursChart(), 0); }
    const Schedule& schedule() { return view().comparison()->entries[chart()].result->schedule; }

    QRect bar(int machine, int index) {
        view().setFocusSpot({chart(), machine, index});
        return view().rectOf({chart(), machine, index});
    }

    /// Drops the bar before the one at `index`, or at the end of that machine's row.
    void drag(int fromMachine, int fromIndex, int machine, int index) {
        const QPoint from = bar(fromMachine, fromIndex).center();
        const QRect row = view().pixelsOf(view().frame().layout.row(chart(), machine));
        const QPoint to(index < std::ssize(schedule().machines[machine])
                            ? view().rectOf({chart(), machine, index}).left()
                            : row.right() - 2,
                        row.center().y());
        QWidget* surface = view().viewport();
        QTest::mousePress(surface, Qt::LeftButton, {}, from);
        QTest::mouseMove(surface, from + QPoint(30, 0));
        QTest::mouseMove(surface, to);
        QTest::mouseRelease(surface, Qt::LeftButton, {}, to);
        settle();
    }

    /// Brings the step to this place from a later one, or else adds it as a new activity.
    void bring(Step step, int machine, int index) {
        for (int other = machine; other < std::ssize(schedule().machines); ++other) {
            const Sequence& steps = schedule().machines[other];
            const auto found =
                std::find(steps.begin() + (other == machine ? index : 0), steps.end(), step);
            if (found != steps.end()) {
                return drag(other, found - steps.begin(), machine, index);
            }
        }
        const int last = std::ssize(schedule().machines) - 1;
        if (step.isActivity()) {
            QTest::mouseClick(view().viewport(), Qt::LeftButton, {},
                              bar(last, std::ssize(schedule().machines[last]) - 1).center());
            return trigger("schedule.addActivity");
        }
        FAIL() << "the job is lost";
    }

    /// Mends the first place that differs, again and again.
    void build(const Schedule& target) {
        for (int move = 0; move < 30 && schedule() != target; ++move) {
            const int machine = std::ranges::mismatch(schedule().machines, target.machines).in2 -
                                target.machines.begin();
            const Sequence& wanted = target.machines[machine];
            const int index =
                std::ranges::mismatch(schedule().machines[machine], wanted).in2 - wanted.begin();
            const Schedule before = schedule();
            if (index < std::ssize(wanted)) {
                bring(wanted[index], machine, index);
            }
            // The step there does not belong on the machine, or has made the move impossible.
            if (schedule() == before) {
                const int last = std::ssize(before.machines) - 1;
                drag(machine, index, last, std::ssize(before.machines[last]));
            }
        }
        // SPT's own order becomes the student's by a move and its reverse.
        if (view().yoursChart() == kNone) {
            drag(0, 1, 0, 0);
            drag(0, 1, 0, 0);
        }
        EXPECT_EQ(schedule(), target);
    }

    void type(const QString& place, const QString& text) {
        auto& field = child<QLineEdit>(window, place);
        ASSERT_TRUE(field.isVisible());
        field.setFocus();
        field.selectAll();
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
        settle();
    }

    void finish(const ui::LessonPage& page) {
        const ui::Challenge& challenge = *page.challenge;
        EXPECT_THAT(textOf("lessonChallenge"), testing::StartsWith("Your turn"));
        EXPECT_EQ(view().isCovered(), page.covered);
        if (page.vary.isEmpty()) {
            build(ui::scheduleFrom(comparison().instance(), challenge.answer.text));
        } else {
            type(page.vary.text, challenge.answer.text);
        }
        EXPECT_TRUE(isSolved());
        EXPECT_FALSE(view().isCovered());
    }

    ScratchFolder folder;
};

TEST_F(Lessons, EveryChallengeCanBeFinishedAndNoneIsAtTheStart) {
    ASSERT_GE(ui::builtInLessons().size(), 20);
    start(kFirst);
    for (const QString& path : ui::builtInLessons()) {
        const ui::Lesson lesson = ui::readLesson(path);
        EXPECT_FALSE(ui::isFinished(lesson));
        for (const ui::LessonPage& page : lesson.pages) {
            SCOPED_TRACE((path + ": " + page.title.text).toStdString());
            ASSERT_EQ(question(), nullptr) << question()->text().toStdString();
            ASSERT_EQ(spec(), page.instance);
            EXPECT_EQ(workspace.selection.chart(), page.focus);
            if (page.steps != nullptr) {
                EXPECT_EQ(child<QComboBox>(window, "stepMethod").currentData(),
                          ui::qt(page.steps->id));
            } else {
                EXPECT_TRUE(widgetNamed(window, page.tab).isVisible());
            }
            if (page.challenge) {
                finish(page);
            }
            press("next");
        }
        EXPECT_TRUE(ui::isFinished(lesson)) << path.toStdString();
    }
    EXPECT_FALSE(widgetNamed(window, "lessonPanel").isVisible());
    EXPECT_TRUE(window.area(ui::MainWindow::Area::Editors)->isVisible());
}

TEST(LessonFiles, AreSoundAndQuoteTrueOptima) {
    for (const QString& path : ui::builtInLessons()) {
        SCOPED_TRACE(path.toStdString());
        EXPECT_NO_THROW(ui::prepare(ui::readLesson(path)));
        for (const ui::LessonPage& page : ui::readLesson(path).pages) {
            const Instance instance(page.instance);
            const double optimum = optimumByEnumeration(instance);
            EXPECT_NEAR(solve(instance).value(), optimum, 1e-7 * optimum) << page.title.line;
        }
    }
}

TEST(LessonFiles, TheManualsExampleIsSound) {
    const QString manual = ui::qt(contentsOf(sourcePath("docs/teaching.md")));
    const ScratchFolder folder;
    const std::string path = folder.write(
        "a.lesson", manual.section("```text\n", 1, 1).section("```", 0, 0).toStdString());
    EXPECT_EQ(ui::prepare(ui::readLesson(ui::qt(path))).pages.size(), 2);
}

TEST(LessonFiles, FaultsAreNamedWithTheirLine) {
    const std::string head = kHead;
    const std::string task = "task: Go\nanswer: <i>B, C, A\n";
    const std::vector<std::pair<std::string, std::string>> faults{
        {"", "line 1: a lesson begins with"},
        {"tempora lesson 2\nnew: key", "line 1: this lesson has format 2"},
        {"tempora lesson 1\ntopic: x", "line 2: the lesson needs a “title”"},
        {"tempora lesson 1\ntitle: x", "line 2: the lesson needs a page"},
        {"tempora lesson 1\ntitle: x\n\nText", "line 4: a page begins with"},
        {"tempora lesson 1\ntitle: x\n# A", "line 3: the first page needs"},
        {head + "Text", "line 7: a setting is written"},
        {head + "chek: 1 = 1", "line 7: \"chek\" is no setting here. Did you mean \"check\"?"},
        {head + "tab:", "line 7: “tab” has no value"},
        {head + "tab: why\ntab: why", "line 8: “tab” is given twice"},
        {head + "focus: method", "line 7: this page has no “method”"},
        {head + "steps: magic", "line 7: there is no method"},
        {head + "steps: edd", "line 4: the method “edd” does not apply"},
        {head + "model: {\n  \"start\": 1,\n  }", "line 9: this is not valid JSON"},
        {head + "model: {\"start\": -1}", "line 7: start:"},
        {head + "model: missing.json", "missing.json: it cannot be read"},
        {head + "model: ../other.json", "line 7: an instance file must lie"},
        {head + "check: spt > lpt", "line 7: the check “spt > lpt” fails"},
        {head + "check: spt", "line 7: \"spt\" must compare"},
        {head + "\nOne\ntwo {best}", "line 9: \"best\" names no result"},
        {head + "\n{[A, Z]}", "line 8: there is no job or activity \"Z\""},
        {head + "\n{[A, C]}", "line 8: \"A, C\" is infeasible"},
        {head + "\n{1 / (spt - optimum)}", "has no value"},
        {head + "\n{spt", "line 8: a brace has no partner"},
        {head + task, "line 8: a challenge needs"},
        {head + task + "goal: yours < optimum", "line 8: this answer does not meet"},
        {head + task + "goal: spt = optimum", "line 9: the goal is met before"},
        {head + task + "goal: x > 1\nvary: start", "line 8: with “vary”, the answer is a number"},
    };
    const ScratchFolder folder;
    for (const auto& [file, message] : faults) {
        EXPECT_THAT([&] { ui::prepare(ui::readLesson(ui::qt(folder.write("a.lesson", file)))); },
                    testing::ThrowsMessage<std::exception>(HasSubstr(message)));
    }
}

TEST_F(Lessons, ATeachersTextIsComputedAndStaysText) {
    folder.write("other.json", R"({"jobs": [{"p": 5}]})");
    startOwn("\n<img src=\"a.png\"> <a href=\"b.html\">go</a> &amp; \\{ **{lpt}** *{2 * spt}*\n"
             "{lpt / spt - 1 %} {[A, C, <i>B]} {order of optimum}\n"
             "# Two\ninstance: other.json\n\nIt takes {optimum}.");
    EXPECT_EQ(textOf("lessonText"), "One\n<img src=\"a.png\"> <a href=\"b.html\">go</a> &amp; { 14 "
                                    "20 40.0 % 14 <i>B, C, A");
    const QString html = child<QTextBrowser>(window, "lessonText").toHtml();
    EXPECT_FALSE(html.contains("<img") || html.contains("<a "));
    press("next");
    EXPECT_EQ(textOf("lessonText"), "Two\nIt takes 5.");
}

TEST_F(Lessons, ABadFileLeavesTheDocumentAlone) {
    loadCase("row-2.b");
    const InstanceSpec before = spec();
    startOwn("tab: nowhere");
    ASSERT_NE(question(), nullptr);
    EXPECT_THAT(question()->text().toStdString(), HasSubstr("line 7"));
    EXPECT_EQ(spec(), before);
}

TEST_F(Lessons, UnsavedWorkIsNeverLost) {
    loadCase("row-2.b");
    workspace.document.edit("edit", [](InstanceSpec& spec) { spec.start = 7; });
    start(kFirst);
    answer(QMessageBox::Cancel);
    EXPECT_EQ(spec().start, 7);
    EXPECT_FALSE(widgetNamed(window, "lessonPanel").isVisible());
    start(kFirst);
    answer(QMessageBox::Discard);

    // A try is kept with its page, and so needs no question.
    drag(0, 4, 0, 0);
    const InstanceSpec tried = spec();
    ASSERT_EQ(tried.schedules.size(), 1);
    press("next");
    EXPECT_TRUE(spec().schedules.empty());
    press("back");
    EXPECT_EQ(spec(), tried);

    workspace.document.edit("edit", [](InstanceSpec& spec) { spec.notes = "My notes"; });
    press("next");
    answer(QMessageBox::Cancel);
    EXPECT_EQ(spec().notes, "My notes");
    EXPECT_THAT(textOf("lessonText"), testing::StartsWith("Five people"));
}

TEST_F(Lessons, OnlyAFairAndGoodEnoughTryCounts) {
    startOwn("task: Go\ngoal: yours <= 11\nanswer: <i>B, C, A\nhint: Short first");
    drag(0, 2, 0, 0);
    EXPECT_FALSE(isSolved());
    press("hint");
    EXPECT_THAT(textOf("lessonChallenge"), HasSubstr("Short first"));
    workspace.document.edit("cheat", [](InstanceSpec& spec) { setNumber(spec, "jobs.0.p", 1); });
    settle();
    EXPECT_EQ(comparison().entries.back().result->value(), 7);
    EXPECT_FALSE(isSolved());
    EXPECT_TRUE(widgetNamed(window, "lessonStatus").isVisible());
    press("reset");
    answer(QMessageBox::Discard);

    press("answer");
    EXPECT_EQ(comparison().entries.back().result->value(), 10);
    EXPECT_THAT(textOf("lessonChallenge"), testing::StartsWith("An answer"));
    EXPECT_FALSE(ui::isFinished(ui::readLesson(ui::qt(folder.path("a.lesson")))));
}

TEST_F(Lessons, OpeningAnotherInstanceGivesTheWindowBack) {
    workspace.solving.setSettings({.epsilon = 0.5});
    start(":/lessons/02-smiths-rule.lesson");
    EXPECT_TRUE(view().isCovered());
    loadCase("row-2.b");
    EXPECT_FALSE(view().isCovered());
    EXPECT_EQ(workspace.solving.settings().epsilon, 0.5);
    EXPECT_TRUE(window.area(ui::MainWindow::Area::Editors)->isVisible());
    press("reset");
    EXPECT_EQ(spec().title, "When some jobs matter more");
}

TEST_F(Lessons, TheEditorsButtonFollowsTheEditors) {
    start(":/lessons/02-smiths-rule.lesson");
    const QWidget& editors = *window.area(ui::MainWindow::Area::Editors);
    trigger("view.present");
    trigger("view.present");
    EXPECT_FALSE(editors.isVisible());
    trigger("editor.effect");
    EXPECT_TRUE(editors.isVisible());
    press("editors");
    EXPECT_FALSE(editors.isVisible());
}

TEST_F(Lessons, TheBrowserFindsEveryChapterAndPaper) {
    trigger("lesson.browse");
    auto& search = child<QLineEdit>(window, "lessonSearch");
    const auto& list = child<QListWidget>(window, "lessonList");
    const auto find = [&](const QString& words) {
        search.selectAll();
        QTest::keyClicks(&search, words);
        return list.count();
    };
    for (int chapter = 7; chapter <= 20; ++chapter) {
        EXPECT_GT(find(QString("chapter %1").arg(chapter)), 0) << chapter;
    }
    for (const char* paper : {"Engineering Optimization", "Jia", "Brauner", "flow allowance"}) {
        EXPECT_GT(find(paper), 0) << paper;
    }
    EXPECT_EQ(find("zebra"), 0);
    EXPECT_EQ(find("sanding dust"), 2) << "a topic and a lesson";
    QTest::keyClick(&search, Qt::Key_Return);
    settle();
    EXPECT_EQ(spec().title, "Worn by work, not by the clock");
}

} // namespace
} // namespace tempora::test
