#include "ui/document/machine_edits.h"

#include "core/base/text.h"
#include "core/io/file_limits.h"
#include "core/model/ids.h"
#include "core/model/input_error.h"
#include "ui/document/spec_walk.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tempora::ui {
namespace {

using Names = std::vector<std::string>;
template <class T> using ByMachine = std::vector<std::pair<std::string, T>>;

Names machineNames(const InstanceSpec& spec) {
    Names names;
    for (int machine = 0; machine < std::ssize(spec.machines); ++machine) {
        names.push_back(spec.machineName(machine));
    }
    return names;
}

/// The entry of the machine `from[i]`, under the name `to[i]`.
template <class T>
ByMachine<T> relabelled(const ByMachine<T>& entries, const Names& from, const Names& to) {
    ByMachine<T> result;
    for (std::size_t i = 0; i < to.size(); ++i) {
        const auto found =
            i < entries.size() && entries[i].first == from[i]
                ? entries.begin() + i
                : std::ranges::find(entries, from[i], &ByMachine<T>::value_type::first);
        if (found != entries.end()) {
            result.emplace_back(to[i], found->second);
        }
    }
    return result;
}

/// With `plain`, the first entry stands for all.
template <class T> Cell cellOf(ByMachine<T> entries, bool plain) {
    if (entries.empty()) {
        return {};
    }
    return plain ? Cell(entries.front().second) : Cell(std::move(entries));
}

template <class T> ByMachine<T> forAll(const Names& names, const T& value) {
    ByMachine<T> entries;
    for (const std::string& name : names) {
        entries.emplace_back(name, value);
    }
    return entries;
}

/// The column is made anew, because an old one remembers every machine that it ever named.
void rewriteColumn(JobTable& jobs, const std::string& name,
                   const std::function<Cell(const Cell&)>& rewrite) {
    Column fresh(name);
    const Column* old = jobs.find(name);
    for (int row = 0; old != nullptr && row < jobs.size(); ++row) {
        fresh.set(row, rewrite(old->cell(row)));
    }
    jobs.edit(name) = std::move(fresh);
}

/// After the machines have changed: the i-th takes over the values of the one called `from[i]`.
void followMachines(InstanceSpec& spec, const Names& from) {
    const Names to = machineNames(spec);
    const bool alone = to.size() == 1;
    for (int index = 0; index < spec.jobs.columnCount(); ++index) {
        if (!spec.jobs.column(index).mayDifferByMachine()) {
            continue;
        }
        limits::requireTable(spec.jobs.size(), std::ssize(to));
        const std::string name = spec.jobs.column(index).name();
        rewriteColumn(spec.jobs, name, [&](const Cell& cell) {
            if (const auto* numbers = std::get_if<NumberByMachine>(&cell)) {
                return cellOf(relabelled(*numbers, from, to), alone);
            }
            const auto* lists = std::get_if<ListByMachine>(&cell);
            return lists != nullptr ? cellOf(relabelled(*lists, from, to), alone) : cell;
        });
    }
    walkSpec(spec, [&](Value& value) {
        ByMachine<Term> entries = relabelled(value.byMachine, from, to);
        if (!value.byMachine.empty() && (alone || entries.empty())) {
            value = Value{.common = (entries.empty() ? value.byMachine : entries).front().second};
        } else {
            value.byMachine = std::move(entries);
        }
    });
}

void moveSteps(const Names& from, Names& to) {
    to.insert(to.end(), from.begin(), from.end());
}

void removeMachines(InstanceSpec& spec, int first, int end) {
    const Names names = machineNames(spec);
    for (int later = end; later < std::ssize(names); ++later) {
        spec.machines[later].name = names[later];
    }
    spec.machines.erase(spec.machines.begin() + first, spec.machines.begin() + end);
    followMachines(spec, machineNames(spec));
    const std::set<std::string> gone(names.begin() + first, names.begin() + end);
    for (ActivitySpec& activity : spec.activities) {
        if (activity.machines) {
            std::erase_if(*activity.machines,
                          [&](const auto& name) { return gone.contains(name); });
        }
    }
    for (ScheduleSpec& schedule : spec.schedules) {
        auto& lists = schedule.machines;
        lists.resize(spec.shop == Shop::Flow ? 1 : names.size());
        if (spec.shop == Shop::Parallel) {
            for (int machine = first; machine < end; ++machine) {
                moveSteps(lists[machine], lists[first == 0 ? end : 0]);
            }
            lists.erase(lists.begin() + first, lists.begin() + end);
        }
    }
}

} // namespace

