#include "ui/study/parameter_words.h"

#include "ui/theme/plain_text.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace tempora::ui {
namespace {

constexpr int kMostJobsOffered = 100;
constexpr std::size_t kMostOffered = 1000;

class Parameters {
    Q_DECLARE_TR_FUNCTIONS(Parameters)

public:
    /// By how a path goes on after its job, machine or activity.
    static std::vector<std::pair<QString, QString>> words() {
        return {{"effect.position.power", tr("power of the position")},
                {"effect.position.exponential", tr("factor from one position to the next")},
                {"effect.position.table", tr("factor at position")},
                {"effect.added.rate", tr("rate of the time added by a late start")},
                {"effect.added.power", tr("power of the time added by a late start")},
                {"effect.scaled.rate", tr("rate of the stretch by a late start")},
                {"effect.scaled.power", tr("power of the stretch by a late start")},
                {"effect.cumulative.rate", tr("rate of the effect of work done")},
                {"effect.cumulative.power", tr("power of the effect of work done")},
                {"effect.cumulative.of", tr("work that each job counts for")},
                {"effect.carry", tr("carry from group")},
                {"effect.factor", tr("factor on all times")},
                {"duration.constant", tr("duration")},
                {"duration.rate", tr("rate of the duration")},
                {"duration.carry", tr("duration's carry from group")},
                {"count", tr("how many")},
                {"per_machine", tr("most on one machine")},
                {"jobs_before.0", tr("fewest jobs before it")},
                {"jobs_before.1", tr("most jobs before it")},
                {"earliest", tr("earliest start")},
                {"latest_start", tr("latest start")},
                {"latest_end", tr("latest end")},
                {"downtime.work", tr("time between rests")},
                {"downtime.rest", tr("length of a rest")},
                {"objective.makespan", tr("weight of the makespan")},
                {"objective.total", tr("weight of the total completion time")},
                {"objective.power", tr("power of the completion times")},
                {"objective.earliness", tr("cost of earliness")},
                {"objective.tardiness", tr("cost of tardiness")},
                {"objective.position", tr("cost of a later due date")},
                {"objective.width", tr("cost of a wider window")},
                {"objective.slack", tr("slack factor")},
                {"objective.from", tr("due date, or start of the window")},
                {"objective.size", tr("size of the window")},
                {"machines", tr("number of machines")},
                {"start", tr("start time")}};
    }

    static std::vector<std::pair<QString, QString>> jobWords() {
        return {{"p", tr("normal time")},
                {"due", tr("due date")},
                {"release", tr("release date")},
                {"reject", tr("cost of rejection")}};
    }

    /// What follows the known part is a machine, or a place in a list.
    static QString describe(const QStringList& parts, bool ofJob) {
        if (parts.value(1) == "periods" && !ofJob) {
            return (parts.last() == "0" ? tr("start of downtime %1") : tr("end of downtime %1"))
                .arg(parts[2].toInt() + 1);
        }
        static const auto kWords = words();
        static const auto kJobWords = jobWords();
        const QString path = parts.join('.') + '.';
        QString name = parts.first();
        qsizetype known = 1;
        for (const auto& [key, word] : ofJob ? kJobWords : kWords) {
            if (path.startsWith(key + '.')) {
                name = word;
                known = key.count('.') + 1;
            }
        }
        for (const QString& part : parts.mid(known)) {
            bool isPlace = false;
            const int place = part.toInt(&isPlace);
            name =
                isPlace ? name + ' ' + QString::number(place + 1) : tr("%1 on %2").arg(name, part);
        }
        return name;
    }
};

int rankOf(const NumberSlot& slot) {
    if (!slot.written) {
        return slot.path.starts_with("jobs.") ? 4 : 3;
    }
    if (slot.path == "machines" || slot.path == "start") {
        return 2;
    }
    return slot.path.starts_with("jobs.") ? 1 : 0;
}

} // namespace

std::vector<NumberSlot> sweepableNumbers(const InstanceSpec& spec) {
    std::vector<NumberSlot> numbers = numbersOf(spec, kMostJobsOffered);
    std::ranges::stable_sort(numbers, {}, rankOf);
    // Of too many, those of the later jobs and machines give way.
    std::size_t seen = 0;
    std::erase_if(numbers, [&](const NumberSlot& slot) {
        const bool plentiful = slot.path.starts_with("jobs.") || slot.path.starts_with("machines.");
        return plentiful && ++seen > kMostOffered;
    });
    return numbers;
}

QString parameterName(const InstanceSpec& spec, const std::string& path) {
    const QStringList parts = qt(path).split('.');
    const int index = parts.value(1).toInt();
    const std::string owner = parts.size() < 3           ? std::string()
                              : parts[0] == "jobs"       ? spec.jobs.name(index)
                              : parts[0] == "machines"   ? spec.machineName(index)
                              : parts[0] == "activities" ? spec.activityName(index)
                                                         : std::string();
    QString name = Parameters::describe(owner.empty() ? parts : parts.mid(2), parts[0] == "jobs");
    return owner.empty() ? name.front().toUpper() + name.mid(1) : qt(owner) + ": " + name;
}

std::pair<double, double> usualRange(const NumberSlot& slot) {
    const double value = slot.value;
    const auto is = [&](std::string_view word) {
        return slot.path.find(word) != std::string::npos;
    };
    if (slot.whole) {
        return {std::max(1.0, value - 4), value + 3};
    }
    if (is("position.power")) {
        return {std::round(value) - 1, std::round(value) + 1};
    }
    if (is(".exponential") || is(".multiplier") || is(".factor") || is(".speed") || is(".work")) {
        return {value / 2, 2 * value};
    }
    if (value == 0) {
        return {0, is(".rate") ? 0.5 : 10};
    }
    return {std::min(0.0, 2 * value), std::max(0.0, 2 * value)};
}

} // namespace tempora::ui
