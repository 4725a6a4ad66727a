#pragma once

#include "core/model/spec.h"
#include "core/solver/comparison.h"
#include "tests/ui/support/window.h"
#include "ui/comparing/schedule_editor.h"

#include <QAction>
#include <QTest>
#include <gmock/gmock.h>

namespace tempora::test {

/// SPT is A B C at 1 + 3 + 7 = 11, and LPT is C B A at 4 + 6 + 7 = 17.
inline constexpr auto kThreeJobs = R"({"objective": {"kind": "total_completion"},
    "jobs": [{"name": "A", "p": 1}, {"name": "B", "p": 2}, {"name": "C", "p": 4}]})";

class Charts : public WindowTest {
protected:
    static constexpr int kSpt = 0;
    static constexpr int kLpt = 1;
    static constexpr int kBest = 2;
    static constexpr int kYours = 3;

    Charts() {
        QObject::connect(&workspace, &ui::Workspace::announced, &listener_,
                         [this](const QString& text) { remark = text.toStdString(); });
    }

    [[nodiscard]] QRect bar(int chart, int index, MachineId machine = 0) const {
        return view.rectOf({chart, machine, index});
    }
    /// Just within the bar's left end: what is dropped there goes before it.
    [[nodiscard]] QPoint before(int chart, int index, MachineId machine = 0) const {
        return {bar(chart, index, machine).left() + 3, bar(chart, index, machine).center().y()};
    }

    void click(const QRect& box, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, box.center());
        settle();
    }
    void carry(QPoint from, QPoint to) {
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(view.viewport(), (from + to) / 2);
        QTest::mouseMove(view.viewport(), to);
        pointer_ = to;
    }
    void drop() {
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, pointer_);
        settle();
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(&view, key, modifiers);
        settle();
    }

    /// Such as "Yours 14 +27.3 %".
    [[nodiscard]] std::string heading(int index) const {
        const ui::GanttChart& chart = view.scene()->chart(index);
        return (chart.title + u' ' + chart.value + u' ' + chart.badge).trimmed().toStdString();
    }
    /// The document's schedules, such as "Yours: A B | C".
    [[nodiscard]] std::string kept() const {
        std::string text;
        for (const ScheduleSpec& schedule : spec().schedules) {
            text += (text.empty() ? "" : "; ") + schedule.name;
            for (const auto& steps : schedule.machines) {
                text += &steps == schedule.machines.data() ? ":" : " |";
                for (const std::string& step : steps) {
                    text += " " + step;
                }
            }
        }
        return text;
    }

    ui::ScheduleEditor& view = child<ui::ScheduleEditor>(window, "gantt");
    std::string remark;

private:
    QObject listener_;
    QPoint pointer_;
};

} // namespace tempora::test
