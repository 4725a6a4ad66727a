#include "tests/ui/comparing/charts_fixture.h"

#include <QInputDialog>
#include <QLabel>
#include <QPushButton>

namespace tempora::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST_F(Charts, ADragIsPricedAsItGoesAndUndoneLikeAnyEdit) {
    loadJson(kThreeJobs);
    carry(bar(kSpt, 2).center(), before(kSpt, 0));
    // C A B ends at 4, 5 and 7.
    EXPECT_EQ(heading(kYours), "Yours 16 +45.5 %");
    EXPECT_EQ(view.status().toStdString(), "Move C before A. That adds 5: 11 → 16.");
    EXPECT_EQ(kept(), "");
    drop();
    EXPECT_EQ(kept(), "Yours: C A B");
    EXPECT_EQ(heading(kYours), "Yours 16 +45.5 %");

    carry(bar(kYours, 1).center(), before(kYours, 0));
    drop();
    EXPECT_EQ(heading(kYours), "Yours 13 +18.2 %");
    trigger("edit.undo");
    EXPECT_EQ(heading(kYours), "Yours 16 +45.5 %");
    trigger("edit.undo");
    EXPECT_EQ(kept(), "");
    EXPECT_EQ(view.yoursChart(), kNone);
}

TEST_F(Charts, EscapeCancelsADrag) {
    loadJson(kThreeJobs);
    carry(bar(kLpt, 2).center(), before(kLpt, 0));
    press(Qt::Key_Escape);
    drop();
    EXPECT_EQ(kept(), "");
    EXPECT_FALSE(workspace.document.isModified());
}

TEST_F(Charts, ABarGoesToAnotherMachine) {
    loadJson(R"({"jobs": [{"p": 2}, {"p": 3}, {"p": 4}], "machines": 2})");
    carry(bar(kSpt, 0).center(), before(kSpt, 0, 1));
    drop();
    EXPECT_EQ(kept(), "Yours: J3 | J1 J2");
    EXPECT_EQ(heading(kYours), "Yours 5 optimal");
    press(Qt::Key_Up, Qt::ControlModifier);
    EXPECT_EQ(heading(kYours), "Yours 6 +20.0 %");
}

TEST_F(Charts, AMoveInAFlowShopChangesTheCommonOrder) {
    loadJson(R"({"machines": 2, "shop": "flow",
                 "jobs": [{"p": {"M1": 1, "M2": 5}}, {"p": {"M1": 4, "M2": 2}}]})");
    carry(bar(kSpt, 1, 1).center(), before(kSpt, 0, 1));
    drop();
    EXPECT_EQ(kept(), "Yours: J2 J1");
    EXPECT_EQ(heading(kYours), "Yours 11 +37.5 %");
}

TEST_F(Charts, AMoveThatIsNotAllowedSaysWhy) {
    loadJson(R"({"jobs": [{"name": "Cut", "p": 2}, {"name": "Glue", "p": 3}],
                 "precedence": [["Cut", "Glue"]]})");
    const auto reason = AllOf(HasSubstr("Not allowed"), HasSubstr("Cut"), HasSubstr("Glue"));
    carry(bar(kSpt, 1).center(), before(kSpt, 0));
    EXPECT_THAT(view.status().toStdString(), reason);
    drop();
    EXPECT_THAT(remark, reason);
    press(Qt::Key_Delete);
    EXPECT_THAT(remark, AllOf(HasSubstr("Not allowed"), HasSubstr("Glue")));
    EXPECT_EQ(kept(), "");
}

TEST_F(Charts, TheKeyboardAloneMakesASchedule) {
    loadJson(kThreeJobs);
    view.setFocus(Qt::TabFocusReason);
    press(Qt::Key_Down);
    press(Qt::Key_End);
    press(Qt::Key_Left, Qt::ControlModifier);
    EXPECT_EQ(kept(), "Yours: C A B");
    press(Qt::Key_Left, Qt::ControlModifier);
    EXPECT_EQ(kept(), "Yours: A C B");
    press(Qt::Key_Left, Qt::ControlModifier);
    EXPECT_EQ(remark, "It is already first.");
}

