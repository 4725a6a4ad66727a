#include "ui/editors/jobs/job_columns.h"

#include "ui/document/job_edits.h"
#include "ui/document/machine_edits.h"
#include "ui/editors/forms/value_text.h"
#include "ui/theme/plain_text.h"

#include <QCoreApplication>

#include <numeric>

namespace tempora::ui {
namespace {

class Columns {
    Q_DECLARE_TR_FUNCTIONS(Columns)
};

/// Numbers come before words, and words before all else.
struct SortKey {
    int rank = 2;
    QString stem;
    double number = 0;

    bool operator<(const SortKey& other) const {
        return std::tie(rank, stem, number) < std::tie(other.rank, other.stem, other.number);
    }
};

SortKey sortKey(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return {.rank = 0, .number = *number};
    }
    if (const auto* list = std::get_if<Numbers>(&cell); list != nullptr && !list->empty()) {
        return {.rank = 0, .number = list->front()};
    }
    if (const auto* text = std::get_if<std::string>(&cell)) {
        const std::size_t digits = text->find_last_not_of("0123456789") + 1;
        return {1, qt(text->substr(0, digits)).toCaseFolded(), qt(text->substr(digits)).toDouble()};
    }
    return {};
}

} // namespace

std::vector<ShownColumn> shownColumns(const InstanceSpec& spec) {
    std::vector<ShownColumn> shown{{"name"}};
    const auto add = [&](const std::string& key) {
        const Column* column = spec.jobs.find(key);
        if (column == nullptr || !column->mayDifferByMachine()) {
            return shown.push_back({key});
        }
        for (MachineId machine = 0; machine < std::ssize(spec.machines); ++machine) {
            shown.push_back({key, machine});
        }
    };
    add("p");
    for (int index = 0; index < spec.jobs.columnCount(); ++index) {
        if (const std::string& key = spec.jobs.column(index).name(); key != "name" && key != "p") {
            add(key);
        }
    }
    return shown;
}

QString titleOf(const InstanceSpec& spec, const ShownColumn& column) {
    if (column.machine != kNone) {
        return Columns::tr("%1 on %2").arg(qt(column.key), qt(spec.machineName(column.machine)));
    }
    return column.isName()     ? Columns::tr("Job")
           : column.key == "p" ? Columns::tr("Time p")
                               : qt(column.key);
}

QString tipOf(const std::string& key) {
    const std::pair<const char*, QString> tips[] = {
        {"name", Columns::tr("What the charts call the job. No two are alike.")},
        {"p", Columns::tr("The normal time, before any effect: 0 or more, in any unit.")},
        {"weight", Columns::tr("How much the job counts in a weighted objective: 0 or more, "
                               "usually 1 to 10. Empty is 1.")},
        {"due", Columns::tr("When the job should have ended: usually between its own time and the "
                            "sum of all times.")},
        {"release", Columns::tr("The job cannot start before this time: 0 or later. Empty is 0.")},
        {"reject",
         Columns::tr("The cost of leaving the job out: 0 or more. If it is empty, the job "
                     "must run.")},
    };
    for (const auto& [known, tip] : tips) {
        if (key == known) {
            return tip;
        }
    }
    return Columns::tr("Your own column, which effects and formulas can use by its name. It holds "
                       "numbers, lists such as 3, 5, 6, or text.");
}

Cell cellAt(const InstanceSpec& spec, int row, const ShownColumn& column) {
    if (column.isName()) {
        return spec.jobs.name(row);
    }
    const Column* cells = spec.jobs.find(column.key);
    if (cells == nullptr) {
        return {};
    }
    return column.machine == kNone ? cells->cell(row)
                                   : cellOnMachine(*cells, row, spec.machineName(column.machine));
}

Cell typedCell(const ShownColumn& column, const QString& text) {
    return column.isName() ? Cell(text.trimmed().toStdString()) : cellIn(text.trimmed());
}

void setCells(InstanceSpec& spec, const std::vector<CellChange>& changes) {
    const std::vector<ShownColumn> columns = shownColumns(spec);
    int rows = 0;
    for (const CellChange& change : changes) {
        rows = std::max(rows, change.row + 1);
    }
    if (rows > spec.jobs.size()) {
        appendJobs(spec, rows - spec.jobs.size());
    }
    std::map<int, std::string> names;
    for (const auto& [row, place, cell] : changes) {
        const ShownColumn& column = columns.at(place);
        if (column.isName()) {
            if (const auto* name = std::get_if<std::string>(&cell); name && !name->empty()) {
                names[row] = *name;
            }
        } else if (column.machine == kNone) {
            spec.jobs.edit(column.key).set(row, cell);
        } else {
            setCellOnMachine(spec, column.key, row, column.machine, cell);
        }
    }
    renameJobs(spec, names);
}

void sortJobs(InstanceSpec& spec, const ShownColumn& column) {
    std::vector<SortKey> keys;
    keys.reserve(spec.jobs.size());
    for (int row = 0; row < spec.jobs.size(); ++row) {
        keys.push_back(sortKey(cellAt(spec, row, column)));
    }
    const bool descending = std::is_sorted(keys.begin(), keys.end());
    std::vector<int> rows(keys.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, [&](int a, int b) {
        return descending && keys[a].rank == keys[b].rank ? keys[b] < keys[a] : keys[a] < keys[b];
    });
    rearrangeJobs(spec, rows);
}

} // namespace tempora::ui
