#include "core/model/building/resolver.h"

#include "core/base/text.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace tempora {
namespace {

double finite(double number, const std::string& place) {
    if (!std::isfinite(number)) {
        throw InputError(place, "the number is too large");
    }
    return number;
}

std::optional<double> defaultOf(const std::string& column) {
    if (column == "weight") {
        return 1;
    }
    return column == "release" ? std::optional(0.0) : std::nullopt;
}

/// The v of "Fv" or "nv", else 0.
int groupNumber(const std::string& name) {
    if (name.size() < 2 || (name[0] != 'F' && name[0] != 'n') || name[1] < '1') {
        return 0;
    }
    int number = kUnlimited;
    const char* last = name.data() + name.size();
    return std::from_chars(name.data() + 1, last, number).ptr == last ? number : 0;
}

std::vector<std::string> columnNames(const JobTable& jobs) {
    std::vector<std::string> names;
    for (int i = 0; i < jobs.columnCount(); ++i) {
        if (jobs.column(i).name() != "name") {
            names.push_back(jobs.column(i).name());
        }
    }
    return names;
}

JobId firstToName(const Column& column, const std::string& machine, int jobCount) {
    for (JobId job = 0; job < jobCount; ++job) {
        const CellKind kind = column.kind(job);
        if ((kind == CellKind::MachineNumbers && !std::isnan(column.number(job, machine))) ||
            (kind == CellKind::MachineLists && !column.list(job, machine).empty())) {
            return job;
        }
    }
    return 0;
}

} // namespace

double atLeastZero(double number, const std::string& place, std::string_view what) {
    if (finite(number, place) < 0) {
        throw InputError(place,
                         fmt::format("{} must be at least 0, not {}", what, formatNumber(number)));
    }
    return number;
}

double aboveZero(double number, const std::string& place, std::string_view what) {
    if (finite(number, place) <= 0) {
        throw InputError(place,
                         fmt::format("{} must be above 0, not {}", what, formatNumber(number)));
    }
    return number;
}

Resolver::Resolver(const InstanceSpec& spec) : spec_(spec) {
    for (MachineId machine = 0; machine < std::ssize(spec.machines); ++machine) {
        const std::string& name = machineNames_.emplace_back(spec.machineName(machine));
        if (!machineIds_.emplace(name, machine).second) {
            throw InputError(fmt::format("machines.{}.name", machine),
                             "two machines are called " + inQuotes(name));
        }
    }
}

void Resolver::useMachine(MachineId machine) {
    machine_ = machine;
    dependedOnMachine_ = false;
}

MachineId Resolver::machineId(const std::string& name, const std::string& place) const {
    const auto found = machineIds_.find(name);
    if (found == machineIds_.end()) {
        throw InputError(place, fmt::format("there is no machine {}, only {}", inQuotes(name),
                                            listed(machineNames_)));
    }
    return found->second;
}

const Column* Resolver::findColumn(const std::string& name, const std::string& place,
                                   bool required) {
    const Column* column = spec_.jobs.find(name);
    if (column == nullptr) {
        if (required && spec_.jobs.size() > 0) {
            throw InputError(place, fmt::format("the jobs have no column {}.{}", inQuotes(name),
                                                didYouMean(name, columnNames(spec_.jobs))));
        }
        return nullptr;
    }
    if (column->mayDifferByMachine()) {
        dependedOnMachine_ = true;
        if (checked_.insert(column).second) {
            for (const std::string& machine : column->machineNames(spec_.jobs.size())) {
                if (!machineIds_.contains(machine)) {
                    const JobId job = firstToName(*column, machine, spec_.jobs.size());
                    (void)machineId(machine, fmt::format("jobs.{}.{}", job, name));
                }
            }
        }
    }
    return column;
}

JobValues Resolver::column(const std::string& name, const std::string& place,
                           std::optional<double> fallback) {
    fallback = fallback ? fallback : defaultOf(name);
    const Column* column = findColumn(name, place, !fallback);
    if (column == nullptr) {
        return JobValues(fallback.value_or(0));
    }
    const std::tuple key(column, column->mayDifferByMachine() ? machine_ : kNone,
                         fallback.has_value());
    auto found = gathered_.find(key);
    if (found == gathered_.end()) {
        found = gathered_.emplace(key, gather(*column, fallback)).first;
    }
    return found->second;
}

JobValues Resolver::gather(const Column& column, std::optional<double> fallback) {
    const int count = spec_.jobs.size();
    const std::span<const double> numbers = column.numbers();
    if (std::ssize(numbers) >= count &&
        std::ranges::all_of(numbers.first(count), [](double x) { return std::isfinite(x); })) {
        return count > 0 ? JobValues(numbers.first(count)) : JobValues(fallback.value_or(0));
    }
    std::vector<double> values(count);
    for (JobId job = 0; job < count; ++job) {
        values[job] =
            machine_ == kNone ? column.number(job) : column.number(job, machineNames_[machine_]);
        if (!std::isfinite(values[job])) {
            if (!fallback || column.kind(job) != CellKind::Empty) {
                refuseCell(column, job, "a number");
            }
            values[job] = *fallback;
        }
    }
    return JobValues(keep(std::move(values)));
}