TEST_F(Charts, JobsAreRejectedAndAcceptedAgain) {
    loadJson(R"({"jobs": [{"p": 2}, {"p": 6, "reject": 1}]})");
    const auto tray = [&] { return view.pixelsOf(view.frame().layout.tray(kSpt)).center(); };
    carry(bar(kSpt, 1).center(), tray());
    drop();
    EXPECT_EQ(heading(kYours), "Yours 3 optimal");
    carry(view.rectOf({.chart = kYours, .rejected = 1}).center(), before(kYours, 0));
    drop();
    EXPECT_EQ(kept(), "Yours: J2 J1");
    press(Qt::Key_Delete);
    EXPECT_EQ(kept(), "Yours: J1");
    press(Qt::Key_Delete);
    EXPECT_EQ(heading(kYours), "Yours 8 +166.7 %");
}

TEST_F(Charts, ActivitiesAreAddedMovedAndRemoved) {
    loadJson(R"({"jobs": [{"p": 2}, {"p": 3}, {"p": 4}], "effect": {"position": {"power": 1}},
                 "activities": [{"name": "Rest", "duration": 1}]})");
    click(bar(kSpt, 0));
    press(Qt::Key_Insert);
    EXPECT_EQ(kept(), "Yours: J1 Rest J2 J3");
    EXPECT_EQ(view.scene()->chart(kYours).timetable->value, 2 + 1 + 3 + 2 * 4);
    press(Qt::Key_Right, Qt::ControlModifier);
    EXPECT_EQ(view.scene()->chart(kYours).timetable->value, 2 + 2 * 3 + 1 + 4);
    press(Qt::Key_Insert);
    EXPECT_THAT(remark, AllOf(HasSubstr("Not allowed"), HasSubstr("Rest")));
    press(Qt::Key_Delete);
    EXPECT_EQ(kept(), "Yours: J1 J2 J3");
}

TEST_F(Charts, AKeptScheduleSurvivesMovesAndEdits) {
    loadJson(kThreeJobs);
    carry(bar(kSpt, 2).center(), before(kSpt, 0));
    drop();
    trigger("schedule.keep");
    auto& dialog = child<QInputDialog>(window, "keepSchedule");
    dialog.setTextValue("Long first");
    QTest::keyClick(&dialog, Qt::Key_Return);
    settle();
    EXPECT_EQ(kept(), "Long first: C A B");

    carry(bar(kSpt, 1).center(), before(kSpt, 0));
    drop();
    workspace.document.edit("edit",
                            [](InstanceSpec& edited) { edited.jobs.edit("p").setNumber(2, 5); });
    settle();
    EXPECT_EQ(kept(), "Long first: C A B; Yours: B A C");
    EXPECT_EQ(heading(3), "Long first 19 +58.3 %");
    trigger("schedule.discard");
    EXPECT_EQ(kept(), "Long first: C A B");
}

TEST_F(Charts, TheHintShowsTheBestMoveAndThenMakesIt) {
    loadJson(kThreeJobs);
    click(bar(kLpt, 0));
    press(Qt::Key_H, Qt::ControlModifier);
    EXPECT_EQ(view.status().toStdString(),
              "Best move in LPT: Swap C and A. That saves 6: 17 → 11.");
    EXPECT_EQ(kept(), "");
    press(Qt::Key_Return);
    EXPECT_EQ(heading(kYours), "Yours 11 optimal");
    trigger("schedule.hint");
    EXPECT_EQ(remark, "No single move improves Yours.");
}

TEST_F(Charts, TheInterchangeAccountsForASwap) {
    loadJson(kThreeJobs);
    const QWidget& tab = *window.showTab("interchange");
    click(bar(kLpt, 0));
    click(bar(kLpt, 2), Qt::ShiftModifier);
    EXPECT_EQ(child<QLabel>(tab, "interchangePrompt").text().toStdString(),
              "These two jobs are not neighbours in LPT.");
    click(bar(kLpt, 0));
    click(bar(kLpt, 1), Qt::ShiftModifier);
    const ui::GanttScene& both = *child<ui::GanttView>(tab, "interchangeCharts").scene();
    EXPECT_EQ(both.chart(0).timetable->value, 17);
    EXPECT_EQ(both.chart(1).timetable->value, 15);
    EXPECT_THAT(child<QLabel>(tab, "interchangeAccount").text().toStdString(),
                AllOf(HasSubstr("C, now later"), HasSubstr(">+2<"), HasSubstr(">−4<"),
                      HasSubstr("The pair ends at 6 in either order, and no other job moves.")));
    QTest::mouseClick(&child<QPushButton>(tab, "interchangeSwap"), Qt::LeftButton);
    settle();
    EXPECT_EQ(kept(), "Yours: B C A");
}

} // namespace
} // namespace tempora::test
