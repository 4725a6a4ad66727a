#include "core/io/instance_json.h"
#include "core/model/input_error.h"
#include "core/solver/comparison.h"
#include "tests/support/cases.h"
#include "tests/ui/support/user.h"
#include "tests/ui/support/window.h"
#include "ui/charts/plot.h"
#include "ui/document/spec_walk.h"
#include "ui/editors/forms/value_text.h"
#include "ui/editors/precedence/graph_view.h"
#include "ui/window/header_words.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSlider>
#include <QUndoStack>
#include <qtestmouse.h>

namespace tempora::test {
namespace {

class Forms : public WindowTest {
protected:
    Forms() { trigger("file.new"); }

    void enterTimes(const QString& times) {
        clickCell(window, 0, 1);
        type(QString(times).replace(' ', '\n') + '\n');
    }
    void chooseObjective(const QString& name) {
        press("Ctrl+6");
        choose(window, "objective.kind", name);
    }
    void chooseEffect(const QString& name) {
        press("Ctrl+3");
        choose(window, "effect.case", name);
    }
    void addActivity(const QString& kind) {
        press("Ctrl+4");
        click(window, "addActivity");
        pick(kind);
    }
    void fillIn(const QString& place, const std::vector<std::pair<QString, QString>>& fields) {
        for (const auto& [key, text] : fields) {
            fill(window, place + '.' + key, text);
        }
    }
    double provedValue() {
        settle();
        EXPECT_EQ(textIn(window, "status").toStdString(), "Optimal");
        return comparison().best().value();
    }
    /// As JSON, so that a difference can be read.
    void expectInstance(std::string_view json) {
        EXPECT_EQ(writeInstanceJson(spec()), writeInstanceJson(readInstanceJson(json)));
    }
};

TEST_F(Forms, TypingJobsAndChangingTheEffectGivesTheThreeValues) {
    type("A\t3\nB\t1\nC\t2\n");
    chooseEffect("Ageing");
    fill(window, "effect.position.power", "1");
    // The positions weigh 3·1, 2·2 and 1·3, so the shortest job belongs in the middle.
    EXPECT_DOUBLE_EQ(provedValue(), 3 * 2 + 4 * 1 + 3 * 3);
    EXPECT_DOUBLE_EQ(comparison().spt().value(), 3 * 1 + 4 * 2 + 3 * 3);
    EXPECT_DOUBLE_EQ(comparison().lpt().value(), 3 * 3 + 4 * 2 + 3 * 1);
    EXPECT_EQ(spec().jobs.name(2), "C");
    EXPECT_TRUE(textIn(window, "problem").startsWith("3 jobs on one machine"));
}

TEST_F(Forms, Example7_1) {
    enterTimes("1 1 1 1 1");
    chooseEffect("Table: a time for each job");
    press("Ctrl+1");
    clickCell(window, 0, 2);
    type("3, 5, 6, 5, 11\n10 9 7 3 5\n6,9,8,8,9\n[11, 3, 3, 10, 7]\n4; 9; 6; 2; 9\n");
    EXPECT_DOUBLE_EQ(provedValue(), 60);
    chooseObjective("A blend");
    fill(window, "objective.makespan", "2");
    EXPECT_DOUBLE_EQ(provedValue(), 102);
}

TEST_F(Forms, Example16_1) {
    enterTimes("10 9 6 3 3 2");
    chooseEffect("Table: a factor");
    fill(window, "effect.position.table", "1, 2, 2, 3, 3, 4");
    const std::pair<const char*, const char*> repairs[] = {
        {"1", "1"}, {"2", "1"}, {"3", "2"}, {"4", "2"}, {"4", "3"}};
    for (int index = 0; const auto& [constant, rate] : repairs) {
        addActivity("A repair that takes longer");
        fillIn(QString("activities.%1").arg(index++),
               {{"duration", constant}, {"duration.rate", rate}});
    }
    chooseObjective("Makespan");
    EXPECT_DOUBLE_EQ(provedValue(), 61);
}

TEST_F(Forms, Example18_2) {
    enterTimes("8 7 6 6 4 2 1 1");
    const auto enterEffect = [this](const QString& place, const QString& rate,
                                    const QString& formula, const QString& carry) {
        choose(window, place + ".case", "A combination");
        choose(window, place + ".position", "A formula");
        choose(window, place + ".added", "rate");
        fillIn(place, {{"position.formula", formula}, {"added.rate", rate}, {"carry", carry}});
    };
    const auto enterActivity = [&](const QString& place, const QString& jobs) {
        addActivity("A repair: undoes");
        choose(window, place + ".use", "in any case");
        if (spec().activities.size() == 1) {
            click(window, "When and where it may run");
        }
        fillIn(place, {{"jobs_before.least", jobs}, {"jobs_before.most", jobs}});
        click(window, place + ".effect");
    };
    press("Ctrl+3");
    enterEffect("effect", "0.15", "1.1^(r-1) * r^0.05", "");
    enterActivity("activities.0", "3");
    fillIn("activities.0", {{"duration", "5"}, {"duration.rate", "2"}});
    enterEffect("activities.0.effect", "0.2", "1.15^(r-1) * r^0.2 / (n1 + r)^0.15", "-0.15");
    enterActivity("activities.1", "2");
    fillIn("activities.1", {{"name", "New operator"}, {"duration", "6"}});
    enterEffect("activities.1.effect", "0.2", "1.15^(n2 + r - 1) * r^0.05", "-0.02; 0.13");
    click(window, "activity_order");
    EXPECT_NEAR(provedValue(), 252.65, 0.005);
}

TEST_F(Forms, TheFlowAllowanceExample) {
    enterTimes("24 37 45");
    press("Ctrl+2");
    fill(window, "machines.count", "4");
    choose(window, "shop", "on each in turn");
    chooseObjective("Flow allowance");
    fillIn("objective", {{"earliness", "5"}, {"tardiness", "40"}, {"position", "23"}});
    EXPECT_DOUBLE_EQ(provedValue(), 12070);
}

TEST_F(Forms, SetEveryKeyOfTheMachinesAndTheEffect) {
    enterTimes("4");
    press("Ctrl+2");
    fill(window, "machines.count", "2");
    fill(window, "start", "3");
    fillIn("machines.0", {{"name", "Saw"}, {"speed", "1/2"}});
    choose(window, "machines.0.downtime", "At given");
    fill(window, "machines.0.downtime.periods", "5 - 7; 9 to 11");
    click(window, "machines.0.downtime.resumable");
    click(window, "Capacity and own effect");
    fill(window, "machines.0.capacity", "1");
    click(window, "machines.0.effect");
    choose(window, "machines.0.effect.case", "Exponential ageing");
    child<QWidget>(window, "machineList").setFocus();
    press("Down");
    choose(window, "machines.1.downtime", "Periodic");
    fillIn("machines.1.downtime", {{"work", "30"}, {"rest", "2"}});
    chooseEffect("A combination");
    choose(window, "effect.added", "A formula");
    choose(window, "effect.scaled", "(1");
    choose(window, "effect.cumulative", "(1");
    fillIn("effect", {{"added.formula", "sqrt(t)"},
                      {"scaled.rate", "Saw: 0.1; M2: p"},
                      {"scaled.power", "2"},
                      {"cumulative.rate", "0.3"},
                      {"cumulative.of", "weight"},
                      {"factor", "0.9"},
                      {"carry", "0.1; 0.2"}});
    press("Ctrl+7");
    fill(window, "title", "Two saws");
    fill(window, "notes", "Mine");
    expectInstance(R"j({"title": "Two saws", "notes": "Mine\n", "jobs": [{"p": 4}], "start": 3,
      "machines": [{"name": "Saw", "speed": 0.5, "capacity": 1,
                    "effect": {"position": {"exponential": 1.1}},
                    "downtime": {"periods": [[5, 7], [9, 11]], "resumable": true}},
                   {"downtime": {"work": 30, "rest": 2}}],
      "effect": {"added": {"formula": "sqrt(t)"}, "factor": 0.9, "carry": [0.1, 0.2],
                 "scaled": {"rate": {"Saw": 0.1, "M2": "p"}, "power": 2},
                 "cumulative": {"rate": 0.3, "of": "weight"}},
      "objective": {"kind": "total_completion"}})j");
}

TEST_F(Forms, SetEveryKeyOfAnActivityAndADueWindow) {
    enterTimes("4");
    addActivity("An upgrade");
    click(window, "When and where it may run");
    click(window, "Earlier groups, or a formula");
    fillIn("activities.0", {{"count", "2"},
                            {"multiplier", "0.5"},
                            {"duration.carry", "0.1"},
                            {"earliest", "1"},
                            {"latest_start", "8"},
                            {"latest_end", "9"},
                            {"machines", "M1"},
                            {"per_machine", "1"}});
    click(window, "activities.0.before_last_job");
    addActivity("Periodic");
    fill(window, "activities.1.duration.formula", "1 + n");
    chooseObjective("Common due window");
    choose(window, "objective.aggregate", "the largest");
    fillIn("objective", {{"width", "3"}, {"from", "20"}, {"size", "5"}, {"slack", "2"}});
    click(window, "objective.free_start");
    expectInstance(R"({"jobs": [{"p": 4}], "activities": [
        {"name": "Upgrade", "count": 2, "multiplier": 0.5, "earliest": 1, "latest_start": 8,
         "latest_end": 9, "machines": ["M1"], "per_machine": 1, "before_last_job": true,
         "duration": {"constant": 2, "carry": [0.1]}},
        {"name": "Service", "use": "recurring", "latest_start": 8,
         "duration": {"formula": "1 + n"}}],
      "objective": {"kind": "due_assignment", "aggregate": "peak", "earliness": 1, "tardiness": 2,
                    "width": 3, "from": 20, "size": 5, "slack": 2, "free_start": true}})");

    chooseObjective("Maximum cost");
    fill(window, "objective.cost", "2 * C");
    choose(window, "objective.criterion", "Keep the regret");
    EXPECT_EQ(spec().objective, (ObjectiveSpec{.kind = ObjectiveKind::MaxCost,
                                               .cost = "2 * C",
                                               .low = "low",
                                               .high = "high",
                                               .criterion = Criterion::Regret}));
}

