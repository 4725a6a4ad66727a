#include "core/io/export.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/instance_json.h"
#include "core/io/named_steps.h"
#include "core/io/result_json.h"
#include "core/io/scanning.h"
#include "core/io/tables/cells.h"
#include "core/io/tables/delimited.h"
#include "core/io/tables/headers.h"
#include "core/io/tables/table_import.h"
#include "core/io/tables/workbook.h"

#include <cmath>
#include <numeric>
#include <unordered_map>
#include <utility>

namespace tempora {
namespace {

using Arcs = std::vector<std::pair<std::string, std::string>>;

void addTexts(Grid& grid, std::initializer_list<std::string_view> texts) {
    grid.addRow();
    for (const std::string_view text : texts) {
        grid.addText(text);
    }
}

/// In brackets if it would otherwise be read back as something else, as "w" or "Wear" would.
std::string headerFor(const std::string& column) {
    const bool survives =
        tables::Vocabulary().meaningOf(column).target == column && !io::plainNumber(column);
    return survives ? column : "[" + column + "]";
}

/// The machines of a column p that can be spread over a column for each; else none.
std::vector<std::string> machinesOf(const Column& column, int jobs, std::span<const int> rows) {
    if (column.name() != "p" || !column.mayDifferByMachine()) {
        return {};
    }
    std::vector<std::string> machines = column.machineNames(jobs);
    const bool complete = std::ranges::all_of(rows, [&](int row) {
        return std::ranges::none_of(machines, [&](const std::string& machine) {
            return std::isnan(column.number(row, machine));
        });
    });
    return complete ? machines : std::vector<std::string>();
}

void addCells(Grid& grid, const Column& column, const std::vector<std::string>& machines, int row) {
    for (const std::string& machine : machines) {
        grid.addNumber(column.number(row, machine));
    }
    if (machines.empty() && column.kind(row) == CellKind::Number) {
        grid.addNumber(column.number(row));
    } else if (machines.empty()) {
        grid.addText(cellText(column.cell(row)));
    }
}

Grid jobsGrid(const JobTable& jobs, std::span<const int> rows, const Arcs& arcs) {
    std::unordered_map<std::string, std::vector<std::string>> predecessors;
    for (const auto& [before, after] : arcs) {
        predecessors[after].push_back(before);
    }
    Grid grid;
    grid.addRow();
    std::vector<std::vector<std::string>> machines;
    for (int index = 0; index < jobs.columnCount(); ++index) {
        machines.push_back(machinesOf(jobs.column(index), jobs.size(), rows));
        for (const std::string& machine : machines.back()) {
            grid.addText("p:" + machine);
        }
        if (machines.back().empty()) {
            grid.addText(headerFor(jobs.column(index).name()));
        }
    }
    if (!arcs.empty()) {
        grid.addText(kPredecessorsColumn);
    }
    for (const int row : rows) {
        grid.addRow();
        for (int index = 0; index < jobs.columnCount(); ++index) {
            addCells(grid, jobs.column(index), machines[index], row);
        }
        if (!arcs.empty()) {
            grid.addText(io::joined(predecessors[jobs.name(row)], "; "));
        }
    }
    return grid;
}

/// `rowAdded` may take the rows so far out of the grid; the rest are returned.
Grid stepsGrid(const Instance& instance, const Timetable& timetable,
               const std::function<void(Grid&)>& rowAdded) {
    Grid grid;
    addTexts(grid, {"machine", "kind", "name", "start", "end", "duration"});
    for (MachineId machine = 0; machine < std::ssize(timetable.machines); ++machine) {
        io::forEachNamed(instance, timetable.machines[machine],
                         [&](const TimedStep& timed, std::string_view name) {
                             addTexts(grid, {instance.machine(machine).name,
                                             timed.step.isJob() ? "job" : "activity", name});
                             for (const Time time : {timed.start, timed.end, timed.work}) {
                                 grid.addNumber(time);
                             }
                             rowAdded(grid);
                         });
    }
    for (const JobId job : timetable.rejected) {
        addTexts(grid, {"", "rejected", instance.jobName(job), "", "", ""});
    }
    return grid;
}

Grid summaryGrid(const Result& result) {
    Grid grid;
    const auto addNumber = [&](std::string_view label, std::optional<double> number) {
        if (number) {
            addTexts(grid, {label});
            grid.addNumber(*number);
        }
    };
    addTexts(grid, {"status", nameOf(result.status)});
    addNumber("value", result.value());
    addNumber("bound", result.bound);
    addNumber("ratio", result.ratio);
    if (const std::optional<DueWindow>& due = result.timetable->due) {
        addNumber("due from", due->from);
        addNumber("due size", due->size);
    }
    addTexts(grid, {"method", result.method});
    addTexts(grid, {"notation", result.notation});
    addTexts(grid, {"explanation", result.explanation});
    return grid;
}

std::string textOf(const Grid& grid, std::string_view path) {
    return tables::joinText(grid, extensionOf(path) == ".csv" ? ',' : '\t', "\n");
}

/// Without the mark, spreadsheets take UTF-8 for their own code page.
std::string marked(std::string text) {
    if (std::ranges::any_of(text, [](unsigned char c) { return c >= 0x80; })) {
        text.insert(0, "\uFEFF");
    }
    return text;
}

std::string stepsText(const Instance& instance, const Timetable& timetable, std::string_view path) {
    constexpr int kRowsAtOnce = 500;
    std::string text;
    text.reserve(io::roomFor(timetable));
    const Grid rest = stepsGrid(instance, timetable, [&](Grid& grid) {
        if (grid.rowCount() == kRowsAtOnce) {
            text += textOf(std::exchange(grid, {}), path);
        }
    });
    text += textOf(rest, path);
    return marked(std::move(text));
}

} // namespace

void checkExportPath(std::string_view path) {
    if (!io::isOneOf(extensionOf(path), {".json", ".csv", ".tsv", ".xlsx"})) {
        throw InputError(std::string(path), "the name must end in .json, .csv, .tsv or .xlsx.");
    }
}

std::string exportInstance(const InstanceSpec& spec, std::string_view path) {
    checkExportPath(path);
    if (extensionOf(path) == ".json") {
        return writeInstanceJson(spec);
    }
    std::vector<int> rows(spec.jobs.size());
    std::iota(rows.begin(), rows.end(), 0);
    const Sheet sheet{"Jobs", jobsGrid(spec.jobs, rows, spec.precedence)};
    return extensionOf(path) == ".xlsx" ? tables::writeWorkbook({&sheet, 1})
                                        : marked(textOf(sheet.grid, path));
}

std::string exportSchedule(const Instance& instance, const Result& result, std::string_view path) {
    checkExportPath(path);
    if (extensionOf(path) == ".json") {
        return writeResultJson(instance, result);
    }
    if (!result.timetable) {
        throw InputError(std::string(path), "there is no schedule to write.");
    }
    if (extensionOf(path) != ".xlsx") {
        return stepsText(instance, *result.timetable, path);
    }
    std::vector<Sheet> sheets;
    sheets.push_back({"Schedule", stepsGrid(instance, *result.timetable, [](Grid&) {})});
    sheets.push_back({"Result", summaryGrid(result)});
    return tables::writeWorkbook(sheets);
}

std::string jobsAsTsv(const JobTable& jobs, std::span<const int> rows) {
    return tables::joinText(jobsGrid(jobs, rows, {}), '\t', "\n");
}

} // namespace tempora
