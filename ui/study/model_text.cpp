#include "ui/study/model_text.h"

#include "ui/document/spec_walk.h"
#include "ui/editors/effect/effect_words.h"
#include "ui/editors/forms/value_text.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>

namespace tempora::ui {
namespace {

QString html(const std::string& text) {
    return escaped(qt(text));
}

class ModelText {
    Q_DECLARE_TR_FUNCTIONS(ModelText)

public:
    explicit ModelText(const InstanceSpec& spec) : spec_(spec) {}

    [[nodiscard]] QStringList paragraphs() const {
        QStringList parts{shop()};
        for (int machine = 0; machine < std::ssize(spec_.machines); ++machine) {
            parts << machineFacts(machine);
        }
        if (spec_.effect != EffectSpec()) {
            parts << tr("Times change: %1").arg(effect(spec_.effect));
        }
        for (int activity = 0; activity < std::ssize(spec_.activities); ++activity) {
            parts << activityFacts(activity);
        }
        if (spec_.activityOrder == ActivityOrder::Listed && spec_.activities.size() > 1) {
            parts << tr("The activities used on a machine keep this order.");
        }
        parts << objective() << columns();
        parts.removeAll(QString());
        for (QString& part : parts) {
            part = "<p>" + part + "</p>";
        }
        return parts;
    }

private:
    [[nodiscard]] QString shop() const {
        const auto count = std::ssize(spec_.machines);
        const QString machines =
            count == 1 ? tr("There is one machine.")
            : spec_.shop == Shop::Flow
                ? tr("Every job runs on %1 machines in turn, and all take the jobs in one order.")
                      .arg(count)
                : tr("Each job runs on one of %1 parallel machines.").arg(count);
        return spec_.start == 0
                   ? machines
                   : machines + ' ' + tr("Work starts at time %1.").arg(numberText(spec_.start));
    }

    /// The forms' wording cuts a long formula short.
    [[nodiscard]] static QString inFull(const std::string& formula, const QString& wording) {
        return !formula.empty() && wording.contains(u'…')
                   ? ' ' + tr("In full, the formula is %1.").arg(html(formula))
                   : QString();
    }

    /// Formulas show a table, or a value for each machine, only by a name.
    [[nodiscard]] static QString spelledOut(InstanceSpec part) {
        QString text;
        walkSpec(part, [&](Value& value) {
            if (!value.byMachine.empty() || std::holds_alternative<Numbers>(value.common)) {
                text += ' ' + tr("Here %1 is %2.").arg(valueHtml(value), escaped(textOf(value)));
            }
        });
        return text;
    }

    [[nodiscard]] QString effect(const EffectSpec& given) const {
        QString text = effectFormula(given) + ", " +
                       tr("where %1").arg(escaped(effectLegend(given, !spec_.activities.empty())));
        if (given.cumulative) {
            text += ' ' + tr("Work is counted as the sum of %1.")
                              .arg(valueHtml(given.cumulative->of.value_or(Value{"p"})));
        }
        InstanceSpec part{.effect = given};
        walkSpec(part, [](Value&) {}, [&](std::string& formula) { text += inFull(formula, text); });
        return text + spelledOut(part);
    }

    [[nodiscard]] static QString downtime(const DowntimeSpec& down) {
        QStringList periods;
        for (const auto& [from, to] : down.periods) {
            periods << tr("from %1 to %2").arg(numberText(from), numberText(to));
        }
        return (down.work ? tr("It works for %1 and rests for %2, in turn.")
                                .arg(numberText(*down.work), numberText(down.rest.value_or(0)))
                          : tr("It is down %1.").arg(periods.join(", "))) +
               ' ' +
               (down.resumable ? tr("A job may pause, and go on afterwards.")
                               : tr("A job that does not fit whole must wait."));
    }

    [[nodiscard]] QString machineFacts(int index) const {
        const MachineSpec& machine = spec_.machines[index];
        QStringList facts;
        if (machine.speed != 1) {
            facts << tr("Its speed is %1, which divides p.").arg(numberText(machine.speed));
        }
        if (machine.capacity) {
            facts << tr("The most jobs that it takes is %1.").arg(*machine.capacity);
        }
        if (machine.downtime) {
            facts << downtime(*machine.downtime);
        }
        if (machine.effect) {
            facts << tr("On it, %1").arg(effect(*machine.effect));
        }
        return facts.isEmpty()
                   ? QString()
                   : "<b>" + html(spec_.machineName(index)) + ".</b> " + facts.join(' ');
    }

    [[nodiscard]] static QString use(const ActivitySpec& activity) {
        const int count = activity.count.value_or(1);
        if (activity.use == Use::Recurring) {
            return tr("It recurs as often as needed: no job may end after it could last have "
                      "started. Its times count from the previous one.");
        }
        if (activity.use == Use::Required) {
            return count == 1 ? tr("It must be done once.")
                              : tr("It must be done %1 times.").arg(count);
        }
        return count == 1 ? tr("It may be done once.")
                          : tr("It may be done up to %1 times.").arg(count);
    }

