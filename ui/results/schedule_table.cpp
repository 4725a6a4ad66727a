#include "ui/results/schedule_table.h"

#include "core/io/tables/delimited.h"
#include "ui/gantt/chart_facts.h"
#include "ui/theme/plain_text.h"

#include <algorithm>

namespace tempora::ui {

ScheduleTable::ScheduleTable(Instance instance, std::shared_ptr<const Result> result)
    : instance_(std::move(instance)), result_(std::move(result)),
      rows_(rowsOf(*result_->timetable)), costs_(costsByJob(instance_, *result_->timetable)) {
    using enum Column;
    const std::optional<DueWindow>& window = result_->timetable->due;
    const auto add = [this](Column column, bool wanted = true) {
        if (wanted) {
            columns_.push_back(column);
        }
    };
    add(Machine, instance_.machineCount() > 1);
    add(Group, std::ranges::any_of(rows_, [](const TimetableRow& row) { return row.group > 1; }));
    for (const Column column : {Position, Name, Normal, Actual, Start, End}) {
        add(column);
    }
    add(Due, window || instance_.due().least() < kInfinity);
    add(DueUntil, window && window->size > 0);
    add(Cost);
}

QString ScheduleTable::title(Column column) const {
    const bool window = std::ranges::find(columns_, Column::DueUntil) != columns_.end();
    const QStringList titles{tr("Machine"), tr("Group"),  tr("Position"),
                             tr("Name"),    tr("Normal"), tr("Actual"),
                             tr("Start"),   tr("End"),    window ? tr("Due from") : tr("Due"),
                             tr("Due to"),  tr("Cost")};
    return titles[static_cast<int>(column)];
}

QString ScheduleTable::meaning(Column column) const {
    switch (column) {
    case Column::Group:
        return tr("Each activity ends a group of jobs");
    case Column::Position:
        return tr("The job's place on its machine, counted afresh after each activity");
    case Column::Normal:
        return tr("The job's time at this machine's speed, before any effect");
    case Column::Actual:
        return tr("The time that it really takes, without pauses");
    case Column::Cost:
        return costsAddUp(instance_.objective())
                   ? tr("The job's part of the value")
                   : tr("The job's own cost; of the jobs that run, only the dearest counts");
    default:
        return {};
    }
}

ScheduleTable::Cell ScheduleTable::cell(int row, Column column) const {
    const TimetableRow& at = rows_[row];
    if (column == Column::Name) {
        return qt(instance_.stepName(at.timed.step));
    }
    if (at.machine == kNone) {
        return column == Column::Position ? Cell(tr("rejected"))
               : column == Column::Cost   ? Cell(costs_[at.timed.step.id()])
                                          : Cell();
    }
    switch (column) {
    case Column::Machine:
        return qt(instance_.machine(at.machine).name);
    case Column::Actual:
        return at.timed.work;
    case Column::Start:
        return at.timed.start;
    case Column::End:
        return at.timed.end;
    default:
        return at.timed.step.isJob()        ? jobCell(at, column)
               : column == Column::Position ? Cell(tr("activity"))
                                            : Cell();
    }
}

ScheduleTable::Cell ScheduleTable::jobCell(const TimetableRow& row, Column column) const {
    const JobId job = row.timed.step.id();
    if (column == Column::Group || column == Column::Position) {
        return static_cast<double>(column == Column::Group ? row.group : row.position);
    }
    if (column == Column::Normal) {
        return instance_.machine(row.machine).baseTime(job);
    }
    if (instance_.isFlowShop() && row.machine + 1 < instance_.machineCount()) {
        return {};
    }
    if (column == Column::Cost) {
        return costs_[job];
    }
    const std::optional<Period> due = gantt::dueOf(instance_, *result_->timetable, job);
    return due ? Cell(column == Column::Due ? due->from : due->to) : Cell();
}

JobId ScheduleTable::jobAt(int row) const {
    const Step step = rows_[row].timed.step;
    return step.isJob() ? step.id() : kNone;
}

QString ScheduleTable::text(std::span<const int> rows) const {
    Grid grid;
    grid.addRow();
    for (const Column column : columns_) {
        grid.addText(title(column).toStdString());
    }
    for (const int row : rows) {
        grid.addRow();
        for (const Column column : columns_) {
            const Cell content = cell(row, column);
            if (const auto* words = std::get_if<QString>(&content)) {
                grid.addText(words->toStdString());
            } else {
                grid.addNumber(content.index() == 0 ? kUndefined : std::get<double>(content));
            }
        }
    }
    return qt(tables::joinText(grid, '\t', "\n"));
}

} // namespace tempora::ui