void Resolver::refuseCell(const Column& column, JobId job, std::string_view wanted) const {
    const std::string name = inQuotes(column.name());
    std::string cause;
    switch (column.kind(job)) {
    case CellKind::Empty:
        cause = fmt::format("has no {}; it needs {} there", name, wanted);
        break;
    case CellKind::Text:
        cause = fmt::format("has the text {} as its {}, where {} is needed",
                            inQuotes(column.text(job)), name, wanted);
        break;
    case CellKind::MachineNumbers:
    case CellKind::MachineLists:
        cause =
            machine_ == kNone
                ? fmt::format("has a {} for each machine, where one number is needed", name)
                : fmt::format("needs {} as its {} on {}", wanted, name, machineNames_[machine_]);
        break;
    default:
        cause = fmt::format("needs {} as its {}", wanted, name);
    }
    throw InputError(fmt::format("jobs.{}.{}", job, column.name()),
                     fmt::format("job {} {}", spec_.jobs.name(job), cause));
}

JobValues Resolver::columnAtLeastZero(const std::string& name, std::string_view what,
                                      std::optional<double> fallback) {
    const JobValues values = column(name, "jobs", fallback);
    for (JobId job = 0; values.least() < 0; ++job) {
        if (values[job] < 0) {
            atLeastZero(values[job], fmt::format("jobs.{}.{}", job, name),
                        fmt::format("the {} of job {}", what, spec_.jobs.name(job)));
        }
    }
    return values;
}

const Term& Resolver::term(const Value& value, const std::string& place) {
    const auto& entries = value.byMachine;
    if (entries.empty()) {
        return value.common;
    }
    if (machine_ == kNone) {
        throw InputError(place, "this value cannot differ by machine");
    }
    dependedOnMachine_ = true;
    if (checked_.insert(&value).second) {
        for (const auto& entry : entries) {
            (void)machineId(entry.first, place);
        }
    }
    const std::string& name = machineNames_[machine_];
    const auto found = machine_ < std::ssize(entries) && entries[machine_].first == name
                           ? entries.begin() + machine_
                           : std::ranges::find(entries, name, &std::pair<std::string, Term>::first);
    if (found == entries.end()) {
        throw InputError(place, "there is no value for the machine " + name);
    }
    return found->second;
}

JobValues Resolver::value(const Value& value, const std::string& place) {
    const Term& chosen = term(value, place);
    if (const auto* name = std::get_if<std::string>(&chosen)) {
        return column(*name, place);
    }
    if (const auto* constant = std::get_if<double>(&chosen)) {
        return JobValues(finite(*constant, place));
    }
    throw InputError(place, "a number or the name of a column is needed here, not a list");
}

double Resolver::number(const Value& value, const std::string& place) {
    const auto* constant = std::get_if<double>(&term(value, place));
    if (constant == nullptr) {
        throw InputError(place, "a number is needed here: this value belongs to no one job");
    }
    return finite(*constant, place);
}

std::vector<std::span<const double>> Resolver::tables(const Value& value,
                                                      const std::string& place) {
    const auto trimmed = [&](std::span<const double> table) {
        return table.first(std::min<std::size_t>(table.size(), spec_.jobs.size()));
    };
    const Term& chosen = term(value, place);
    if (const auto* list = std::get_if<Numbers>(&chosen)) {
        return {trimmed(*list)};
    }
    const auto* name = std::get_if<std::string>(&chosen);
    if (name == nullptr) {
        throw InputError(place, "a table is a list of numbers, or the name of a column of lists");
    }
    const Column* column = findColumn(*name, place, true);
    std::vector<std::span<const double>> tables;
    for (JobId job = 0; job < spec_.jobs.size(); ++job) {
        tables.push_back(trimmed(column->list(job, machineNames_[machine_])));
        if (tables.back().empty() && column->kind(job) != CellKind::List) {
            refuseCell(*column, job, "a list of numbers");
        }
    }
    if (std::ranges::all_of(tables, [&](auto row) { return std::ranges::equal(row, tables[0]); })) {
        tables.resize(1);
    }
    return tables;
}

Formula Resolver::formula(const std::string& text, const Scope& scope, const std::string& place) {
    return Formula::parse(
        text, [&](const std::string& name) { return symbol(name, scope, place); }, place);
}

Formula::Symbol Resolver::symbol(const std::string& name, const Scope& scope,
                                 const std::string& place) {
    using Op = Formula::Op;
    if (name == scope.variable) {
        return {Op::Variable};
    }
    if (scope.groupJobs && name == "n") {
        return {Op::GroupJobs};
    }
    const bool isColumn = scope.columns && (spec_.jobs.find(name) != nullptr || defaultOf(name));
    if (const int group = scope.history ? groupNumber(name) : 0; group > 0) {
        if (spec_.activities.empty()) {
            return {Op::Column, 0, isColumn ? column(name, place) : JobValues(0.0)};
        }
        if (isColumn) {
            throw InputError(place, inQuotes(name) + " is both a finished group and a job column; "
                                                     "rename the column");
        }
        if (group > limits::kRememberedGroups) {
            throw InputError(place, fmt::format("a formula can look at the first {} groups only",
                                                limits::kRememberedGroups));
        }
        return {name[0] == 'F' ? Op::FinishedLength : Op::FinishedJobs, group - 1};
    }
    if (isColumn || (scope.columns && spec_.jobs.size() == 0)) {
        return {Op::Column, 0, column(name, place)};
    }
    std::vector<std::string> known = {std::string(scope.variable)};
    const std::vector<std::string> more =
        scope.columns ? columnNames(spec_.jobs) : std::vector<std::string>{"n", "F1", "n1"};
    known.insert(known.end(), more.begin(), more.end());
    throw InputError(place,
                     fmt::format("the formula names {}, which is no variable{}; it can use {}.{}",
                                 inQuotes(name), scope.columns ? " or job column" : "",
                                 listed(known), didYouMean(name, known)));
}

std::span<const double> Resolver::keep(std::vector<double> numbers) {
    return kept_.emplace_back(std::move(numbers));
}

} // namespace tempora
