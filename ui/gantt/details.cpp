#include "ui/gantt/details.h"

#include "core/base/text.h"
#include "core/timing/pricing.h"
#include "ui/gantt/chart_facts.h"
#include "ui/gantt/scene.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace tempora::ui::gantt {
namespace {

class Describer {
    Q_DECLARE_TR_FUNCTIONS(Describer)

public:
    Describer(const GanttScene& scene, int chart)
        : instance_(scene.instance()), chart_(scene.chart(chart)), facts_(scene.facts(chart)) {}

    QStringList lines;

    void addNotes() {
        if (!chart_.timetable || chart_.partial) {
            return;
        }
        const Timetable& timetable = *chart_.timetable;
        if (!timetable.rejected.empty()) {
            lines << tr("scheduling %1 + rejection %2")
                         .arg(numberText(timetable.value - timetable.rejectionCost),
                              numberText(timetable.rejectionCost));
        }
        if (facts_.commonDue) {
            lines << dueText(*facts_.commonDue);
        } else if (const auto due = timetable.due) {
            lines << (due->size > 0 ? tr("allowance %1, window length %2")
                                          .arg(numberText(due->from), numberText(due->size))
                                    : tr("allowance %1").arg(numberText(due->from)));
        }
        if (timetable.start != instance_.start()) {
            lines << tr("starts at %1").arg(numberText(timetable.start));
        }
        if (facts_.lostTime > 0) {
            lines << tr("%1 lost before breaks").arg(numberText(facts_.lostTime));
        }
    }

    void addChart() {
        lines << chart_.title;
        if (!chart_.value.isEmpty()) {
            lines << (chart_.badge.isEmpty() ? tr("Value %1").arg(chart_.value)
                                             : tr("Value %1 (%2)").arg(chart_.value, chart_.badge));
        }
        addNotes();
        if (chart_.timetable && !chart_.partial && !chart_.timetable->rejected.empty()) {
            lines << tr("Rejected: %1").arg(namesOf(chart_.timetable->rejected));
        }
        lines << chart_.message;
        lines.removeAll(QString());
    }

    void addRejected(JobId job) {
        lines << qt(instance_.jobName(job))
              << tr("Rejected, at a cost of %1").arg(numberText(instance_.rejectionCost()[job]));
    }

    void addBar(MachineId machine, int index) {
        const std::vector<TimedStep>& row = chart_.timetable->machines[machine];
        const TimedStep& timed = row[index];
        lines << qt(instance_.stepName(timed.step))
              << tr("On %1 from %2 to %3")
                     .arg(qt(instance_.machine(machine).name), numberText(timed.start),
                          numberText(timed.end));
        if (timed.step.isJob()) {
            addPosition(machine, index);
            addTimes(machine, timed);
            addOutcome(timed.step.id());
            return;
        }
        const Time wear = wearOf(instance_, machine, timed);
        lines << (wear > 0 ? tr("Takes %1, of which %2 (%3) is due to wear")
                                 .arg(numberText(timed.work), numberText(wear),
                                      qt(formatPercent(wear / timed.work)))
                           : tr("Takes %1").arg(numberText(timed.work)));
        if (const auto window = windowOf(instance_, row, index)) {
            lines << (window->to < kInfinity
                          ? tr("Must lie between %1 and %2")
                                .arg(numberText(window->from), numberText(window->to))
                          : tr("May not start before %1").arg(numberText(window->from)));
        }
    }

private:
    static QString dueText(Period due) {
        return due.to > due.from
                   ? tr("due window %1 to %2").arg(numberText(due.from), numberText(due.to))
                   : tr("due date %1").arg(numberText(due.from));
    }

    [[nodiscard]] QString namesOf(std::span<const JobId> jobs) const {
        constexpr std::size_t kMostNamed = 20;
        QStringList names;
        for (const JobId job : jobs.first(std::min(jobs.size(), kMostNamed))) {
            names << qt(instance_.jobName(job));
        }
        const QString list = names.join(u", ");
        return jobs.size() > kMostNamed
                   ? tr("%1 and %2 more").arg(list, QString::number(jobs.size() - kMostNamed))
                   : list;
    }

    void addPosition(MachineId machine, int index) {
        const std::vector<int>& activities = facts_.activities[machine];
        const auto group = std::ranges::lower_bound(activities, index) - activities.begin();
        const int position = group == 0 ? index + 1 : index - activities[group - 1];
        lines << (activities.empty() ? tr("Position %1").arg(position)
                                     : tr("Position %1 in group %2").arg(position).arg(group + 1));
    }

    void addTimes(MachineId machine, const TimedStep& timed) {
        const Time normal = instance_.machine(machine).baseTime(timed.step.id());
        const QString change = numberText(std::abs(timed.work - normal));
        const QString actual = numberText(timed.work);
        if (actual == numberText(normal)) {
            lines << tr("Takes its normal time, %1").arg(actual);
        } else {
            lines << (timed.work > normal ? tr("Takes %1: normally %2, and the effect adds %3")
                                          : tr("Takes %1: normally %2, and the effect saves %3"))
                         .arg(actual, numberText(normal), change);
        }
        if (exceeds(timed.end, timed.start + timed.work)) {
            lines << tr("Paused for %1").arg(numberText(timed.end - timed.start - timed.work));
        }
    }

    void addOutcome(JobId job) {
        if (instance_.release()[job] > 0) {
            lines << tr("Released at %1").arg(numberText(instance_.release()[job]));
        }
        if (const auto before = instance_.precedence().predecessors(job); !before.empty()) {
            lines << tr("Must follow %1").arg(namesOf(before));
        }
        if (chart_.partial) {
            return;
        }
        const Time end = chart_.timetable->completion[job];
        if (const auto due = dueOf(instance_, *chart_.timetable, job)) {
            const QString verdict =
                exceeds(end, due->to)     ? tr("Late by %1").arg(numberText(end - due->to))
                : exceeds(due->from, end) ? tr("Early by %1").arg(numberText(due->from - end))
                                          : tr("On time");
            lines << QStringLiteral("%1 (%2)").arg(verdict, dueText(*due));
        }
        const ObjectiveKind kind = instance_.objective().kind;
        if (kind != ObjectiveKind::DueAssignment && kind != ObjectiveKind::Makespan) {
            lines << tr("Costs %1").arg(numberText(jobCost(instance_, job, end)));
        }
        if (std::ranges::binary_search(facts_.setters, job)) {
            lines << tr("Sets the maximum");
        }
    }

    const Instance& instance_;
    const GanttChart& chart_;
    const ChartFacts& facts_;
};

} // namespace

QStringList notesOn(const GanttScene& scene, int chart) {
    Describer describer(scene, chart);
    describer.addNotes();
    return describer.lines;
}

QStringList detailsOf(const GanttScene& scene, const Spot& spot) {
    Describer describer(scene, spot.chart);
    if (spot.isBar()) {
        describer.addBar(spot.machine, spot.index);
    } else if (spot.rejected != kNone) {
        describer.addRejected(spot.rejected);
    } else {
        describer.addChart();
    }
    return describer.lines;
}

} // namespace tempora::ui::gantt