    [[nodiscard]] QString activityFacts(int index) const {
        const ActivitySpec& activity = spec_.activities[index];
        const QString duration = durationFormula(activity.duration);
        QStringList facts{use(activity),
                          tr("Its %1.").arg(duration) +
                              inFull(activity.duration.formula.value_or(""), duration)};
        const auto add = [&](bool holds, const QString& fact) {
            facts << (holds ? fact : QString());
        };
        const auto addTime = [&](std::optional<double> time, const QString& fact) {
            add(time.has_value(), fact.arg(numberText(time.value_or(0))));
        };
        add(static_cast<bool>(activity.duration.rate),
            tr("W is the time worked since the previous activity, or the start."));
        add(activity.duration.formula.has_value(),
            tr("There t is its start and n the number of jobs, both counted from the previous "
               "activity."));
        add(!activity.duration.carry.empty(),
            tr("F is the time worked in the first, second, … group of jobs between activities."));
        if (activity.multiplier) {
            facts
                << tr("It multiplies all later times by %1.").arg(valueHtml(*activity.multiplier));
        }
        facts << spelledOut({.activities = {{.duration = activity.duration,
                                             .multiplier = activity.multiplier}}})
                     .trimmed();
        if (activity.effect) {
            facts << tr("After it, %1").arg(effect(*activity.effect));
        }
        add(activity.machines.has_value(),
            tr("It can run only on %1.").arg(escaped(textOf(activity.machines))));
        add(activity.perMachine.has_value(),
            tr("The most on one machine is %1.").arg(textOf(activity.perMachine)));
        if (const auto& jobs = activity.jobsBefore) {
            facts << tr("The group that it ends has from %1 to %2 jobs.")
                         .arg(jobs->first)
                         .arg(jobs->second);
        }
        add(activity.beforeLastJob, tr("Some job must follow it."));
        addTime(activity.earliest, tr("It cannot start before %1."));
        addTime(activity.latestStart, tr("It must start by %1."));
        addTime(activity.latestEnd, tr("It must end by %1."));
        facts.removeAll(QString());
        return tr("<b>Activity %1.</b> %2").arg(html(spec_.activityName(index)), facts.join(' '));
    }

    [[nodiscard]] QString dueAssignment() const {
        const ObjectiveSpec& goal = spec_.objective;
        const QString q = goal.slack == 0 ? "q" : numberText(goal.slack) + "·p + q";
        QStringList facts{goal.size == 0 ? tr("Each job is due at %1.").arg(q)
                                         : tr("Each job should end between %1 and %1 + D.").arg(q)};
        facts << (goal.from ? tr("Here q is %1.").arg(numberText(*goal.from))
                            : tr("You choose q ≥ 0."));
        if (goal.size != 0) {
            facts << (goal.size ? tr("Here D is %1.").arg(numberText(*goal.size))
                                : tr("You choose D ≥ 0."));
        }
        const QStringList early{valueHtml(goal.earliness.value_or(Value())) + "·E",
                                valueHtml(goal.tardiness.value_or(Value())) + "·T"};
        QStringList fixed;
        if (goal.position != 0) {
            fixed << numberText(goal.position) + "·q";
        }
        if (goal.width != 0 && goal.size != 0) {
            fixed << numberText(goal.width) + "·D";
        }
        const QString cost =
            goal.aggregate == Aggregate::Sum
                ? tr("the sum over the jobs of %1").arg((early + fixed).join(" + "))
            : goal.aggregate == Aggregate::Max
                ? tr("the largest, over the jobs, of %1")
                      .arg((QStringList{"max(" + early.join(", ") + ')'} + fixed).join(" + "))
                : tr("the largest, over the jobs, of max(%1)").arg((early + fixed).join(", "));
        facts
            << tr("The cost is %1, where E and T are how early and how late a job ends.").arg(cost);
        if (goal.freeStart) {
            facts << tr("Work may begin later than it could.");
        }
        return facts.join(' ') + spelledOut({.objective = goal});
    }

    [[nodiscard]] QString objective() const {
        const ObjectiveSpec& goal = spec_.objective;
        if (goal.kind == ObjectiveKind::Combined) {
            return tr("The cost is %1·max C + %2·ΣC%3, where C is a job’s end.")
                .arg(numberText(goal.makespan), numberText(goal.total),
                     goal.power == 1 ? QString() : "<sup>" + numberText(goal.power) + "</sup>");
        }
        if (goal.kind != ObjectiveKind::MaxCost) {
            return goal.kind == ObjectiveKind::DueAssignment ? dueAssignment() : QString();
        }
        QString cost = tr("A job that ends at C costs %1.").arg(html(goal.cost.value_or("C")));
        if (!goal.low || !goal.high) {
            return cost;
        }
        return cost + ' ' +
               tr("To that is added an unknown amount between its <i>%1</i> and <i>%2</i>.")
                   .arg(html(*goal.low), html(*goal.high)) +
               ' ' +
               (goal.criterion == Criterion::Best ? tr("The best case counts.")
                : goal.criterion == Criterion::Regret
                    ? tr("The regret is the largest excess over the optimum for any such amounts.")
                    : tr("The worst case counts."));
    }

    [[nodiscard]] QString columns() const {
        QStringList facts;
        if (spec_.jobs.find("release") != nullptr) {
            facts << tr("No job starts before its <i>release</i>.");
        }
        if (spec_.jobs.find("reject") != nullptr) {
            facts << tr("A job may be left out at the cost under <i>reject</i>, which is added.");
        }
        return facts.join(' ');
    }

    const InstanceSpec& spec_;
};

} // namespace

QStringList modelHtml(const InstanceSpec& spec) {
    return ModelText(spec).paragraphs();
}

} // namespace tempora::ui
