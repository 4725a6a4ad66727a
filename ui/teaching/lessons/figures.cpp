#include "ui/teaching/lessons/figures.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/study/parameters.h"
#include "core/timing/evaluator.h"
#include "ui/comparing/own_schedules.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <cmath>

namespace tempora::ui {
namespace {

struct Texts {
    Q_DECLARE_TR_FUNCTIONS(LessonFigures)
};

[[noreturn]] void fail(const QString& cause) {
    throw InputError({}, cause.toStdString());
}

QString quoted(const QString& text) {
    return qt(inQuotes(text.simplified().toStdString()));
}

QString orderOf(const Instance& instance, const Schedule& schedule) {
    QStringList machines;
    for (const Sequence& sequence : schedule.machines) {
        QStringList names;
        for (const Step step : sequence) {
            names << qt(instance.stepName(step));
        }
        machines << (names.isEmpty() ? QStringLiteral("–") : names.join(", "));
    }
    return machines.join(" | ");
}

} // namespace

Schedule scheduleFrom(const Instance& instance, const QString& text) {
    const QStringList machines = text.split('|');
    if (machines.size() > instance.sequenceCount()) {
        fail(Texts::tr("%1 has too many machines.").arg(quoted(text)));
    }
    Schedule schedule{std::vector<Sequence>(instance.sequenceCount())};
    for (int machine = 0; machine < machines.size(); ++machine) {
        for (const QString& name : machines[machine].simplified().split(',', Qt::SkipEmptyParts)) {
            const std::optional<Step> step = instance.findStep(name.trimmed().toStdString());
            if (!step) {
                fail(Texts::tr("there is no job or activity %1.").arg(quoted(name)));
            }
            schedule.machines[machine].push_back(*step);
        }
    }
    return schedule;
}

const Result& Figures::resultNamed(const std::string& name) const {
    using Role = Comparison::Role;
    static const std::vector<std::string> names{"spt",   "lpt", "optimum", "method",
                                                "yours", "x",   "opens",   "closes"};
    constexpr std::array kRoles{Role::Spt, Role::Lpt, Role::Best, Role::Method, Role::Own};
    const std::size_t index = std::ranges::find(names, name) - names.begin();
    if (index >= kRoles.size()) {
        fail(Texts::tr("%1 names no result; there are %2.")
                 .arg(quoted(qt(name)), qt(listed(names))));
    }
    const auto entry = std::ranges::find_if(comparison_.entries, [&](const auto& candidate) {
        return candidate.role == kRoles[index] &&
               (candidate.role != Role::Own || candidate.title == kYours) &&
               (candidate.role != Role::Method ||
                (page_.method != nullptr && candidate.result->method == page_.method->id));
    });
    if (entry == comparison_.entries.end()) {
        fail(Texts::tr("there is no chart for %1 here.").arg(quoted(qt(name))));
    }
    const Result& result = *entry->result;
    if (!result.timetable) {
        fail(Texts::tr("%1 has no schedule. %2").arg(quoted(qt(name)), qt(result.explanation)));
    }
    if (entry->role == Role::Best && result.status != Status::Optimal) {
        fail(Texts::tr("the optimum could not be proved in time; use a smaller instance."));
    }
    return result;
}

double Figures::numberNamed(const std::string& name) const {
    if (name == "x") {
        if (page_.vary.isEmpty()) {
            fail(Texts::tr("“x” needs a page with “vary”."));
        }
        return findNumber(instance().spec(), page_.vary.text.toStdString()).value;
    }
    if (name == "opens" || name == "closes") {
        const std::optional<DueWindow>& window = resultNamed("optimum").timetable->due;
        if (!window) {
            fail(Texts::tr("this objective assigns no due window."));
        }
        return window->from + (name == "closes" ? window->size : 0);
    }
    return resultNamed(name).value();
}

double Figures::value(const QString& formula) const {
    static const QRegularExpression bracketed(QStringLiteral(R"(\[([^\]]*)\])"));
    QString plain = formula.simplified();
    for (auto match = bracketed.match(plain); match.hasMatch(); match = bracketed.match(plain)) {
        const Evaluation priced = evaluate(instance(), scheduleFrom(instance(), match.captured(1)));
        if (!priced) {
            fail(Texts::tr("%1 is infeasible. %2")
                     .arg(quoted(match.captured(1)), qt(priced.violation)));
        }
        plain.replace(match.capturedStart(), match.capturedLength(),
                      '(' + qt(exactNumber(priced.timetable->value)) + ')');
    }
    const auto resolve = [this](const std::string& name) {
        return Formula::Symbol{.op = Formula::Op::Column, .values = JobValues(numberNamed(name))};
    };
    const double value =
        Formula::parse(plain.toStdString(), resolve, quoted(formula).toStdString()).evaluate(0);
    if (!std::isfinite(value)) {
        fail(Texts::tr("%1 has no value.").arg(quoted(formula)));
    }
    return value;
}

bool Figures::holds(const QString& condition) const {
    // Neither looks inside a schedule's brackets, where a name may have any character.
    static const QRegularExpression joint(QStringLiteral(R"(\sand\s(?![^\[]*\]))"));
    static const QRegularExpression sign(QStringLiteral(R"((?:<=|>=|<|>|=)(?![^\[]*\]))"));
    bool all = true;
    for (const QString& part : condition.split(joint)) {
        const QStringList sides = part.split(sign);
        if (sides.size() != 2) {
            fail(Texts::tr("%1 must compare two values by <, <=, =, >= or >.").arg(quoted(part)));
        }
        const double left = value(sides[0]);
        const double right = value(sides[1]);
        const QChar found = nearlyEqual(left, right) ? u'=' : left < right ? u'<' : u'>';
        all = all && sign.match(part).captured().contains(found);
    }
    return all;
}

QString Figures::text(const QString& placeholder) const {
    const QString inner = placeholder.simplified();
    if (inner.startsWith("order of ")) {
        return orderOf(instance(), resultNamed(inner.section(' ', 2).toStdString()).schedule);
    }
    return inner.endsWith('%')
               ? qt(formatPercent(value(inner.chopped(1)))).replace(' ', QChar::Nbsp)
               : numberText(value(inner));
}

} // namespace tempora::ui
