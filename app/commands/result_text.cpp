#include "app/commands/result_text.h"

#include "app/commands/terminal.h"
#include "core/analysis/notation.h"
#include "core/base/text.h"
#include "core/model/spec.h"
#include "core/solver/method_list.h"

#include <fmt/core.h>

#include <algorithm>

namespace tempora::app {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string heading(const Instance& instance, const Result& result) {
    const std::string& title = instance.spec().title;
    return (title.empty() ? "" : printable(title) + "\n") + result.notation + "\n\n";
}

std::string claimOf(const Result& result) {
    std::string claim(nameOf(result.status));
    if (result.ratio) {
        claim += ", within a ratio of " + formatNumber(*result.ratio);
    }
    if (result.status != Status::Optimal && result.bound) {
        claim += ", bound " + formatNumber(*result.bound);
        if (const std::optional<double> gap = relativeGap(result.value(), *result.bound)) {
            claim += " (gap " + formatPercent(*gap) + ")";
        }
    }
    return claim;
}

Rows detailsOf(const Instance& instance, const Timetable& table) {
    Rows rows;
    if (table.due) {
        const DueWindow& due = *table.due;
        const bool allowance = instance.objective().due.slack != 0;
        if (due.size == 0) {
            rows.push_back({allowance ? "flow allowance" : "due date", formatNumber(due.from)});
        } else {
            rows.push_back({allowance ? "allowance window" : "due window",
                            formatNumber(due.from) + " to " + formatNumber(due.from + due.size)});
        }
    }
    if (table.start != 0) {
        rows.push_back({"start", formatNumber(table.start)});
    }
    if (!table.rejected.empty()) {
        std::vector<std::string> names(table.rejected.size());
        std::ranges::transform(table.rejected, names.begin(),
                               [&](JobId job) { return instance.jobName(job); });
        rows.push_back({"rejected",
                        listed(names, 20) + ", at a cost of " + formatNumber(table.rejectionCost)});
    }
    return rows;
}

std::string label(const Instance& instance, Step step) {
    return step.isJob() ? instance.stepName(step) : "[" + instance.stepName(step) + "]";
}

std::string timetableText(const Instance& instance, const Timetable& table) {
    constexpr std::size_t kMostRows = 500;
    Rows rows = {{"machine", "step", "normal", "actual", "start", "end"}};
    std::size_t steps = 0;
    for (MachineId id = 0; id < instance.machineCount(); ++id) {
        const Machine& machine = instance.machine(id);
        for (const TimedStep& timed : table.machines[id]) {
            if (++steps <= kMostRows) {
                rows.push_back({machine.name, label(instance, timed.step),
                                timed.step.isJob() ? formatNumber(machine.p[timed.step.id()]) : "",
                                formatNumber(timed.work), formatNumber(timed.start),
                                formatNumber(timed.end)});
            }
        }
    }
    return aligned(rows, "llrrrr") +
           (steps > kMostRows
                ? fmt::format("… and {} more; --json prints all.\n", steps - kMostRows)
                : "");
}

std::string orderText(const Instance& instance, const Schedule& schedule) {
    constexpr std::size_t kRoom = 56;
    std::string text;
    for (const Sequence& sequence : schedule.machines) {
        text += &sequence == schedule.machines.data() ? "" : "| ";
        for (const Step step : sequence) {
            if (text.size() > kRoom) {
                return text + "…";
            }
            text += label(instance, step) + " ";
        }
    }
    return text;
}

} // namespace

std::string resultText(const Analysis& analysis, const Result& result) {
    const Instance& instance = analysis.instance();
    Rows rows = {{"status", claimOf(result)}};
    if (const Method* method = findMethod(result.method)) {
        rows.push_back({"method", fmt::format("{} ({}), {}", method->title, method->id,
                                              formatSeconds(result.seconds))});
    }
    std::string steps;
    if (result.timetable) {
        rows.insert(rows.begin(), {objectiveName(analysis), formatNumber(result.value())});
        const Rows details = detailsOf(instance, *result.timetable);
        rows.insert(rows.end(), details.begin(), details.end());
        steps = timetableText(instance, *result.timetable) + "\n";
    }
    return heading(instance, result) + aligned(rows, "ll") + "\n" + steps +
           wrapped(result.explanation);
}

std::string comparisonText(const Comparison& comparison) {
    const Instance& instance = comparison.instance();
    const Result& best = comparison.best();
    Rows rows = {{"", objectiveName(comparison.solver.analysis()), "gap", "status", "order"}};
    std::string remarks;
    for (const Comparison::Entry& entry : comparison.entries) {
        const Result& result = *entry.result;
        const bool isBest = &result == &best;
        if (result.timetable) {
            const std::optional<double> gap = relativeGap(result.value(), best.value());
            const std::string excess =
                gap ? formatPercent(*gap) : formatNumber(result.value() - best.value());
            rows.push_back({entry.title, formatNumber(result.value()),
                            isBest ? "" : (gap == 0 ? "" : "+") + excess, claimOf(result),
                            orderText(instance, result.schedule)});
        } else {
            rows.push_back({entry.title, "none", "", isBest ? claimOf(result) : "not feasible"});
        }
        if (!isBest && (!result.timetable || entry.role == Comparison::Role::Own)) {
            remarks += "\n" + wrapped(entry.title + ": " + result.explanation);
        }
    }
    const Rows details = best.timetable ? detailsOf(instance, *best.timetable) : Rows();
    return heading(instance, best) + aligned(rows, "lrrll") + "\n" +
           (details.empty() ? "" : aligned(details, "ll") + "\n") + wrapped(comparison.summary) +
           "\n" + wrapped(best.explanation) + remarks;
}

} // namespace tempora::app
