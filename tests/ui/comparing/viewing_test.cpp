#include "tests/ui/comparing/charts_fixture.h"

#include <QAccessible>
#include <QTableView>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace tempora::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(Charts, ShowTheRulesAndTheOptimum) {
    loadJson(kThreeJobs);
    EXPECT_EQ(heading(kSpt), "SPT 11 optimal");
    EXPECT_EQ(heading(kLpt), "LPT 17 +54.5 %");
    EXPECT_EQ(heading(kBest), "Optimal 11 proved");
    EXPECT_EQ(bar(kSpt, 2).right(), bar(kLpt, 2).right());
}

TEST_F(Charts, AClickMarksTheJobEverywhere) {
    loadJson(kThreeJobs);
    click(bar(kLpt, 0));
    EXPECT_THAT(view.frame().marks.jobs, ElementsAre(2));
    EXPECT_EQ(workspace.selection.chart(), kLpt);
    auto& table = child<QTableView>(window, "jobTable");
    EXPECT_TRUE(table.selectionModel()->rowIntersectsSelection(2));
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(1, 0)).center());
    EXPECT_THAT(view.frame().marks.jobs, ElementsAre(1));
}

TEST_F(Charts, ZoomPanAndFit) {
    loadJson(kThreeJobs);
    const ui::gantt::TimeRange whole = view.range();
    const QPointF at = bar(kSpt, 2).center();
    const Time under = view.frame().scale.time(at.x());
    QWheelEvent wheel(at, at, {}, {0, 480}, {}, Qt::ControlModifier, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(view.viewport(), &wheel);
    const ui::gantt::TimeRange closer = view.range();
    EXPECT_LT(closer.length(), whole.length() / 2);
    EXPECT_NEAR(view.frame().scale.time(at.x()), under, 1e-9);

    const QRect axis = view.pixelsOf(view.frame().layout.axis);
    carry(axis.center(), axis.center() + QPoint(axis.width() / 4, 0));
    drop();
    EXPECT_NEAR(view.range().from, closer.from - closer.length() / 4, closer.length() / 100);
    trigger("view.fit");
    EXPECT_EQ(view.range(), whole);
}

TEST_F(Charts, DetailsAreOnHoverAndKeepNamesAsText) {
    loadJson(R"({"jobs": [{"name": "<b>&", "p": 3}], "machines": [{"name": "<i>"}]})");
    const QPoint at = bar(kSpt, 0).center();
    QHelpEvent help(QEvent::ToolTip, at, view.viewport()->mapToGlobal(at));
    QCoreApplication::sendEvent(view.viewport(), &help);
    EXPECT_THAT(QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().toStdString(),
                testing::StartsWith("<b>&\nOn <i> from 0 to 3"));
    QToolTip::hideText();
}

TEST_F(Charts, EveryBarHasAnAccessibleName) {
    loadJson(kThreeJobs);
    const QAccessibleInterface& charts = *QAccessible::queryAccessibleInterface(&view);
    ASSERT_GE(charts.childCount(), 9);
    EXPECT_EQ(charts.child(0)->text(QAccessible::Name).toStdString(), "A. On M1 from 0 to 1. SPT");
    EXPECT_EQ(charts.child(4)->text(QAccessible::Name).toStdString(), "B. On M1 from 4 to 6. LPT");
    EXPECT_THAT(charts.text(QAccessible::Description).toStdString(),
                HasSubstr("Value 11 (proved)"));
    click(bar(kLpt, 1));
    EXPECT_EQ(charts.focusChild(), charts.child(4));
}

TEST_F(Charts, ArrowsAreSwitchedInTheMenu) {
    loadJson(R"({"jobs": [{"p": 2}, {"p": 3}], "precedence": [["J1", "J2"]]})");
    EXPECT_TRUE(view.scene()->areArrowsShown());
    trigger("view.arrows");
    EXPECT_FALSE(view.scene()->areArrowsShown());
}

TEST_F(Charts, WithoutJobsTheyAskForOne) {
    load({});
    EXPECT_EQ(view.scene()->chart(kSpt).message.toStdString(), "Add a job to see a schedule.");
    EXPECT_FALSE(window.action("schedule.hint")->isEnabled());
    view.setFocus(Qt::TabFocusReason);
    press(Qt::Key_Right);
    EXPECT_FALSE(view.focusSpot().isStep());
}

TEST_F(Charts, AHugeSceneArrivesFromTheBackground) {
    InstanceSpec huge;
    huge.jobs.setNumbers("p", std::vector<double>(160'000, 2));
    load(huge);
    EXPECT_EQ(heading(kBest), "Optimal 320000 proved");
}

TEST_F(Charts, APresentationCoversTheOptimumUntilItIsRevealed) {
    loadJson(kThreeJobs);
    const int usualHeight = bar(kSpt, 0).height();
    press(Qt::Key_F5);
    EXPECT_TRUE(window.isFullScreen());
    EXPECT_FALSE(window.area(ui::MainWindow::Area::Editors)->isVisible());
    EXPECT_GT(bar(kSpt, 0).height(), usualHeight);
    EXPECT_EQ(heading(kBest), "Optimal ?");
    EXPECT_EQ(heading(kSpt), "SPT 11");
    carry(bar(kLpt, 2).center(), before(kLpt, 0));
    drop();
    EXPECT_EQ(heading(kYours), "Yours 13");

    window.action("present.reveal")->trigger();
    EXPECT_EQ(heading(kBest), "Optimal 11 proved");
    EXPECT_NE(view.frame().marks.glideFrom, nullptr);
    window.action("present.play")->trigger();
    EXPECT_TRUE(waitUntil([&] { return view.frame().marks.cursor.has_value(); }));

    press(Qt::Key_Escape);
    EXPECT_FALSE(window.isFullScreen());
    EXPECT_FALSE(view.frame().marks.cursor);
    EXPECT_TRUE(window.area(ui::MainWindow::Area::Editors)->isVisible());
}

} // namespace
} // namespace tempora::test