// Otherwise a small change to a field would lose the rest of what it holds.
TEST(FieldText, ReadsBackAsEveryValueOfEveryCase) {
    int values = 0;
    const auto check = [&](const Value& value) {
        Value again;
        const Term& first = value.byMachine.empty() ? value.common : value.byMachine.front().second;
        if (std::holds_alternative<Numbers>(first)) {
            EXPECT_THROW(ui::read(ui::textOf(value), again), InputError);
            ui::readTable(ui::textOf(value), again);
        } else {
            ui::read(ui::textOf(value), again);
        }
        EXPECT_EQ(again, value) << ui::textOf(value).toStdString();
        ++values;
    };
    for (const std::string& name : caseNames()) {
        InstanceSpec spec = caseSpec(name);
        ui::walkSpec(spec, check);
    }
    check({.byMachine = {{"a; b: \"c\"", 0.1 + 0.2}, {"2", 1e-300}, {"M3", "3 x"}}});
    EXPECT_GT(values, 300);
}

TEST_F(Forms, ASliderMovesTheCurveAndIsOneStepOfUndo) {
    enterTimes("3 1 2");
    chooseEffect("Ageing");
    auto* slider = child<QWidget>(window, "effect.position.power").parent()->findChild<QSlider*>();
    const int steps = workspace.document.history().count();
    const int middle = slider->height() / 2;
    QTest::mousePress(slider, Qt::LeftButton, {}, {slider->width() * 2 / 3, middle});
    QTest::mouseMove(slider, {slider->width() + 20, middle});
    settle();
    const ui::Plot* plot = child<QWidget>(window, "effectCurve").findChild<ui::Plot*>();
    EXPECT_EQ(plot->data().series.front().points, (std::vector<QPointF>{{1, 1}, {2, 4}, {3, 9}}));
    QTest::mouseRelease(slider, Qt::LeftButton, {}, {slider->width() + 20, middle});
    EXPECT_EQ(workspace.document.history().count(), steps + 1);
    press("Ctrl+Z");
    EXPECT_EQ(textIn(window, "effect.position.power").toStdString(), "0.3");
}

