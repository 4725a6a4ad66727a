#include "ui/window/header_words.h"

#include "core/analysis/notation.h"
#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/solver/comparison.h"
#include "core/solver/method_list.h"
#include "ui/document/solving.h"
#include "ui/theme/plain_text.h"
#include "ui/theme/rich_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace tempora::ui {
namespace {

class Header {
    Q_DECLARE_TR_FUNCTIONS(Header)
};

using Tone = Standing::Tone;

QString joined(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString boundInWords(std::optional<double> value, std::optional<double> bound) {
    if (!bound) {
        return {};
    }
    const std::optional<double> gap = value ? relativeGap(*value, *bound) : std::nullopt;
    return joined({Header::tr("bound %1").arg(numberText(*bound)),
                   gap ? Header::tr("gap %1").arg(qt(formatPercent(*gap))) : QString()});
}

Standing whileSearching(const Solving& solving) {
    const SearchPoint now = solving.progress().empty() ? SearchPoint() : solving.progress().back();
    return {Tone::Neutral, Header::tr("Searching"),
            now.value ? Header::tr("Best so far %1").arg(numberText(*now.value))
                      : Header::tr("Looking for a schedule"),
            joined({boundInWords(now.value, now.bound),
                    Header::tr("%1 of %2 s")
                        .arg(static_cast<int>(solving.secondsRunning()))
                        .arg(numberText(solving.secondsAllowed()))})};
}

Standing ofResult(const Result& best) {
    const Method* method = findMethod(best.method);
    const QString title = capitalised(method != nullptr ? method->title : best.method);
    const QString seconds = qt(formatSeconds(best.seconds));
    const QString bound = boundInWords(best.value(), best.bound);
    switch (best.status) {
    case Status::Optimal:
        return {Tone::Good, Header::tr("Optimal"), title,
                joined({method != nullptr ? html::formula(method->complexity) : QString(),
                        escaped(seconds)}),
                Qt::RichText};
    case Status::Approximate:
        return {Tone::Caution, Header::tr("Approximate"), title,
                joined({Header::tr("at most %1 × the optimum").arg(numberText(*best.ratio)), bound,
                        seconds})};
    case Status::Feasible:
        return {Tone::Caution, Header::tr("Best found"), title,
                joined({Header::tr("not proved optimal"), bound, seconds})};
    case Status::Infeasible:
        return {Tone::Bad, Header::tr("Infeasible"), Header::tr("No schedule can exist"),
                qt(best.explanation)};
    default:
        return {Tone::Bad, Header::tr("No schedule"),
                Header::tr("None was found, though one may exist"), qt(best.explanation)};
    }
}

} // namespace

QString notationHtml(const QString& notation) {
    static const QRegularExpression index(
        R"(((?<=[CLf])max|(?<=p)ij|(?<!re)j|(?<=[aF])v|(?<=\b[nq])i\b)(?!</sup>))");
    return html::formula(notation.toStdString()).replace(index, R"(<sub>\1</sub>)");
}

QString problemInWords(const Comparison& comparison) {
    const Instance& instance = comparison.instance();
    const QString jobs = instance.jobCount() == 1 ? Header::tr("1 job")
                                                  : Header::tr("%L1 jobs").arg(instance.jobCount());
    const QString machines = instance.machineCount() == 1 ? Header::tr("one machine")
                             : instance.isFlowShop()
                                 ? Header::tr("%L1 machines in turn").arg(instance.machineCount())
                                 : Header::tr("%L1 machines").arg(instance.machineCount());
    return Header::tr("%1 on %2 · minimise the %3")
        .arg(jobs, machines, qt(objectiveName(comparison.solver.analysis())));
}

Standing standingOf(const Solving& solving) {
    const auto comparison = solving.comparison();
    if (const InputError* error = solving.error()) {
        return {Tone::Bad, Header::tr("Error"), sentence(error->cause()),
                comparison ? Header::tr("The charts show the last good result.") : QString()};
    }
    if (solving.isRunning() || solving.isStale()) {
        return whileSearching(solving);
    }
    if (!comparison || comparison->instance().jobCount() == 0) {
        return {};
    }
    return ofResult(comparison->best());
}

} // namespace tempora::ui