void setMachineCount(InstanceSpec& spec, int count) {
    Names from = machineNames(spec);
    if (count < std::ssize(from)) {
        return removeMachines(spec, count, static_cast<int>(from.size()));
    }
    std::set<std::string> taken(from.begin(), from.end());
    for (int machine = static_cast<int>(from.size()); machine < count; ++machine) {
        spec.machines.emplace_back();
        for (int number = machine + 2; !taken.insert(spec.machineName(machine)).second; ++number) {
            spec.machines.back().name = "M" + std::to_string(number);
        }
    }
    from.resize(count, from.empty() ? std::string() : from.back());
    followMachines(spec, from);
}

void removeMachine(InstanceSpec& spec, int index) {
    removeMachines(spec, index, index + 1);
}

void renameMachine(InstanceSpec& spec, int index, const std::string& name) {
    const Names from = machineNames(spec);
    spec.machines[index].name = name;
    const std::string now = spec.machineName(index);
    if (now != from[index] && std::ranges::count(from, now) > 0) {
        throw InputError("", "another machine is called " + inQuotes(now));
    }
    followMachines(spec, from);
    for (ActivitySpec& activity : spec.activities) {
        if (activity.machines) {
            std::ranges::replace(*activity.machines, from[index], now);
        }
    }
}

void setShop(InstanceSpec& spec, Shop shop) {
    if (std::exchange(spec.shop, shop) == shop) {
        return;
    }
    for (ScheduleSpec& schedule : spec.schedules) {
        auto& lists = schedule.machines;
        for (std::size_t machine = 1; shop == Shop::Flow && machine < lists.size(); ++machine) {
            moveSteps(lists[machine], lists.front());
        }
        lists.resize(1);
    }
}

void setColumnByMachine(InstanceSpec& spec, const std::string& column, bool byMachine) {
    const Names names = machineNames(spec);
    limits::requireTable(spec.jobs.size(), byMachine ? std::ssize(names) : 1);
    rewriteColumn(spec.jobs, column, [&](const Cell& cell) {
        if (const auto* number = std::get_if<double>(&cell); number != nullptr && byMachine) {
            return Cell(forAll(names, *number));
        }
        if (const auto* list = std::get_if<Numbers>(&cell); list != nullptr && byMachine) {
            return Cell(forAll(names, *list));
        }
        if (const auto* numbers = std::get_if<NumberByMachine>(&cell)) {
            return cellOf(*numbers, !byMachine);
        }
        const auto* lists = std::get_if<ListByMachine>(&cell);
        return lists != nullptr ? cellOf(*lists, !byMachine) : cell;
    });
    if (byMachine) {
        // Even with no numbers yet, the column must come to know the machines. The spare row that
        // teaches it is cleared at once.
        Column& edited = spec.jobs.edit(column);
        edited.set(spec.jobs.size(), forAll(names, 0.0));
        edited.set(spec.jobs.size(), {});
    }
}

Cell cellOnMachine(const Column& column, int row, const std::string& machine) {
    if (column.kind(row) == CellKind::MachineNumbers) {
        const double number = column.number(row, machine);
        return std::isnan(number) ? Cell() : Cell(number);
    }
    if (column.kind(row) == CellKind::MachineLists) {
        const std::span<const double> list = column.list(row, machine);
        return list.empty() ? Cell() : Cell(Numbers(list.begin(), list.end()));
    }
    return column.cell(row);
}

void setCellOnMachine(InstanceSpec& spec, const std::string& column, int row, int machine,
                      const Cell& cell) {
    Column& edited = spec.jobs.edit(column);
    NumberByMachine numbers;
    ListByMachine lists;
    for (int other = 0; other < std::ssize(spec.machines); ++other) {
        const std::string name = spec.machineName(other);
        const Cell entry = other == machine ? cell : cellOnMachine(edited, row, name);
        if (const auto* number = std::get_if<double>(&entry)) {
            numbers.emplace_back(name, *number);
        } else if (const auto* list = std::get_if<Numbers>(&entry)) {
            lists.emplace_back(name, *list);
        }
    }
    if (std::holds_alternative<std::string>(cell)) {
        edited.set(row, cell);
    } else if (std::holds_alternative<double>(cell) || lists.empty()) {
        edited.set(row, cellOf(std::move(numbers), false));
    } else {
        edited.set(row, lists);
    }
}

} // namespace tempora::ui