TEST_F(Forms, AnErrorIsShownAtItsFieldWhileTheLastResultStaysDimmed) {
    enterTimes("3 1 2");
    chooseEffect("A combination");
    choose(window, "effect.position", "A formula");
    const double good = provedValue();
    const QWidget& charts = *window.area(ui::MainWindow::Area::Charts);
    fill(window, "effect.position.formula", "r * wear");
    settle();
    EXPECT_TRUE(textIn(window, "error").contains("wear"));
    EXPECT_EQ(textIn(window, "status").toStdString(), "Error");
    EXPECT_TRUE(widgetNamed(charts, "veil").isVisible());
    EXPECT_EQ(comparison().best().value(), good);

    press("Ctrl+1");
    press("F8");
    EXPECT_TRUE(widgetNamed(window, "effect.position.formula").hasFocus());
    press("Ctrl+Z");
    EXPECT_EQ(provedValue(), good);
    EXPECT_FALSE(widgetNamed(charts, "veil").isVisible());
}

TEST_F(Forms, TextThatIsNoNumberStaysInItsFieldUntilEscape) {
    enterTimes("3");
    press("Ctrl+2");
    fill(window, "machines.0.speed", "fast");
    EXPECT_EQ(textIn(window, "error").toStdString(), "A number is needed here.");
    press("Esc");
    EXPECT_EQ(textIn(window, "machines.0.speed").toStdString(), "1");
    EXPECT_DOUBLE_EQ(provedValue(), 3);
}

TEST_F(Forms, ArcsAreDrawnInLayersAndACycleIsNamed) {
    enterTimes("3 2 1");
    press("Ctrl+5");
    click(window, "addArc");
    auto& graph = child<ui::GraphView>(window, "graph");
    const auto drag = [&](JobId from, JobId to) {
        settle();
        QTest::mousePress(&graph, Qt::LeftButton, {}, graph.boxOf(from).center().toPoint());
        QTest::mouseRelease(&graph, Qt::LeftButton, {}, graph.boxOf(to).center().toPoint());
    };
    drag(1, 2);
    EXPECT_DOUBLE_EQ(provedValue(), 3 + 5 + 6);
    EXPECT_LT(graph.boxOf(0).right(), graph.boxOf(1).left());
    EXPECT_LT(graph.boxOf(1).right(), graph.boxOf(2).left());
    drag(2, 0);
    settle();
    EXPECT_TRUE(textIn(window, "error").contains("cycle"));
    click(window, "removeArc");
    EXPECT_DOUBLE_EQ(provedValue(), 3 + 5 + 6);
}

TEST_F(Forms, TheKeyboardGoesThroughAFormFromTheTopAndOnToTheCharts) {
    enterTimes("3");
    press("Ctrl+2");
    type("\t2\tSaw\t0.5\t");
    EXPECT_EQ(spec().start, 2);
    EXPECT_EQ(spec().machines.at(0), (MachineSpec{.name = "Saw", .speed = 0.5}));
    for (const auto area : {ui::MainWindow::Area::Charts, ui::MainWindow::Area::Tabs,
                            ui::MainWindow::Area::Editors}) {
        press("F6");
        EXPECT_TRUE(window.area(area)->isAncestorOf(window.focusWidget()));
    }
}

TEST_F(Forms, EveryControlHasANameAndEveryFieldATooltip) {
    loadCase("18-example-2-total");
    for (int page = 1; page <= 7; ++page) {
        press(QString("Ctrl+%1").arg(page));
    }
    int fields = 0;
    for (QWidget* control : window.area(ui::MainWindow::Area::Editors)->findChildren<QWidget*>()) {
        const bool field = qobject_cast<QLineEdit*>(control) != nullptr ||
                           qobject_cast<QComboBox*>(control) != nullptr ||
                           qobject_cast<QSlider*>(control) != nullptr;
        if (!field || control->parentWidget()->focusPolicy() != Qt::NoFocus) {
            continue;
        }
        const QWidget* tipped = control;
        while (tipped != nullptr && tipped->toolTip().isEmpty()) {
            tipped = tipped->parentWidget();
        }
        EXPECT_NE(tipped, nullptr) << control->objectName().toStdString();
        EXPECT_FALSE(control->accessibleName().isEmpty()) << control->objectName().toStdString();
        ++fields;
    }
    EXPECT_GT(fields, 100);
}

TEST(Notation, LowersIndicesAndRaisesPowers) {
    EXPECT_EQ(ui::notationHtml("R2 | pij·r^aj, rej | ΣwjCj").toStdString(),
              "R2 | p<sub>ij</sub>·r<sup>aj</sup>, rej | Σw<sub>j</sub>C<sub>j</sub>");
    EXPECT_EQ(ui::notationHtml("1 | pj·γ^(r−1) | Cmax").toStdString(),
              "1 | p<sub>j</sub>·γ<sup>r−1</sup> | C<sub>max</sub>");
}

} // namespace
} // namespace tempora::test
